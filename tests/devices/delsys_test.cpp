// The Trigno Control Utility's modes and habits.
#include "tests/devices/with_doubles.h"
#include "tests/support/catch.h"
#include "tests/support/process.h"

using namespace flexor;
using namespace flexor::test;

TEST_CASE("Delsys sensors are chosen by number, at the rate that the server gives", "[threads]") {
    DeviceDouble trigno("delsys");
    CHECK(choicesOf(trigno, "channels") == Words{"1", "2", "6"});
    CHECK_THAT(refusal(trigno, {{"channels", "3"}}), containsText("sensor 3"));
    trigno.channels = {3, 4, 0};
    const auto recording = recordFrom(trigno, {{"channels", "6,1"}, {"upsample", "on"}});
    CHECK(trigno.verify(recording) == Starts{0});
    CHECK(namesIn(recording) == Words{"Sensor 6.1", "Sensor 6.2", "Sensor 1"});
    CHECK(recording.info.rateHz == Approx(2000));
    trigno.switches.set("busy");
    CHECK_THAT(refusal(trigno), containsText("CANNOT COMPLETE"));
}

TEST_CASE("An old Delsys server needs the rate to be given", "[threads]") {
    DeviceDouble trigno("delsys");
    trigno.switches.set("old");
    CHECK_THAT(refusal(trigno), containsText("Sample rate (Hz)"));
    trigno.channels = {13, 14, 15};
    CHECK(trigno.verify(recordFrom(trigno, {{"rate", "1925.926"}, {"channels", "14-16"}})) == Starts{0});
}

TEST_CASE("The Delsys rate is that of the server's mode, and the setting overrules it", "[threads]") {
    const auto [switches, rateHz] = GENERATE(table<Words, double>({{{"upsampling"}, 1925.926},
                                                                   {{"compatible", "upsampling"}, 2000},
                                                                   {{"compatible"}, 1925.926},
                                                                   {{"compatible", "im_sensors"}, 1111.111}}));
    const DeviceDouble trigno("delsys", 1);
    for (const auto& name : switches) {
        trigno.switches.set(name);
    }
    const auto recording = recordFrom(trigno);
    CHECK(recording.info.rateHz == Approx(rateHz));
    CHECK(trigno.verify(recording) == Starts{0});
    CHECK(recordFrom(trigno, {{"rate", "2148.148"}}, 10).info.rateHz == 2148.148);
}

TEST_CASE("Delsys sensors keep their names whether columns are counted from 0 or from 1", "[threads]") {
    DeviceDouble trigno("delsys");
    if (GENERATE(true, false)) {
        trigno.switches.set("from_zero");
    }
    Words names{"Sensor 2", "Sensor 6.1", "Sensor 6.2"};
    SECTION("with sensor 1") {
        names.insert(names.begin(), "Sensor 1");
    }
    SECTION("without it") {
        trigno.switches.set("no_first");
        trigno.channels = {1, 3, 4};
    }
    SECTION("when only the empty columns tell") {
        trigno.switches.set("packed");
        trigno.channels = {0, 1, 2};
    }
    const auto recording = recordFrom(trigno);
    CHECK(namesIn(recording) == names);
    CHECK(trigno.verify(recording) == Starts{0});
}

TEST_CASE("How Delsys counts its columns can be set", "[threads]") {
    DeviceDouble trigno("delsys");
    trigno.channels = {1, 2, 4, 5};
    CHECK(trigno.verify(recordFrom(trigno, {{"start_index", "0"}})) == Starts{0});
    trigno.switches.set("from_zero");
    CHECK_THAT(refusal(trigno, {{"start_index", "1"}}), containsText("sensor 1"));
}

TEST_CASE("A Delsys server that takes three seconds to stop is waited for, and can be started again", "[threads]") {
    const DeviceDouble trigno("delsys");
    trigno.switches.set("stop_ms", 3000);
    const ScratchFolder folder;
    auto words = trigno.arguments();
    words.insert(words.begin(), {"record", "--seconds", "0.5", "-o", (folder / "session.h5").string()});
    CHECK(runCli(words).exitCode == 0);
    CHECK(trigno.switches.value("handles") == 0);

    Connection first("delsys", trigno.settings);
    first.collect(100).acquisition->stop();
    Connection second("delsys", trigno.settings);
    CHECK(trigno.verify(second.collect(100).recording()) == Starts{0});
    trigno.switches.clear("stop_ms");
    CHECK(trigno.switches.complaints().empty());
}
