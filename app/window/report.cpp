#include "app/window/report.h"

#include "core/base/language.h"
#include "core/base/ranges.h"
#include "ui/common/strings.h"
#include "ui/report/report_pdf.h"
#include "ui/shell/application.h"
#include "ui/shell/window_language.h"

#include <QApplication>

#include <iostream>

namespace flexor {

int drawReport(int argc, char** argv) {
#ifndef Q_OS_WIN // which always has a desktop, and no fonts off screen
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
#endif
    // Qt would complain that a script or service has no XDG_RUNTIME_DIR, which is not needed here.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
        if (type == QtCriticalMsg || type == QtFatalMsg) {
            std::cerr << toStd(text) << '\n';
        }
    });
    QApplication application(argc, argv);
    prepareApplication();
    // The clinician's name and comments come first, each behind a colon so that Qt takes neither for an option.
    const QStringList words = QApplication::arguments();
    auto paths = mapped(words.mid(4), toPath);
    if (paths.size() < 2) {
        std::cerr << "This is a part of flexor-cli. Run: flexor-cli report MODEL [SESSION...] -o REPORT.pdf\n";
        return 2;
    }
    if (const QString language = qEnvironmentVariable(reportLanguageVariable); !language.isEmpty()) {
        const auto languages = availableLanguages(Reader::clinician);
        if (!contains(languages, toStd(language))) {
            std::cerr << "There is no report in the language \"" << toStd(language)
                      << "\". Choose one of: " << join(languages) << ".\n";
            return 1;
        }
        installTranslation(QLocale(language), translationFolders(), &application);
    }
    try {
        Report report =
            gatherReport(std::make_shared<const Model>(loadModel(paths[1])), paths[1], std::span(paths).subspan(2));
        report.clinician = toStd(words[2].mid(1));
        report.comments = toStd(words[3].mid(1));
        saveReport(reportPdf(report), paths[0]);
        for (const auto& omission : report.omissions) {
            std::cerr << omission << '\n';
        }
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}

} // namespace flexor
