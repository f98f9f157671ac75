// The real window with the shipped plugins, from the settings dialog to the session file.
#include "core/protocol/own_protocols.h"
#include "core/recording/session_file.h"
#include "core/subjects/subject_library.h"
#include "devices/host/acquisition.h"
#include "tests/doubles/bench/device_double.h"
#include "tests/support/catch.h"
#include "tests/ui/support/test_window.h"
#include "ui/common/strings.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPlainTextEdit>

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

        // The doubles run five times too fast, so the cues wait until the user says to go on.
        waitForText(this, "Continue (Space)");
        CHECK_THAT(shownText(this), containsText("wrong rate"));
        screenshot(this, "record-wrong-rate");
        click(this, "pauseRecording");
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

TEST_CASE("The pages say when a stream is too slow for live control, or has another rate than it states", "[threads]") {
    const auto [quirk, value, warning] = GENERATE(table<std::string, int, std::string>(
        {{"chunk_ms", 500, "too slow for live control"}, {"clock_percent", 150, "state 2000 Hz"}}));
    const DeviceDouble lsl("lsl", 1);
    lsl.switches.set(quirk, value);
    TestWindow window;
    window.addSubject();
    window.open(PageId::signalCheck);
    window.connectDevice("lsl");
    waitForText(&window, warning);
    screenshot(&window, toQt("signals-" + quirk));
    window.open(PageId::practise);
    waitForText(&window, warning);
    window.open(PageId::record);
    CHECK(isShown(&window, "deviceWarning") == (quirk == "clock_percent"));
    window.sitting().acquisition()->stopAndWait();
    window.sitting().setAcquisition(nullptr);
    window.open(PageId::signalCheck);
    CHECK_FALSE(isShown(&window, "deviceWarning"));
}

TEST_CASE("A device is checked from the Signals page, and the text can be copied or saved", "[threads]") {
    const DeviceDouble daq("ni-daq", 1);
    TestWindow window;
    window.open(PageId::signalCheck);
    waitForText(&window, "National Instruments");
    choose(&window, "devices", "National Instruments");
    screenshot(&window, "signals-chooser");
    withDialog([&] { click(&window, "checkDevice"); },
               [&](QWidget* dialog) {
                   click(dialog, "copyCheck");
                   const std::string text = toStd(find<QPlainTextEdit>(dialog, "checkText")->toPlainText());
                   CHECK_THAT(text, containsText("USB-6009") && containsText("Measured rate"));
                   CHECK(toStd(QGuiApplication::clipboard()->text()) == text);
                   CHECK(savedBy([&] { click(dialog, "saveCheck"); }, window.scratch / "check.txt") == text);
                   screenshot(dialog, "device-check");

                   daq.switches.set("busy");
                   click(dialog, "checkAgain");
                   waitForText(dialog, "did not work");
                   daq.switches.clear("busy");
                   click(dialog, "checkAgain");
                   REQUIRE(waitUntil([&] { return daq.switches.value("handles") == 1; }));
                   click(dialog, "reject");
               });
    CHECK(waitUntil([&] { return daq.switches.value("handles") == 0; }));
}
