// What is particular to NI's and Noraxon's hardware, and to LSL.
#include "core/recording/session_file.h"
#include "tests/devices/with_doubles.h"
#include "tests/support/catch.h"

#include <cmath>

using namespace flexor;
using namespace flexor::test;

TEST_CASE("An NI DAQ lists its devices and inputs, even while the list grows") {
    const DeviceDouble daq("ni-daq");
    daq.switches.set("list_grows");
    CHECK(choicesOf(daq, "device") == Words{"Dev1", "Dev2"});
    CHECK(choicesOf(daq, "channels") == Words{"ai0", "ai1", "ai2", "ai3", "ai4", "ai5", "ai6", "ai7"});
}

TEST_CASE("An NI DAQ gives the chosen inputs with the rate and range that it grants", "[threads]") {
    DeviceDouble daq("ni-daq");
    daq.switches.set("warning");
    daq.switches.set("simulated");
    daq.channels = {3, 2, 0};
    const auto recording = recordFrom(
        daq, {{"channels", "Dev2/ai3:2, ai0"}, {"rate", "1100"}, {"terminal", "differential"}, {"range", "1.1"}});
    CHECK(daq.verify(recording) == Starts{0});
    CHECK(recording.info.rateHz == 24e6 / 21818);
    CHECK(recording.info.channels[0].range == ValueRange{-0.00125F, 0.00125F});
    CHECK(recording.info.simulated);
}

TEST_CASE("An NI DAQ is asked for its range once it has a clock, and need not tell it", "[threads]") {
    const auto [quirk, rangeV] =
        GENERATE(table<std::string, float>({{"clocked_only", 0.00125F}, {"no_range", 0.0011F}}));
    const DeviceDouble daq("ni-daq");
    daq.switches.set(quirk);
    const auto recording = recordFrom(daq, {{"terminal", "differential"}, {"range", "1.1"}});
    CHECK(daq.verify(recording) == Starts{0});
    CHECK(recording.info.channels[3].range == ValueRange{-rangeV, rangeV});
}

TEST_CASE("An NI DAQ says which setting it cannot meet, and keeps no task", "[threads]") {
    const DeviceDouble daq("ni-daq");
    CHECK_THAT(refusal(daq, {{"device", "Dev7"}}), containsText("Dev1, Dev2"));
    CHECK_THAT(refusal(daq, {{"device", "Dev1"}}), containsText("no analog inputs"));
    CHECK_THAT(refusal(daq, {{"channels", "ai8"}}), containsText("no channel \"ai8\""));
    CHECK_THAT(refusal(daq, {{"channels", "ai0,ai0"}}), containsText("twice"));
    CHECK_THAT(refusal(daq, {{"channels", "ai0:7"}, {"rate", "6001"}}), containsText("6000 Hz at most"));
    CHECK_THAT(refusal(daq, {{"channels", "ai3:4"}, {"terminal", "differential"}}), containsText("Dev2/ai4"));
    CHECK_THAT(refusal(daq, {{"range", "50"}}), containsText("range") && containsText("Status Code: -200077"));
    CHECK_THAT(refusal(daq, {{"gain", "1,2"}}), containsText("2 gains for 4 channels"));
    daq.switches.set("busy");
    CHECK_THAT(refusal(daq), containsText("in use by another program"));
    CHECK(daq.switches.value("handles") == 0);
}

TEST_CASE("After an NI DAQ's overrun or lost link, a new task goes on behind a gap", "[threads]") {
    const auto [status, reason] = GENERATE(table<int, std::string>(
        {{-200279, "overran"}, {-200361, "overran"}, {-88709, "unplugged"}, {-12345, "reported an error"}}));
    const DeviceDouble daq("ni-daq", 20);
    const auto recording = recordThrough(daq, "read_error", status);
    CHECK(daq.verify(recording) == Starts{0, 0});
    CHECK_THAT(recording.info.gaps.at(0).reason, containsText(reason));
    CHECK(recording.info.gaps.at(0).sample % 20 == 10); // the half block that came with the error
    CHECK(daq.switches.complaints().empty());
}

