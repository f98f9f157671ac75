#include "core/base/error.h"
#include "core/training/fit.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/models.h"
#include "tests/support/synthetic.h"

#include <cmath>
#include <random>
#include <set>

using namespace flexor;
using test::accuracyOn;
using test::changed;
using test::containsText;
using test::syntheticRecording;

namespace {

Model train(const Recording& recording, const TrainOptions& options = {}) {
    return trainModel({&recording, 1}, loadPipeline("default"), options);
}

Dataset datasetOf(const Recording& recording) {
    return extractDataset({&recording, 1}, loadPipeline("default"));
}

} // namespace

TEST_CASE("Distinct gestures are learnt in any unit, at any rate and with any number of channels") {
    auto settings =
        GENERATE(test::Synthetic{}, test::Synthetic{.scale = 1e-8F}, test::Synthetic{.scale = 1e4F},
                 test::Synthetic{.rateHz = 200}, test::Synthetic{.rateHz = 4000}, test::Synthetic{.channels = 27},
                 test::Synthetic{.gestures = {"rest", "HC"}, .channels = 1});
    CAPTURE(settings.scale, settings.rateHz, settings.channels);
    const Model model = train(syntheticRecording(settings));
    CHECK(model.evaluation.balancedAccuracy().value() > 0.95);
    settings.seed = 2;
    CHECK(accuracyOn(model, syntheticRecording(settings)) > 0.95);
}

TEST_CASE("Labels that mean nothing score near chance on held-out repetitions, and far above it split at random") {
    // Each repetition has levels of its own, which a model can memorise but which say nothing about the gesture.
    Recording recording = syntheticRecording(
        {.gestures = std::vector<std::string>(4, "rest"), .channels = 12, .repetitions = 4, .spanS = 3});
    for (std::size_t span = 0; span < recording.info.spans.size(); ++span) {
        recording.info.spans[span].gesture = "g" + std::to_string(span % 4);
    }
    std::mt19937 random(3);
    std::vector<float> gains(recording.info.spans.size() * 12);
    std::ranges::generate(gains, [&] { return std::exp(std::normal_distribution<float>()(random)); });
    recording = changed(recording, [&](SampleIndex sample, std::size_t channel, float value) {
        return value * gains[static_cast<std::size_t>(sample / 3000) * 12 + channel];
    });
    CHECK(train(recording).evaluation.balancedAccuracy().value() < 0.55);
    CHECK(train(recording, {.split = Split::randomWindows}).evaluation.balancedAccuracy().value() > 0.85);
}

TEST_CASE("No repetition is on both sides of a fold, and each is tested once") {
    const Dataset dataset = datasetOf(syntheticRecording({.repetitions = 7, .spanS = 0.8}));
    const auto folds = makeFolds(dataset, Split::repetitions);
    CHECK(folds.size() == 5);
    std::multiset<int> tested;
    for (const auto& fold : folds) {
        std::set<int> heldOut;
        for (const int row : fold.test) {
            heldOut.insert(dataset.windows[static_cast<std::size_t>(row)].repetition);
        }
        CHECK(std::ranges::none_of(fold.train, [&](int row) {
            return heldOut.contains(dataset.windows[static_cast<std::size_t>(row)].repetition);
        }));
        tested.insert(heldOut.begin(), heldOut.end());
    }
    CHECK(tested.size() == 28);
    CHECK(std::set(tested.begin(), tested.end()).size() == 28);
}

TEST_CASE("No window spans a gap or comes from an excluded repetition") {
    Recording recording = syntheticRecording();
    recording.info.gaps = {{2113, 40}, {2190}};
    recording.info.spans[2].excluded = true;
    const Dataset dataset = datasetOf(recording);
    CHECK(std::ranges::none_of(dataset.windows, [](const Window& window) {
        return (window.end > 2113 && window.end - 200 < 2190) || (window.end > 3000 && window.end <= 4500);
    }));
    CHECK(std::ranges::count(dataset.windows, 2390, &Window::end) == 1);
}

TEST_CASE("Features computed in pieces are those of one unbroken run", "[threads]") {
    const Recording recording = syntheticRecording({.spanS = 8});
    const Dataset dataset = datasetOf(recording);
    std::size_t next = 0;
    float worst = 0;
    PipelineRunner(dataset.engine)
        .push(recording.read(0, recording.info.sampleCount), [&](SampleIndex end, runtime::Engine& engine) {
            if (next < dataset.windows.size() && dataset.windows[next].end == end) {
                const float* live = engine.features();
                for (const float value : dataset.features.row(next++)) {
                    worst = std::max(worst, std::abs(value - *live++));
                }
            }
        });
    CHECK(next == dataset.windows.size());
    CHECK(worst < 1e-3F);
}

