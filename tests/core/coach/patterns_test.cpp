#include "core/base/quantile.h"
#include "core/base/ranges.h"
#include "core/coach/axes.h"
#include "core/coach/patterns.h"
#include "core/import/import.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/planted.h"

#include <cmath>

using namespace flexor;
using namespace flexor::test;

namespace {

/// FS is made like FP, but for these factors on channels 3 and 6.
Model modelWithTwins(float third, float sixth) {
    const Recording recording = plantedRecording({.change = [=](const Span& span, std::vector<float>& strengths) {
        if (span.gesture == "FS") {
            strengths = plantedStrengths(3);
            strengths[2] *= third;
            strengths[5] *= sixth;
        }
    }});
    return trainModel({&recording, 1}, loadPipeline("default"), {.split = Split::none});
}

std::vector<float> examplesOf(const Model& model, const std::vector<float>& values, int gesture) {
    std::vector<float> own;
    for (std::size_t example = 0; example < values.size(); ++example) {
        if (model.classifier->examples.gestureOf(example) == gesture) {
            own.push_back(values[example]);
        }
    }
    return own;
}

} // namespace

TEST_CASE("A muscle pattern runs from rest to the strongest gesture on each channel") {
    const MusclePatterns patterns(*modelWithTwins(1, 1).classifier);
    const std::vector<float> open = patterns.of(1); // planted as 3, 1.5 and 0.5 over a rest of 0.1
    CHECK(open[0] == 1);
    CHECK(open[1] == Approx(1.4 / 2.9).margin(0.03));
    CHECK(open[2] == Approx(0.4 / 2.9).margin(0.02));
    CHECK(patterns.of(0) == std::vector<float>(6, 0));
    CHECK(patterns.of(std::vector{1.0F}).empty());
}

TEST_CASE("The coach names the electrodes at which two gestures differ, or says that none does") {
    const auto difference = [](const Model& model) {
        return std::string(describeDifference(*model.classifier, 3, 4, model.classifier->gestures));
    };
    CHECK_THAT(difference(modelWithTwins(0.5F, 1.5F)),
               containsText("FP is 2.0 times as strong at ch3. FS is 1.5 times as strong at ch6."));
    CHECK_THAT(difference(modelWithTwins(1, 1.05F)), containsText("No electrode is clearly stronger"));
}

TEST_CASE("The first axes part the gestures and leave rest among them, and a pair has an axis of its own") {
    const Model model = modelWithTwins(1, 1.6F);
    const Table& features = model.classifier->examples.features;
    const PlotAxes axes = plotAxesOf(model);
    for (const std::size_t axis : {0U, 1U}) {
        const auto values = valuesAlong(axes.discriminant[axis], features);
        const auto centres =
            mapped(std::array{1, 2, 3, 4}, [&](int gesture) { return median(examplesOf(model, values, gesture)); });
        CHECK(median(examplesOf(model, values, 0)) > std::ranges::min(centres));
        CHECK(median(examplesOf(model, values, 0)) < std::ranges::max(centres));
    }
    const auto between = valuesAlong(axesParting(model, 3, 4).front(), features);
    CHECK(std::ranges::max(examplesOf(model, between, 3)) < std::ranges::min(examplesOf(model, between, 4)));
}

TEST_CASE("Where the coach says that a confused gesture is stronger, it is so in later real recordings too") {
    int claims = 0;
    int held = 0;
    for (const auto& [name, rateHz] : {std::pair("combined", 200.0), {"untidy", 200.0}, {"eleven-gestures", 1000.0}}) {
        const auto data = sharedFile(std::string("data/") + name);
        SKIP_UNLESS(data, "the public recordings are not there");
        for (const auto& subject : std::filesystem::directory_iterator(*data)) {
            const Recording first = openRecording(subject.path() / "train.csv.gz", {.rateHz = rateHz});
            const Recording later = openRecording(subject.path() / "test.csv.gz", {.rateHz = rateHz});
            const Model model = trainModel({&first, 1}, loadPipeline("default"));
            const Dataset today = datasetFor(*model.classifier, {&later, 1});
            const auto levelOf = [&](int gesture, int channel) {
                std::vector<float> levels;
                for (std::size_t window = 0; window < today.windows.size(); ++window) {
                    if (today.gestureOf(window) == gesture) {
                        levels.push_back(today.levels.row(window)[at(channel)]);
                    }
                }
                return median(levels);
            };
            const auto confusion = model.evaluation.confusion();
            for (int one = 1; one < std::ssize(confusion); ++one) {
                for (int other = 1; other < std::ssize(confusion); ++other) {
                    const bool confused = 16 * (confusion[at(one)][at(other)] + confusion[at(other)][at(one)]) >
                                          confusion[at(one)][at(one)];
                    if (const auto contrast = whereStronger(*model.classifier, one, other); contrast && confused) {
                        ++claims;
                        held += levelOf(one, contrast->channel) > levelOf(other, contrast->channel) ? 1 : 0;
                    }
                }
            }
        }
    }
    CAPTURE(claims, held);
    CHECK(claims > 20);
    CHECK(held > 0.85 * claims);
}