TEST_CASE("Only the NI device that was unplugged is waited for, even if none was named", "[threads]") {
    const DeviceDouble daq(GENERATE("ni-daq", "touch-bionics", "noraxon-analog"));
    Connection connection(daq.device, daq.settings);
    connection.collect(100);
    daq.switches.set("unplugged");
    connection.await(
        [](const DeviceStatus& status) { return status.message.find("no NI device \"Dev2\"") != std::string::npos; });
    CHECK(connection.recording().info.settings.at("device").empty());
}

TEST_CASE("An NI DAQ's read timeout loses nothing", "[threads]") {
    const DeviceDouble daq("ni-daq", 20);
    CHECK(daq.verify(recordThrough(daq, "read_error", GENERATE(-200284, -200474))) == Starts{0});
}

TEST_CASE("Touch Bionics electrodes have a gain each, and may give an envelope", "[threads]") {
    const DeviceDouble electrodes("touch-bionics");
    const auto recording = recordFrom(electrodes, {{"gain", "1,10,100,1000"}, {"output", "envelope"}});
    const auto first = recording.read(0, 1);
    for (int channel = 0; channel < 4; ++channel) {
        const auto index = static_cast<std::size_t>(channel);
        CHECK(first.at(index) == Approx(testCount(0, channel) * 1e-4 / std::pow(10, channel)));
        CHECK(recording.info.channels[index].kind == SignalKind::envelope);
    }
    const auto mixed = recordFrom(electrodes, {{"envelope_channels", "2"}}).info.channels;
    CHECK((mixed[0].kind == SignalKind::raw && mixed[1].kind == SignalKind::envelope));
}

TEST_CASE("The delay of a TeleMyo's analog output is stored and moves the labels", "[threads]") {
    const DeviceDouble receiver("noraxon-analog", 20);
    const ScratchFolder folder;
    const auto acquisition =
        std::make_shared<Acquisition>(shippedDevice("noraxon"), with(receiver, {{"delay_ms", "96"}}));
    finish(*acquisition, GuidedRecording(acquisition, {.file = folder / "a.h5", .protocol = shortProtocol()}));
    const auto info = openSession(folder / "a.h5").info;
    CHECK(info.delayMs == 96);
    CHECK(info.spans.at(0) == Span{750 + 144, 2250 + 144, "HO", 1});
}

TEST_CASE("Noraxon's channels are chosen by name or number, and slower ones are held", "[threads]") {
    const DeviceDouble server("noraxon");
    CHECK(choicesOf(server, "channels") == Words{"Wrist", "Biceps", "Triceps", "Sync", "5", "Force"});
    CHECK_THAT(refusal(server, {{"channels", "Deltoid"}}), containsText("Biceps"));

    const auto recording = recordFrom(server, {{"channels", "force,5,Wrist"}}, 2000);
    CHECK(namesIn(recording) == Words{"Force", "Flexor, ulnar", "Wrist x", "Wrist y", "Wrist z"});
    CHECK(recording.info.channels[0].unit == "N");
    CHECK(recording.info.rateHz == 2000);
    for (SampleIndex sample = 0; sample < 2000; sample += 3) {
        const auto values = recording.read(sample, sample + 1);
        REQUIRE(values[0] == static_cast<float>(testCount(sample / 4, 3)));
        REQUIRE(values[1] == Approx(testCount(sample, 2) * 1e-7));
        REQUIRE(values[4] == static_cast<float>(testCount(sample / 10, 12)));
    }
}

TEST_CASE("Noraxon's stream is read whatever its sample index counts", "[threads]") {
    const DeviceDouble server("noraxon");
    server.switches.set(GENERATE("no_index", "index_of_last", "close"));
    CHECK(server.verify(recordFrom(server, {}, 5000)) == Starts{0});
}

TEST_CASE("A Noraxon index that does not count samples can be ignored", "[threads]") {
    const DeviceDouble server("noraxon");
    server.switches.set("odd_index");
    CHECK(server.verify(recordFrom(server, {}, 3000)) == Starts{0});
    CHECK(server.verify(recordFrom(server, {{"check_index", "false"}}, 3000)) == Starts{0});
}

