#include "core/training/recalibrate.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/models.h"
#include "tests/support/synthetic.h"

#include <nlohmann/json.hpp>

#include <cmath>

using namespace flexor;

namespace {

Recording syntheticEnvelopes(test::Synthetic settings = {}) {
    settings.spanS = 3;
    return test::asEnvelopes(test::syntheticRecording(settings), settings.channels);
}

} // namespace

TEST_CASE("Envelopes are learnt by their own methods in any unit, at any rate and with any number of channels") {
    auto settings =
        GENERATE(test::Synthetic{}, test::Synthetic{.scale = 1e-8F}, test::Synthetic{.scale = 1e4F},
                 test::Synthetic{.rateHz = 50}, test::Synthetic{.channels = 20}, test::Synthetic{.repetitions = 1},
                 test::Synthetic{.gestures = {"HO", "HC"}}, test::Synthetic{.gestures = {"rest", "HC"}, .channels = 1});
    CAPTURE(settings.scale, settings.rateHz, settings.channels, settings.repetitions, settings.gestures);
    const Model model = trainModel(std::vector{syntheticEnvelopes(settings)}, loadPipeline("default"));
    CHECK(model.classifier->pipeline.classifier.type == "kernel-student");
    settings.seed = 2;
    CHECK(test::accuracyOn(model, syntheticEnvelopes(settings)) > 0.95);
}

TEST_CASE("The methods for envelopes serve only if every channel in use is one") {
    const std::vector mixed{test::asEnvelopes(test::syntheticRecording({.spanS = 3}), 3)};
    const Pipeline pipeline = loadPipeline("default");
    CHECK(pipelineFromJson(pipelineToJson(pipeline), "a file") == pipeline);
    const Model all = trainModel(mixed, pipeline);
    CHECK(all.classifier->pipeline == pipeline);
    CHECK(all.evaluation.balancedAccuracy().value() > 0.95);
    CHECK(trainModel(mixed, pipeline, {{.channels = {0, 1, 2}}}).classifier->pipeline.features ==
          pipeline.envelopes.value().features);
}

TEST_CASE("The level and the trend of a ramp are those of its formula") {
    // Smoothing over 20 ms delays a ramp by that long, less half a sample.
    Recording ramp = test::changed(syntheticEnvelopes({.channels = 1}),
                                   [](SampleIndex sample, std::size_t, float) { return static_cast<float>(sample); });
    const Dataset dataset = extractDataset({&ramp, 1}, forChannels(loadPipeline("default"), ramp.info.channels));
    const auto last = static_cast<double>(dataset.windows[20].end - 1);
    CHECK(dataset.features.row(20)[0] == Approx(std::cbrt(last - 99.5)));
    CHECK(dataset.features.row(20)[1] == Approx(3 * (std::cbrt(last - 19.5) - std::cbrt(last - 219.5))).epsilon(1e-3));
}

TEST_CASE("A contraction is learnt with its rise and its fall, but without the time to react") {
    Recording late = syntheticEnvelopes({.gestures = {"rest", "HC"}, .channels = 1});
    for (Span& span : late.info.spans) {
        span.start = std::max<SampleIndex>(0, span.start - 600);
        span.end -= 600;
    }
    const Dataset dataset = extractDataset({&late, 1}, forChannels(loadPipeline("default"), late.info.channels));
    for (std::size_t index = 0; index < dataset.windows.size(); ++index) {
        const Window& window = dataset.windows[index];
        const SampleIndex sinceCue = window.end - dataset.repetitionOf(index).start;
        CAPTURE(window.repetition, sinceCue);
        if (window.repetition > 0 && (sinceCue <= 600 || sinceCue >= 800)) {
            CHECK(window.trains == (sinceCue >= 800));
        }
    }
}

TEST_CASE("An envelope model recalibrates, also one of 1.1.0, which had no methods for envelopes") {
    Pipeline pipeline = loadPipeline("default");
    if (GENERATE(false, true)) {
        pipeline.envelopes.reset();
    }
    const test::ScratchFolder folder;
    saveModel(trainModel(std::vector{syntheticEnvelopes({.channels = 6})}, pipeline), folder / "model.h5");
    const Model model = loadModel(folder / "model.h5");
    const Recording turned = syntheticEnvelopes({.channels = 6, .seed = 2, .rotation = 2});
    CHECK(test::accuracyOn(model, turned) < 0.6);
    const Model updated =
        recalibrate(model, syntheticEnvelopes({.channels = 6, .repetitions = 1, .seed = 3, .rotation = 2}));
    CHECK(updated.classifier->pipeline == model.classifier->pipeline);
    CHECK(test::accuracyOn(updated, turned) > 0.95);
}
