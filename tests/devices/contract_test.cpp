// What every device plugin must do. The plugins under test are the shipped files.
#include "core/recording/session_file.h"
#include "tests/devices/with_doubles.h"
#include "tests/support/catch.h"
#include "tests/support/process.h"

using namespace flexor;
using namespace flexor::test;

namespace {

bool isLost(const DeviceStatus& status) {
    return status.state == DeviceState::reconnecting || status.state == DeviceState::nothingArriving;
}

} // namespace

TEST_CASE("Every shipped plugin loads, explains its settings and is covered by the contract") {
    const auto catalogue = loadDevices();
    CHECK(catalogue.problems.empty());
    std::vector<std::string> ids;
    for (const auto& device : catalogue.devices) {
        ids.push_back(device.description.id);
        CHECK(device.resolve({}).values.size() == device.description.settings.size());
        for (const auto& setting : device.description.settings) {
            CAPTURE(ids.back(), setting.key);
            CHECK((!setting.label.empty() && !setting.help.empty()));
        }
    }
    CHECK(ids == std::vector<std::string>{"simulator", "delsys", "lsl", "ni-daq", "noraxon", "replay", "serial",
                                          "touch-bionics"});
}

TEST_CASE("The samples out are the samples in, in order and in volts, after each start", "[threads]") {
    const DeviceDouble hardware(GENERATE(from_range(doubleNames())));
    CAPTURE(hardware.device);
    for (int start = 0; start < 3; ++start) {
        {
            Connection connection(hardware.device, hardware.settings);
            const auto recording = connection.collect(1000).recording();
            const auto starts = hardware.verify(recording);
            // A board that was opened again at once may go on counting, and notice late or never.
            const bool reopened = start > 0 && hardware.device == "serial";
            CHECK((starts == Starts{0} ||
                   (reopened && (starts == Starts{starts.front()} || starts == Starts{starts.front(), 0}))));
            CHECK(recording.info.rateHz == Approx(hardware.rateHz).epsilon(1e-9));
            CHECK(std::ranges::all_of(recording.info.channels, [](const auto& one) { return one.unit == "V"; }));
            CHECK_FALSE(recording.info.simulated);
        }
        waitUntil("the device to be let go", [&] { return hardware.switches.value("handles").value_or(0) == 0; });
    }
    CHECK(hardware.switches.complaints().empty());
}

TEST_CASE("The devices without hardware give the same samples after each start", "[threads]") {
    const ScratchFolder folder;
    const auto source = Connection("simulator", {{"fast", "true"}}).collect(3000).recording();
    writeSession(folder / "source.h5", source);
    for (int start = 0; start < 2; ++start) {
        Connection simulator("simulator", {{"fast", "true"}});
        Connection replay("replay", {{"file", (folder / "source.h5").string()}, {"fast", "true"}});
        CHECK((simulator.collect(3000).recording().read(0, 3000) == source.read(0, 3000)));
        CHECK((replay.collect(3000).recording().read(0, 3000) == source.read(0, 3000)));
    }
}

TEST_CASE("flexor-cli records each double sample for sample") {
    const DeviceDouble hardware(GENERATE(from_range(doubleNames())));
    const ScratchFolder folder;
    auto words = hardware.arguments();
    words.insert(words.begin(), {"record", "--seconds", "2", "-o", (folder / "session.h5").string()});
    const auto result = runCli(words);
    CAPTURE(hardware.device);
    CHECK(result.err.find("::") == std::string::npos); // none of Qt's warnings
    REQUIRE(result.exitCode == 0);
    const auto session = openSession(folder / "session.h5");
    CHECK(session.info.sampleCount == std::llround(2 * hardware.rateHz));
    CHECK(session.info.device == hardware.device);
    CHECK(hardware.verify(session) == Starts{0});
    CHECK(hardware.switches.complaints().empty());
    CHECK(hardware.switches.value("handles").value_or(0) == 0);
}

