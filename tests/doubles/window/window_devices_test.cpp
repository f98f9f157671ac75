// The real window with the shipped plugins, from the settings dialog to the session file.
#include "core/protocol/own_protocols.h"
#include "core/recording/session_file.h"
#include "core/subjects/subject_library.h"
#include "devices/host/acquisition.h"
#include "tests/doubles/bench/device_double.h"
#include "tests/support/catch.h"
#include "tests/ui/support/test_window.h"
#include "ui/common/strings.h"

#include <thread>

using namespace flexor;
using namespace flexor::test;

namespace {

class ClinicWindow : public TestWindow {
public:
    ClinicWindow(const DeviceDouble& hardware, double holdS) {
        addProtocol(protocolFolder(sitting().library().folder()), {.name = "Bench",
                                                                   .gestures = {"HO", "HC"},
                                                                   .repetitions = 1,
                                                                   .readyS = 0.5,
                                                                   .holdS = holdS,
                                                                   .relaxS = 0.5});
        addSubject();
        connectByHand(hardware);
        open(PageId::record);
        waitForText(this, "Bench");
        choose(this, "protocols", "Bench");
        click(this, "nextStep");
        connect(&sitting(), &Sitting::recordingFinished, this, [this](const auto& file) { finished_ = file; });
    }

    /// The doubles send noise, so every repetition is flagged as missed.
    Recording session() {
        REQUIRE(waitUntil([this] {
            if (isShown(this, "keepFlagged")) {
                click(this, "keepFlagged");
            }
            return !finished_.empty();
        }));
        sitting().acquisition()->stopAndWait();
        return openSession(finished_);
    }

private:
    void connectByHand(const DeviceDouble& hardware) {
        const std::string name = loadDevices().find(hardware.device).description.name;
        open(PageId::signalCheck);
        waitForText(this, name);
        choose(this, "devices", toQt(name));
        withDialog([&] { click(this, "chooserSettings"); },
                   [&](QWidget* dialog) {
                       click(dialog, "advanced");
                       for (const auto& [key, value] : hardware.settings) {
                           key == "connection" ? choose(dialog, "setting_connection", "Analog")
                                               : type(dialog, toQt("setting_" + key), toQt(value));
                       }
                       screenshot(dialog, toQt("settings-" + hardware.device));
                       click(dialog, "accept");
                   });
        REQUIRE(waitUntil([this] { return sitting().deviceStatus().state == DeviceState::streaming; }));
    }

    std::filesystem::path finished_;
};

} // namespace

TEST_CASE("The window records each double sample for sample, even while it is blocked", "[threads]") {
    const DeviceDouble hardware(GENERATE(from_range(doubleNames())));
    CAPTURE(hardware.device);
    ClinicWindow window(hardware, 1);

    const auto acquisition = window.sitting().acquisition();
    const auto until = acquisition->status().sampleCount + static_cast<SampleIndex>(3 * hardware.rateHz);
    while (acquisition->status().sampleCount < until && acquisition->status().state == DeviceState::streaming) {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }

    const auto session = window.session();
    CHECK(session.info.device == hardware.device);
    CHECK(session.info.durationS() >= 3.999);
    CHECK(session.info.spans.size() == 2);
    CHECK(hardware.verify(session).size() == 1);
    CHECK(hardware.switches.complaints().empty());
}

TEST_CASE("The Record page says that the cable is out, and goes on when it is back", "[threads]") {
    const DeviceDouble hardware("ni-daq");
    ClinicWindow window(hardware, 10);
    waitForText(&window, "Repetition 1 of 1");
    hardware.switches.set("unplugged");
    waitForText(&window, "Plug it in");
    screenshot(&window, "record-unplugged");
    hardware.switches.clear("unplugged");

    const auto session = window.session();
    CHECK(hardware.verify(session).size() == 2);
    CHECK(session.info.spans.size() == 2);
}
