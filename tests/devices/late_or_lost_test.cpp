// Every device at its own pace, when its samples come late, in large chunks, at another rate or not at all.
#include "core/base/json.h"
#include "core/recording/session_file.h"
#include "tests/devices/with_doubles.h"
#include "tests/support/catch.h"
#include "tests/support/process.h"

#include <nlohmann/json.hpp>

using namespace flexor;
using namespace flexor::test;

namespace {

SampleIndex samplesIn(double seconds, const DeviceDouble& hardware) {
    return static_cast<SampleIndex>(seconds * hardware.rateHz);
}

Recording recordPast(const DeviceDouble& hardware, const std::string& fault, std::int64_t value) {
    Connection connection(hardware.device, hardware.settings);
    connection.collect(samplesIn(0.3, hardware));
    hardware.switches.set(fault, value);
    connection.await([&](const DeviceStatus&) { return !hardware.switches.isOn(fault); });
    return connection.collect(samplesIn(1.2, hardware)).recording();
}

/// The first sample that is not the double's sample of the same number.
SampleIndex firstMismatch(const DeviceDouble& hardware, const Recording& recording) {
    SampleIndex sample = 0;
    while (sample < recording.info.sampleCount && hardware.matches(recording.read(sample, sample + 1), sample)) {
        ++sample;
    }
    return sample;
}

/// Two repetitions in four seconds.
ProcessResult recordProtocol(const DeviceDouble& hardware, const ScratchFolder& folder) {
    Protocol protocol = shortProtocol();
    protocol.repetitions = 1;
    auto words = hardware.arguments();
    words.insert(words.begin(), {"record", "--protocol", folder.write("short.json", protocolToJson(protocol)).string(),
                                 "-o", (folder / "session.h5").string(), "--wait", "20"});
    return runCli(words);
}

} // namespace

TEST_CASE("A device that stalls and catches up has no gap", "[threads]") {
    const DeviceDouble hardware(GENERATE("ni-daq", "noraxon", "delsys", "serial"), 1);
    CAPTURE(hardware.device);
    CHECK(hardware.verify(recordPast(hardware, "stall", 1000)) == Starts{0});
}

TEST_CASE("An LSL sender that stamps its pushes, stalls and catches up has no gap", "[threads]") {
    const DeviceDouble lsl("lsl", 1);
    lsl.switches.set("push_stamps");
    lsl.switches.set("chunk_ms", 10);
    CHECK(lsl.verify(recordPast(lsl, "stall", GENERATE(80, 1000))) == Starts{0});
}

TEST_CASE("What an LSL sender that stamps its pushes loses is one gap, in its place", "[threads]") {
    const DeviceDouble lsl("lsl", 1);
    lsl.switches.set("push_stamps");
    lsl.switches.set("chunk_ms", 10);
    auto recording = recordPast(lsl, "drop", 160);
    REQUIRE(recording.info.gaps.size() == 1);
    Gap& gap = recording.info.gaps.front();
    CHECK(std::abs(std::exchange(gap.lostSamples, {}).value() - 160) <= 5);
    CHECK(lsl.verify(recording) == Starts{0, gap.sample + 160});
}

TEST_CASE("A short loss is a gap even if the device has no counter", "[threads]") {
    const DeviceDouble hardware(GENERATE("delsys", "serial"), 1);
    CAPTURE(hardware.device);
    const auto recording = recordPast(hardware, "drop", samplesIn(0.4, hardware));
    REQUIRE(recording.info.gaps.size() == 1);
    // The Delsys double ends its writes inside a sample, so the last one before the loss comes after it.
    CHECK(std::abs(recording.info.gaps[0].sample - firstMismatch(hardware, recording)) <= 1);
}

TEST_CASE("A sender of one-second chunks is recorded whole, and is called too slow for live control") {
    const DeviceDouble hardware(GENERATE("lsl", "noraxon"), 1);
    CAPTURE(hardware.device);
    hardware.switches.set("push_stamps");
    hardware.switches.set("chunk_ms", 1000);
    const ScratchFolder folder;
    const auto result = recordProtocol(hardware, folder);
    CHECK_THAT(result.err, containsText("too slow for live control") && !containsText("Nothing is arriving") &&
                               !containsText("wrong rate"));
    REQUIRE(result.exitCode == 0);
    const auto session = openSession(folder / "session.h5");
    CHECK(hardware.verify(session) == Starts{0});
    REQUIRE(session.info.spans.size() == 2);
    CHECK(session.info.spans[1].start - session.info.spans[0].start == samplesIn(2, hardware));
}

TEST_CASE("A rate far from the stated one is raised before the first cue, and is no gap") {
    const auto [name, percent] = GENERATE(table<std::string, int>({{"delsys", 159}, {"serial", 80}}));
    const DeviceDouble hardware(name, 1);
    hardware.switches.set("clock_percent", percent);
    const ScratchFolder folder;
    const auto result = recordProtocol(hardware, folder);
    CAPTURE(result.err);
    REQUIRE(result.err.find("Get ready") != std::string::npos);
    CHECK(result.err.find("wrong rate") < result.err.find("Get ready"));
    CHECK(hardware.verify(openSession(folder / "session.h5")) == Starts{0});
}
