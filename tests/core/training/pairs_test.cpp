#include "core/base/ranges.h"
#include "core/outcome/virtual_subject.h"
#include "core/protocol/joint_ways.h"
#include "core/protocol/protocol.h"
#include "tests/support/catch.h"
#include "tests/support/models.h"
#include "tests/support/planted.h"
#include "tests/support/synthetic.h"

#include <nlohmann/json.hpp>

#include <cmath>

using namespace flexor;
using namespace flexor::test;

namespace {

const std::vector<std::string> singlesAndPairs{"rest", "HO", "HC", "FP", "FS", "HC+FP", "HC+FS", "HO+FP", "HO+FS"};

/// Each single gesture has a channel of its own, and a pair works both of its parts' at 80 %.
Recording jointRecording(std::size_t gestures, unsigned seed) {
    const auto plant = [](const Span& span, std::vector<float>& strengths) {
        const auto parts = partsOf(span.gesture);
        for (std::size_t channel = 0; channel < strengths.size(); ++channel) {
            strengths[channel] = !contains(parts, singlesAndPairs[channel + 1]) ? 0.2F : parts.size() == 1 ? 3 : 2.4F;
        }
    };
    return plantedRecording(
        {{singlesAndPairs.begin(), singlesAndPairs.begin() + static_cast<int>(gestures)}, 3, 4, seed, plant});
}

} // namespace

TEST_CASE("A pair is one pose, with the fingers of its grip and the angle of its wrist") {
    const std::string id = GENERATE("HC+FP", "FP+HC", "fist+pronation");
    const Gesture pair = gestureFor(id);
    CHECK(pair.posed);
    CHECK(pair.pose.digits == gestureFor("HC").pose.digits);
    CHECK(pair.pose.pronation == 90);
    CHECK(waysOf(id) == JointWays{1, 1, 0, 0});
    CHECK(gestureName("HO+WE") == "Hand open + Wrist extension");
    CHECK(gestureFor("FS+WF").pose.wristFlexion == gestureFor("WF").pose.wristFlexion);
    CHECK(waysOf("FS+WE") == JointWays{0, -1, -1, 0});
}

TEST_CASE("Only gestures of two different joints make a pair") {
    const std::string id = GENERATE("HC+HO", "HC+pinch", "thumb+index", "HC+rest", "HC+", "+", "HC+FP+WF", "C++");
    CHECK(partsOf(id) == std::vector{id});
    CHECK(waysOf(id) == JointWays{});
}

TEST_CASE("With the shipped protocol's pairs, the virtual subject moves both joints of a target at once") {
    const auto gestures =
        mapped(loadProtocol("two-joints").gestures, [](const std::string& id) { return gestureFor(id); });
    OutcomeParameters parameters = standardParameters(OutcomeKind::target);
    parameters.joints = 2;
    OutcomeRun run({.parameters = parameters, .stepMs = 50}, gestures, 1000);
    SampleIndex now = 0;
    while (run.view().phase != OutcomePhase::trying) {
        run.feed({now += 50});
    }
    run.feed({now + 400, VirtualSubject().intent(run, 0), 1});
    CHECK(run.view().anglesDeg == mapped(run.view().targetDeg, [](double degrees) { return degrees / 2; }));
    CHECK(std::abs(run.view().anglesDeg[0] * run.view().anglesDeg[1]) == 400);
}

TEST_CASE("A command with one of two joints right is counted apart") {
    Evaluation evaluation{Split::repetitions, {"rest", "HC", "FP", "WF", "HC+FP", "HC+WF"}, {{0, 4}}};
    for (const int command : {4, 4, 4, 4, 0, 1, 2, 5, 3, 3}) {
        evaluation.predictions.push_back({.command = command});
    }
    const Json figures = evaluationToJson(evaluation);
    CHECK(figures["command_accuracy"] == 0.4);
    CHECK(figures["wrong_movement"] == 0.5);
    CHECK(figures["one_joint_right"].get<double>() == Approx(0.3));
    evaluation.gestures = {"rest", "thumb", "index", "middle", "thumb+index", "thumb+middle"};
    CHECK(evaluationToJson(evaluation)["one_joint_right"].is_null());
}

TEST_CASE("Synthesised pairs recognise real ones, and are never counted as tested") {
    const bool envelopes = GENERATE(false, true);
    const auto signal = [&](const Recording& raw) { return envelopes ? asEnvelopes(raw, 4) : raw; };
    const Recording singles = signal(jointRecording(5, 1));
    const Model model = trainModel({&singles, 1}, loadPipeline("two-joint"));
    REQUIRE(model.classifier->gestures == singlesAndPairs);
    CHECK(accuracyOn(model, signal(jointRecording(9, 2))) > 0.9);
    const auto recalls = model.evaluation.recalls();
    CHECK(std::ranges::count(recalls, std::optional<double>()) == 4);
    CHECK(recalls[4]);
    CHECK_THAT(join(textsOf(model.classifier->notes)), containsText("synthesised") && !containsText("only once"));
}

TEST_CASE("Nothing is synthesised beside recorded pairs, and the preset is otherwise the default") {
    const Recording recording = jointRecording(6, 1);
    CHECK(trainModel({&recording, 1}, loadPipeline("two-joint")).classifier->id ==
          trainModel({&recording, 1}, loadPipeline("default")).classifier->id);
    CHECK(loadPipeline("two-joint").envelopes == loadPipeline("default").envelopes);
}