TEST_CASE("Noraxon channels that start at different samples are lined up", "[threads]") {
    const DeviceDouble server("noraxon");
    server.switches.set("staggered");
    CHECK(server.verify(recordFrom(server)) == Starts{14});
}

TEST_CASE("Samples that Noraxon leaves out are a gap, and the channels stay lined up", "[threads]") {
    const DeviceDouble server("noraxon");
    const auto [fault, sized] =
        GENERATE(table<std::string, bool>({{"drop", true}, {"torn", true}, {"restart", false}}));
    CAPTURE(fault);
    const auto recording = recordThrough(server, fault, 100);
    CHECK(server.verify(recording).size() == 2);
    CHECK(recording.info.gaps.at(0).lostSamples.has_value() == sized);
}

TEST_CASE("Noraxon is waited for until its measurement starts, and a dead channel is named", "[threads]") {
    const DeviceDouble server("noraxon");
    server.switches.set("idle");
    CHECK_THAT(refusal(server, {{"timeout_s", "0.2"}}), containsText("start a measurement"));
    Connection connection("noraxon", with(server, {{"timeout_s", "60"}}));
    connection.await(DeviceState::connecting);
    server.switches.clear("idle");
    connection.collect(100);
    server.switches.set("dead_channel");
    CHECK_THAT(connection.await(DeviceState::reconnecting).message, containsText("Triceps"));
}

TEST_CASE("An LSL stream is found by type, name or source, but never guessed", "[threads]") {
    DeviceDouble lsl("lsl");
    CHECK(namesIn(recordFrom(lsl)) == Words{"Biceps", "Triceps", "Flexor", "Extensor"});
    CHECK(choicesOf(lsl, "channels").back() == "Force");
    lsl.switches.set("twin");
    CHECK(choicesOf(lsl, "name") == Words{"Markers", "Next room", "Ultium"});
    CHECK_THAT(refusal(lsl), containsText("More than one"));
    CHECK_THAT(refusal(lsl, {{"name", "Markers"}}), containsText("regular rate"));
    lsl.channels = {2, 0, 1};
    CHECK(lsl.verify(recordFrom(lsl, {{"name", "serial-17"}, {"channels", "Flexor,1-2"}})) == Starts{0});
    CHECK(lsl.switches.value("handles") == 0);
}

TEST_CASE("A lost LSL stream is not replaced by the one from the next room", "[threads]") {
    const DeviceDouble lsl("lsl");
    Connection connection("lsl", with(lsl, {{"timeout_s", "0.1"}}));
    connection.collect(100);
    lsl.switches.set("twin");
    lsl.switches.set("unplugged");
    connection.await([](const DeviceStatus& status) {
        return status.message.find("Ultium/serial-17 has not come back") != std::string::npos;
    });
    lsl.switches.clear("unplugged");
    CHECK(lsl.verify(connection.collect(100).recording()).size() == 2);
}

TEST_CASE("An LSL stream without a description has no unit until the user gives one", "[threads]") {
    DeviceDouble lsl("lsl");
    lsl.switches.set("bare");
    CHECK(recordFrom(lsl).info.channels.at(4) == Channel{"EMG 5", ""});
    lsl.channels.push_back(4);
    CHECK(lsl.verify(recordFrom(lsl, {{"unit", "mV"}})) == Starts{0});
}

TEST_CASE("A jump in LSL's time stamps is a gap, and their jitter is not", "[threads]") {
    const DeviceDouble lsl("lsl");
    const auto exact = recordThrough(lsl, "drop", 1);
    CHECK(lsl.verify(exact).size() == 2);
    CHECK(exact.info.gaps.at(0).lostSamples == 1);

    lsl.switches.set("jitter");
    const auto gaps = recordThrough(lsl, "drop", 400).info.gaps;
    REQUIRE(gaps.size() == 1);
    CHECK(std::abs(gaps[0].lostSamples.value() - 400) <= 40);
}