TEST_CASE("With one repetition there is a model but no held-out figure") {
    const Model model = train(syntheticRecording({.repetitions = 1, .spanS = 3}));
    CHECK_FALSE(model.evaluation.balancedAccuracy());
    CHECK_THAT(join(textsOf(model.classifier->notes)), containsText("two repetitions"));
    CHECK(accuracyOn(model, syntheticRecording({.seed = 2})) > 0.9);
}

TEST_CASE("A flat channel is named and trained around") {
    const auto flatten = [](SampleIndex, std::size_t channel, float value) { return channel == 2 ? 0.25F : value; };
    const Model model = train(changed(syntheticRecording(), flatten));
    CHECK_THAT(join(textsOf(model.classifier->notes)), containsText("ch3 is flat"));
    CHECK(model.classifier->engine.channelMap == std::vector{0, 1, 3});
    CHECK(accuracyOn(model, syntheticRecording({.seed = 2})) > 0.9);
}

TEST_CASE("Envelope channels skip the band-pass and are told apart by amplitude") {
    const std::size_t envelopes = GENERATE(2U, 4U);
    Recording recording = changed(
        syntheticRecording({.rateHz = envelopes == 4 ? 100.0 : 1000.0, .spanS = 3}),
        [&](SampleIndex, std::size_t channel, float value) { return channel < envelopes ? std::abs(value) : value; });
    for (std::size_t channel = 0; channel < envelopes; ++channel) {
        recording.info.channels[channel].kind = SignalKind::envelope;
    }
    const Model model = train(recording);
    CHECK(model.classifier->engine.sections.empty() == (envelopes == 4));
    CHECK(model.evaluation.balancedAccuracy().value() > 0.9);
}

TEST_CASE("What cannot be trained is refused with its cause") {
    const Recording good = syntheticRecording();
    const auto both = [&](const test::Synthetic& other) {
        return trainModel(std::vector{good, syntheticRecording(other)}, loadPipeline("default"));
    };
    CHECK_THROWS_WITH(train(syntheticRecording({.gestures = {"HC"}})), containsText("only one gesture"));
    CHECK_THROWS_WITH(train(good, {{{"HO", "wave"}}}), containsText("no gesture \"wave\""));
    CHECK_THROWS_WITH(train(syntheticRecording({.spanS = 0.1})), containsText("shorter window"));
    CHECK_THROWS_WITH(train(syntheticRecording({.scale = 0})), containsText("is flat"));
    CHECK_THROWS_WITH(train(syntheticRecording({.rateHz = 40})), containsText("envelopes"));
    CHECK_THROWS_WITH(both({.channels = 5}), containsText("has 5 channels"));
    CHECK_THROWS_WITH(both({.rateHz = 2000}), containsText("2000 Hz"));
    CHECK_THROWS_WITH(both({}), containsText("same samples"));
}

TEST_CASE("A model knows its own training data, and the signal that it needs") {
    Recording recording = syntheticRecording();
    const Model model = train(recording);
    recording.name = "renamed.h5";
    CHECK(evaluateModel(model, {&recording, 1}).evaluation.split == Split::trainingData);
    CHECK_THROWS_WITH(accuracyOn(model, syntheticRecording({.channels = 3})), containsText("the model has 4 channels"));
    CHECK_THROWS_WITH(accuracyOn(model, syntheticRecording({.rateHz = 500})), containsText("the model has 1000 Hz"));
}

TEST_CASE("Channels may be renamed, but the same names in another order are refused") {
    const Recording training = syntheticRecording();
    const Model model = train(training);
    Recording later = syntheticRecording({.seed = 2});
    std::swap(later.info.channels[0].name, later.info.channels[2].name);
    CHECK_THROWS_WITH(accuracyOn(model, later), containsText("another order") && containsText("ch1, ch2, ch3, ch4"));
    CHECK_THROWS_WITH(trainModel(std::vector{training, later}, loadPipeline("default")), containsText("another order"));
    later.info.channels[0].name = "Brachioradialis";
    CHECK(accuracyOn(model, later) > 0.95);
}

TEST_CASE("Training stops when it is cancelled", "[threads]") {
    const Recording recording = syntheticRecording();
    std::stop_source stop;
    const Progress progress([&](double fraction, const std::string&) { return fraction > 0.4 && stop.request_stop(); },
                            stop.get_token());
    CHECK_THROWS_AS(trainModel({&recording, 1}, loadPipeline("default"), {}, progress), Cancelled);
}

TEST_CASE("The headline is the mean of the recalls, not of the windows") {
    const Evaluation evaluation{Split::repetitions,
                                {"a", "b", "c"},
                                {{0, 0}, {0, 1}},
                                {{0, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 1}, {0, 0, 1, 1}, {1, 0, 0, 0}}};
    CHECK(evaluation.confusion() == std::vector<std::vector<int>>{{3, 1, 0}, {1, 0, 0}, {0, 0, 0}});
    CHECK(evaluation.balancedAccuracy() == 0.375);
    CHECK(evaluation.foldAccuracies() == std::vector{0.5, 0.5});
}
