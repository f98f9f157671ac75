// The figures speak of what the hand is told.
#include "core/coach/summary.h"
#include "core/model/controller.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/planted.h"
#include "tests/support/synthetic.h"

using namespace flexor;
using namespace flexor::test;

namespace {

Model trainedOnAll(const std::vector<Recording>& recordings, const TrainOptions& options = {}) {
    return trainModel(recordings, loadPipeline("default"), options);
}

/// Pronation and supination trade places.
void swapRotation(const Span& span, std::vector<float>& strengths) {
    strengths = span.gesture == "FP" ? plantedStrengths(4) : span.gesture == "FS" ? plantedStrengths(3) : strengths;
}

} // namespace

TEST_CASE("Each gesture counts the same, and rest is no wrong movement") {
    Evaluation evaluation{Split::repetitions, {"rest", "a", "b"}, {{0, 0}, {0, 1}}};
    for (const auto& [repetition, command] : {std::pair{0, 0}, {0, 2}, {1, 1}, {1, 0}, {1, 0}, {1, 2}}) {
        evaluation.predictions.push_back({.repetition = repetition, .command = command});
    }
    const CommandRates rates = evaluation.commandRates().value();
    CHECK(rates.right == Approx((1.0 / 2 + 1.0 / 4) / 2));
    CHECK(rates.wrong == Approx((1.0 / 2 + 1.0 / 4) / 2));
    CHECK(rates.still() == Approx(0.25));
    CHECK(rates.movingAtRest == 0.5);
}

TEST_CASE("A contraction that the controller refuses counts against the model, though its windows are right") {
    const Model model = trainedOnAll({plantedRecording({.change = [](const Span& span, std::vector<float>& strengths) {
        for (float& strength : strengths) {
            strength *= span.gesture == "HC" && span.repetition == 4 ? 30.F : 1.F;
        }
    }})});
    const auto closing = [](const Repetition& repetition) { return repetition.gesture == 2; };
    CHECK(model.evaluation.recalls()[2].value() > 0.95);
    CHECK(model.evaluation.commandRates(closing).value().still() == Approx(0.25).margin(0.03));
}

TEST_CASE("An evaluation's commands are the controller's, sample for sample") {
    const Model model = trainedOnAll({plantedRecording()});
    const Recording later = plantedRecording({.repetitions = 1, .seed = 2, .change = swapRotation});
    std::map<SampleIndex, int> told;
    Controller(model).run(later, [&](const ControlStep& step) { told[step.end] = step.command.gesture; });
    const Evaluation evaluation = evaluateModel(model, {&later, 1}).evaluation;
    CHECK(std::ranges::all_of(evaluation.predictions,
                              [&](const Prediction& one) { return one.command == told.at(one.end); }));
    CHECK(evaluation.commandRates().value().wrong == Approx(0.4).margin(0.03));
}

TEST_CASE("Sessions and arm positions are held out too, where there are several") {
    Recording first = plantedRecording({.repetitions = 2});
    const Recording other = plantedRecording({.repetitions = 2, .seed = 2, .change = swapRotation});
    CHECK(trainedOnAll({first}).evaluation.transfers.empty());

    const ScratchFolder folder;
    saveModel(trainedOnAll({first, other}), folder / "model.h5");
    const Model model = loadModel(folder / "model.h5");
    REQUIRE(model.evaluation.transfers.size() == 1);
    CHECK(model.evaluation.transfers[0].split == Split::sessions);
    CHECK(model.evaluation.transfers[0].rates.right == Approx(0.6).margin(0.03));
    CHECK_THAT(join(textsOf(basisOf(model))), containsText("In a session left out of training"));

    for (Span& span : first.info.spans) {
        span.condition = span.repetition == 1 ? "arm-down" : "arm-raised";
    }
    CHECK(trainedOnAll({first}).evaluation.transfers.at(0).split == Split::conditions);
}

TEST_CASE("The gestures' order does not depend on the order of recording") {
    const std::vector<std::string> expected{"rest", "HO", "fist", "FP", "apple", "zebra"};
    const Model model = trainedOnAll(
        {plantedRecording({.gestures = {"zebra", "FP", "fist", "apple", "rest", "HO"}, .repetitions = 1})});
    CHECK(model.classifier->gestures == expected);
}

TEST_CASE("Retraining keeps the settings that the user changed, and measures with them") {
    Model earlier = trainedOnAll({plantedRecording()});
    earlier.settings.topSpeed = 0.5F;
    CHECK_FALSE(earlier.settingsChangedSinceTest());
    earlier.settings.vote = 41;
    CHECK(earlier.settingsChangedSinceTest());
    const Model model = trainedOnAll({plantedRecording({.seed = 2})}, {.earlier = std::make_shared<Model>(earlier)});
    CHECK(model.settings.topSpeed == 0.5F);
    CHECK(model.classifier->trainedSettings.topSpeed == 1);
    CHECK_FALSE(model.settingsChangedSinceTest());
    CHECK(model.heldOutCommands().value().still() > 0.1); // so long a vote takes a second to start
}

TEST_CASE("A session in another unit is named, but not one of rest alone") {
    const Recording usual = syntheticRecording();
    const Model model = trainedOnAll({usual});
    const float factor = GENERATE(1000.F, 0.1F);
    Recording other = syntheticRecording({.seed = 2, .scale = 1e-5F * factor});
    other.name = "other.h5";
    const auto names = Catch::Matches(factor > 1 ? ".*other.h5 is about [0-9]+ times as strong.*"
                                                 : ".*other.h5 is about [0-9]+ times weaker.*");
    CHECK_THAT(join(textsOf(evaluateModel(model, {&other, 1}).notes)), names);
    CHECK_THAT(join(textsOf(trainedOnAll({usual, other}).classifier->notes)), names);
    const Recording resting = syntheticRecording({.gestures = {"rest"}, .seed = 3});
    CHECK_FALSE(evaluateModel(model, {&resting, 1}).levelWarning);
}