TEST_CASE("A device that is not there fails with a message that says what to do", "[threads]") {
    DeviceDouble hardware(GENERATE(from_range(doubleNames())));
    hardware.switches.set("unplugged");
    if (shippedDevice(hardware.device).resolve({}).values.contains("timeout_s")) {
        hardware.settings["timeout_s"] = "0.3";
    }
    std::string message;
    waitUntil("the double to be unplugged", [&] {
        message = Connection(hardware.device, hardware.settings)
                      .await([](const DeviceStatus& status) { return status.state != DeviceState::connecting; })
                      .message;
        return !message.empty();
    });
    CHECK_THAT(message,
               containsText("Check") || containsText("Start") || containsText("start") || containsText("Plug"));
}

TEST_CASE("Unplugged in a hold, the protocol waits, reconnects and repeats the repetition", "[threads]") {
    const DeviceDouble hardware(GENERATE(from_range(doubleNames())));
    CAPTURE(hardware.device);
    const ScratchFolder folder;
    Protocol protocol = shortProtocol();
    protocol.repetitions = 1;
    protocol.holdS = 3;
    const auto acquisition = std::make_shared<Acquisition>(shippedDevice(hardware.device), hardware.settings);
    const GuidedRecording recording(acquisition, {.file = folder / "session.h5", .protocol = protocol});

    // On the acquisition thread, so that the moment does not depend on the test's own.
    std::atomic<bool> pulled = false;
    const auto pull = std::make_shared<Acquisition::Watcher>([&](const Block* block) {
        if (block && static_cast<double>(block->end()) > 4.6 * hardware.rateHz && !pulled.exchange(true)) {
            hardware.switches.set("unplugged");
        }
    });
    acquisition->watch(pull);
    acquisition->start();
    waitUntil("the interruption", [&] {
        return pulled && recording.snapshot().phase == RecordingPhase::interrupted && isLost(acquisition->status());
    });
    CHECK_FALSE(recording.snapshot().message.empty());
    CHECK(recording.snapshot().spans->size() == 1);
    hardware.switches.clear("unplugged");

    CHECK(finish(*acquisition, recording).phase == RecordingPhase::finished);
    const auto session = openSession(folder / "session.h5");
    CHECK(hardware.verify(session).size() == 2);
    REQUIRE(session.info.gaps.size() == 1);
    REQUIRE(session.info.spans.size() == 2);
    CHECK(session.info.spans[0].end < session.info.gaps[0].sample);
    CHECK(session.info.spans[1].gesture == "HC");
    CHECK(session.info.spans[1].start > session.info.gaps[0].sample);
    CHECK(static_cast<double>(session.info.spans[1].end - session.info.spans[1].start) ==
          Approx(3 * hardware.rateHz).margin(1));
    CHECK(hardware.switches.complaints().empty());
}

TEST_CASE("Silence and zeros are told, and what the silence swallowed is a gap", "[threads]") {
    const DeviceDouble hardware(GENERATE(from_range(doubleNames())), 1);
    CAPTURE(hardware.device);
    Connection connection(hardware.device, hardware.settings);
    connection.collect(200);

    hardware.switches.set("silent");
    CHECK_THAT(connection.await(DeviceState::nothingArriving).message, containsText("Nothing is arriving"));
    std::atomic<int> emptyReads = 0;
    const auto count = std::make_shared<Acquisition::Watcher>([&](const Block* block) { emptyReads += block ? 0 : 1; });
    connection.acquisition->watch(count);
    waitUntil("the plugin to meet the silence", [&] { return emptyReads >= 2; });
    hardware.switches.clear("silent");
    CHECK(hardware.verify(connection.collect(100).recording()).size() == 2);
    CHECK(connection.await(DeviceState::streaming).gapCount == 1);

    hardware.switches.set("zeros");
    CHECK_THAT(connection.await(DeviceState::allZeros).message, containsText("only zeros"));
    hardware.switches.clear("zeros");
    connection.await(DeviceState::streaming);
    connection.acquisition->stopAndWait();
}
