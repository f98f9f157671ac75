#include "tests/support/folders.h"
#include "tests/support/runner.h"
#include "ui/common/strings.h"
#include "ui/shell/application.h"

#include <QApplication>
#include <QSettings>

#include <iostream>

namespace {

/// The offscreen platform warns of this for every window.
void printUnlessNoise(QtMsgType, const QMessageLogContext&, const QString& message) {
    if (!message.startsWith("This plugin does not support")) {
        std::cerr << message.toStdString() << '\n';
    }
}

} // namespace

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    qInstallMessageHandler(printUnlessNoise);
    const flexor::test::ScratchFolder preferences;
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QLocale::setDefault(QLocale::c());
    flexor::prepareApplication();
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, flexor::toQt(preferences.path()));
    return flexor::test::runTests(argc, argv);
}
