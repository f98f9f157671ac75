#include "core/control/controller.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/synthetic.h"
#include "tests/ui/support/test_window.h"
#include "ui/outputs/control_panel.h"
#include "ui/outputs/output_panel.h"

#include <QComboBox>
#include <QDialog>
#include <QtNetwork/QNetworkDatagram>
#include <QtNetwork/QUdpSocket>

using namespace flexor;
using namespace flexor::test;

namespace {

std::shared_ptr<const Model> usualModel() {
    static const Recording recording = syntheticRecording();
    static const auto model = std::make_shared<const Model>(trainModel({&recording, 1}, loadPipeline("default")));
    return model;
}

} // namespace

TEST_CASE("The sliders change the control at once, and are saved in the model") {
    TestWindow window;
    const auto path = window.scratch / "model.h5";
    window.sitting().setModel(usualModel(), path);
    ControlPanel panel(window.sitting());
    panel.resize(420, 430);
    panel.show();
    screenshot(&panel, "control-panel");
    ControlSettings live;
    QObject::connect(&panel, &ControlPanel::settingsChanged, [&](const ControlSettings& settings) { live = settings; });
    press(find(&panel, "voteSlider"), Qt::Key_End);
    press(find(&panel, "confidenceSlider"), Qt::Key_Home);
    ControlSettings expected = usualModel()->control.trained;
    expected.vote = 17;
    expected.confidence = 0;
    CHECK(live == expected);
    waitForText(&panel, "Above 300 ms");
    CHECK(waitUntil([&] { return std::filesystem::exists(path) && loadModel(path).control.settings == expected; }));
    CHECK(window.sitting().model()->control.settings == expected);
    click(&panel, "resetControl");
    CHECK(live == usualModel()->control.trained);
}

TEST_CASE("An output sends nothing until it is armed, and there are many ways to stop it", "[threads]") {
    QUdpSocket listener;
    REQUIRE(listener.bind(QHostAddress::LocalHost));
    TestWindow window;
    window.addSubject();
    window.connectDevice();
    window.sitting().setModel(usualModel(), {});
    auto panel = std::make_unique<OutputPanel>(window.sitting());
    panel->resize(420, 430);
    panel->show();
    waitForText(panel.get(), "Nothing moves until you arm it");
    CHECK(find<QComboBox>(panel.get(), "action_HC")->currentText() == "Close the hand");
    CHECK(find<QComboBox>(panel.get(), "action_FP")->currentText() == "Nothing");
    screenshot(panel.get(), "output-panel");
    choose(panel.get(), "output", "UDP");
    type(panel.get(), "setting_port", QString::number(listener.localPort()));

    const auto feed = panel->feed();
    std::string heard;
    const auto hears = [&](const std::string& text) {
        return waitUntil([&] {
            feed({.command = {0, 1, 0, ControlStatus::ok, -1}});
            feed({.command = {2, 1, 1, ControlStatus::ok, -1}});
            while (listener.hasPendingDatagrams()) {
                heard = listener.receiveDatagram().data().toStdString();
            }
            return heard.find(text) != std::string::npos;
        });
    };
    feed({.command = {2, 1, 1, ControlStatus::ok, -1}});
    CHECK_FALSE(listener.waitForReadyRead(50));
    click(panel.get(), "armOutput");
    REQUIRE(hears("HC"));
    SECTION("the button") {
        click(panel.get(), "stopOutput");
    }
    SECTION("Escape, even in a dialog") {
        QDialog dialog(&window);
        dialog.open();
        press(&dialog, Qt::Key_Escape);
    }
    SECTION("another device") {
        window.sitting().setAcquisition(nullptr);
    }
    SECTION("another model") {
        window.sitting().setModel(nullptr, {});
    }
    SECTION("closing") {
        panel.reset();
    }
    CHECK(hears("stopped"));
    CHECK(waitUntil([&] { return !panel || !panel->armed(); }));
}
