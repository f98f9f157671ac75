#include "app/window/report.h"
#include "core/base/language.h"
#include "core/subjects/subject_library.h"
#include "devices/host/join_later.h"
#include "ui/common/strings.h"
#include "ui/shell/application.h"
#include "ui/shell/main_window.h"
#include "ui/shell/window_language.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDebug>
#include <QProcess>

int main(int argc, char** argv) {
    using namespace flexor;
    if (argc > 1 && std::string_view(argv[1]) == drawReportOption) {
        return drawReport(argc, argv);
    }
    QApplication application(argc, argv);
    prepareApplication();
    installTranslation(windowLocale(), translationFolders(), &application);

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate(
        "flexor", "Record EMG, train a gesture classifier and export it. Flexor is not a certified medical device."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"library", QApplication::translate("flexor", "Use the subject library in this folder."), "DIR"});
    if (!parser.parse(QApplication::arguments()) || !parser.positionalArguments().isEmpty()) {
        constexpr int wrongUsage = 2;
        qWarning().noquote() << parser.errorText();
        parser.showHelp(wrongUsage);
    }
    parser.process(application);

    auto window = std::make_unique<MainWindow>(parser.isSet("library") ? toPath(parser.value("library"))
                                                                       : SubjectLibrary::defaultFolder());
    window->show();
    const int answer = QApplication::exec();
    const int exitCode = answer == restartExitCode ? 0 : answer;
    limitTimeToExit(exitCode);
    window.reset(); // first, so that the next Flexor does not take this one for another open window
    if (answer == restartExitCode) {
        QProcess::startDetached(QApplication::applicationFilePath(), QApplication::arguments().mid(1));
    }
    return exitCode;
}
