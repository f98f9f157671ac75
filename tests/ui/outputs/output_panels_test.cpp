#include "core/model/controller.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/synthetic.h"
#include "tests/ui/support/test_window.h"
#include "ui/outputs/control_panel.h"
#include "ui/outputs/output_panel.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QtNetwork/QNetworkDatagram>
#include <QtNetwork/QTcpServer>
#include <QtNetwork/QTcpSocket>
#include <QtNetwork/QUdpSocket>

#include <thread>

using namespace flexor;
using namespace flexor::test;

namespace {

std::shared_ptr<const Model> usualModel() {
    static const Recording recording = syntheticRecording();
    static const auto model = std::make_shared<const Model>(trainModel({&recording, 1}, loadPipeline("default")));
    return model;
}

/// A panel that has armed a Robo-limb and keeps it moving. The hand is a double on Qt's virtual CAN adapter, whose
/// frames are lines of text; it answers all of them with its serial number.
class MovingHand : public TestWindow {
public:
    MovingHand() {
        REQUIRE(server_.listen(QHostAddress::LocalHost));
        connect(&server_, &QTcpServer::newConnection, this, [this] {
            bus = server_.nextPendingConnection();
            connect(bus, &QTcpSocket::readyRead, this, [this] {
                heard_ += bus->readAll();
                bus->write("1026##524c0001\n");
            });
        });
        addSubject();
        connectDevice();
        sitting().setModel(usualModel(), {});
        panel = new OutputPanel(sitting(), page(PageId::subjects));
        panel->resize(420, 600);
        panel->show();
        waitForText(panel, "Nothing moves until you start it");
        choose(panel, "output", "Robo-limb");
        choose(panel, "setting_adapter", "Virtual");
        type(panel, "setting_interface", QString("tcp://127.0.0.1:%1/can0").arg(server_.serverPort()));
        click(panel, "advanced");
        type(panel, "setting_timeout_ms", "60000");
        click(panel, "armOutput");
        subject_ = std::jthread([feed = panel->feed()](const std::stop_token& stop) {
            for (; !stop.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(10))) {
                feed({0, 1, 0, ControlStatus::ok, -1}, 0, std::chrono::steady_clock::now());
                feed({2, 1, 1, ControlStatus::ok, -1}, 0, std::chrono::steady_clock::now());
            }
        });
        REQUIRE(waitUntil([this] { return heard_.contains("257##00010129"); }));
    }

    /// Only a stop halts the thumb's rotator, which is the last of the six motors.
    bool wasHalted() {
        return waitUntil([this] { return !panel->armed() && heard_.endsWith("262##00000129\n"); });
    }

    OutputPanel* panel = nullptr;
    QTcpSocket* bus = nullptr;

private:
    QTcpServer server_;
    QByteArray heard_;
    std::jthread subject_;
};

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
    ControlSettings expected = usualModel()->classifier->trainedSettings;
    expected.vote = 17;
    expected.confidence = 0;
    CHECK(live == expected);
    waitForText(&panel, "Above 300 ms");
    CHECK(waitUntil([&] { return std::filesystem::exists(path) && loadModel(path).settings == expected; }));
    CHECK(window.sitting().model()->settings == expected);
    click(&panel, "resetControl");
    CHECK(live == usualModel()->classifier->trainedSettings);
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
    waitForText(panel.get(), "Nothing moves until you start it");
    CHECK(find<QComboBox>(panel.get(), "action_HC")->currentText() == "Close the hand");
    CHECK(find<QComboBox>(panel.get(), "action_FP")->currentText() == "Nothing");
    panel->setGestures({{.id = "FP", .name = "Hold a cup"}});
    waitForText(panel.get(), "Hold a cup");
    screenshot(panel.get(), "output-panel");
    choose(panel.get(), "output", "UDP");
    type(panel.get(), "setting_port", QString::number(listener.localPort()));

    const auto feed = panel->feed();
    std::string heard;
    const auto hears = [&](const std::string& text) {
        return waitUntil([&] {
            feed({0, 1, 0, ControlStatus::ok, -1}, 0, std::chrono::steady_clock::now());
            feed({2, 1, 1, ControlStatus::ok, -1}, 0, std::chrono::steady_clock::now());
            while (listener.hasPendingDatagrams()) {
                heard = listener.receiveDatagram().data().toStdString();
            }
            return heard.find(text) != std::string::npos;
        });
    };
    feed({2, 1, 1, ControlStatus::ok, -1}, 0, std::chrono::steady_clock::now());
    CHECK_FALSE(listener.waitForReadyRead(50));
    click(panel.get(), "armOutput");
    REQUIRE(hears("HC"));
    SECTION("the button, which is still needed after another program has come to the front") {
        emit qApp->applicationStateChanged(Qt::ApplicationInactive);
        for (int decision = 0; decision < 3; ++decision) {
            heard.clear();
            REQUIRE(hears("HC"));
        }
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
    SECTION("another subject") {
        window.addSubject("P02");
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

TEST_CASE("A hand stops when Escape or the stop button would be out of reach", "[threads]") {
    MovingHand hand;
    SECTION("Flexor is no longer in front") {
        emit qApp->applicationStateChanged(Qt::ApplicationInactive);
        CHECK(hand.wasHalted());
        waitForText(hand.panel, "no longer in front");
    }
    SECTION("a dialog blocks the window") {
        QDialog dialog(&hand);
        dialog.open();
        CHECK(hand.wasHalted());
        waitForText(hand.panel, "a dialog blocked");
    }
}

TEST_CASE("A hand that fails while its panel is out of sight is reported all the same", "[threads]") {
    MovingHand hand;
    hand.panel->hide();
    CHECK_THAT(withAnswer([&] { hand.bus->abort(); }, "accept"), containsText("switch the hand off"));
}
