#include "core/base/files.h"
#include "core/export/export.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/planted.h"
#include "tests/support/process.h"

#include <fstream>

using namespace flexor;
using namespace flexor::test;

namespace {

/// What tests/firmware/joints.c prints, when it is built with the model's export.
std::string jointSpeedsOf(const Model& model, const std::vector<float>& samples) {
    const ScratchFolder scratch;
    exportModel(model, scratch / "export");
    scratch.write("export/joints.c", readFile(testFile("firmware/joints.c")));
    std::ofstream(scratch / "export/CMakeLists.txt", std::ios::app)
        << "add_executable(joints joints.c)\ntarget_link_libraries(joints flexor)\n";
    const std::string build = toUtf8(scratch / "build");
    runProgram("cmake", {"-S", toUtf8(scratch / "export"), "-B", build, "-DCMAKE_BUILD_TYPE=Debug"});
    const ProcessResult built = runProgram("cmake", {"--build", build, "--target", "joints"});
    INFO(built.out << built.err);
    REQUIRE(built.exitCode == 0);
    return runProgram(scratch / "build/joints", {}, {reinterpret_cast<const char*>(samples.data()), 4 * samples.size()})
        .out;
}

} // namespace

TEST_CASE("The export gives a pair as a signed speed for each joint, within its speed limit") {
    const Recording recording = plantedRecording({{"rest", "HO", "HC+WE"}});
    Model model = trainModel({&recording, 1}, loadPipeline("hudgins-lda"));
    model.settings.proportional = false;
    model.settings.speedLimits = {{"HC+WE", 0.4F}};
    CHECK_THAT(jointSpeedsOf(model, recording.read(0, 6000)),
               containsText("\n0.00 -1.00 0.00 0.00 0.00 0.00 joint 0\n") &&
                   containsText("\n0.00 0.40 0.00 -0.40 0.00 0.00 joint 0\n"));
}

TEST_CASE("An exported two-site model switches its joint, and keeps a threshold that was dragged") {
    const auto plant = [](const Span& span, std::vector<float>& strengths) {
        strengths = {span.gesture.starts_with("WF") ? 3 : 0.1F, span.gesture.ends_with("WE") ? 3 : 0.1F};
    };
    const Recording recording = plantedRecording({{"rest", "WF", "WE", "WF and WE"}, 2, 2, 1, plant});
    Model model = trainModel({&recording, 1}, loadPipeline("two-site"));
    model.settings.proportional = false;
    model.settings.thresholds[1] = 0.6F;
    std::vector<float> samples = recording.read(0, 4000);
    std::ranges::transform(recording.read(4000, 6000), std::back_inserter(samples),
                           [](float value) { return value * 0.4F; });
    for (const SampleRange range : {SampleRange{0, 1000}, {6000, 6400}, {0, 6000}}) {
        std::ranges::copy(recording.read(range.start, range.end), std::back_inserter(samples));
    }
    CHECK_THAT(jointSpeedsOf(model, samples), containsText("\n0.00 1.00 0.00 0.00 0.00 0.00 joint 0\n") &&
                                                  !containsText("\n0.00 -") &&
                                                  containsText("\n0.00 0.00 1.00 0.00 0.00 0.00 joint 1\n") &&
                                                  containsText("\n0.00 0.00 -1.00 0.00 0.00 0.00 joint 1\n"));
}
