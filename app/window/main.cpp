#include "app/window/report.h"
#include "core/base/language.h"
#include "core/subjects/subject_library.h"
#include "devices/host/join_later.h"
#include "ui/common/strings.h"
#include "ui/shell/application.h"
#include "ui/shell/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDebug>

int main(int argc, char** argv) {
    using namespace flexor;
    if (argc > 1 && std::string_view(argv[1]) == drawReportOption) {
        return drawReport(argc, argv);
    }
    QApplication application(argc, argv);
    prepareApplication();
    installTranslation(QLocale(), translationFolders(), &application);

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

    MainWindow window(parser.isSet("library") ? toPath(parser.value("library")) : SubjectLibrary::defaultFolder());
    window.show();
    const int exitCode = QApplication::exec();
    limitTimeToExit(exitCode);
    return exitCode;
}
