#include "core/recording/session_file.h"
#include "devices/outputs/host/output_catalogue.h"
#include "tests/doubles/bench/device_double.h"
#include "tests/support/catch.h"
#include "tests/support/process.h"

using namespace flexor;
using namespace flexor::test;

TEST_CASE("The command line records every sample that a device's double sends") {
    const std::string name = GENERATE("noraxon", "noraxon-analog", "ni-daq", "touch-bionics", "lsl", "delsys");
    CAPTURE(name);
    const ScratchFolder folder;
    const DeviceDouble device(name, 1);
    std::vector<std::string> words = device.arguments();
    words.insert(words.begin(), {"record", "--seconds", "3", "-o", (folder / "session.h5").string()});
    const ProcessResult result = runCli(words);
    INFO(result.err);
    REQUIRE(result.exitCode == 0);

    const Recording recording = openSession(folder / "session.h5");
    CHECK(static_cast<double>(recording.info.sampleCount) == Approx(3 * device.rateHz).epsilon(0.01));
    CHECK(device.verify(recording).size() == 1);
    CHECK(device.switches.complaints().empty());
}

TEST_CASE("Every output is listed, and one that was left out says why") {
    const OutputCatalogue catalogue = loadOutputs();
    CHECK(catalogue.problems.empty());
    CHECK(catalogue.find("udp") != nullptr);
    for (const auto& [id, library] : {std::pair("ability-hand", "Qt SerialPort"), {"robo-limb", "Qt SerialBus"}}) {
        const Output* output = catalogue.find(id);
        REQUIRE(output != nullptr);
        if (output->description.actions.empty()) {
            CHECK_THAT(output->description.summary, containsText(library));
            CHECK_THROWS_WITH(output->plugin->open({}, {}), containsText(library));
        }
    }
}
