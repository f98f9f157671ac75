#include "tests/support/folders.h"
#include "tests/support/runner.h"
#include "ui/common/strings.h"
#include "ui/shell/application.h"

#include <QApplication>
#include <QSettings>

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const flexor::test::ScratchFolder preferences;
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QLocale::setDefault(QLocale::c());
    flexor::prepareApplication();
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, flexor::toQt(preferences.path()));
    return flexor::test::runTests(argc, argv);
}
