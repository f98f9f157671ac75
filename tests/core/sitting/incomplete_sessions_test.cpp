// Sessions whose gestures have uneven numbers of repetitions, as after a recording that was stopped early.
#include "core/base/error.h"
#include "core/export/export.h"
#include "core/protocol/cues.h"
#include "core/recording/session_file.h"
#include "core/report/report.h"
#include "core/sitting/quick_check.h"
#include "core/training/recalibrate.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/planted.h"

#include <random>

using namespace flexor;
using namespace flexor::test;

namespace {

/// Two channels of noise at 500 Hz, in which each gesture has a strength of its own.
Recording labelledNoise(std::vector<Span> spans, const std::vector<std::string>& gestures) {
    std::mt19937 random(1);
    std::normal_distribution<float> noise;
    std::vector<float> values;
    for (const Span& span : spans) {
        const auto strengths =
            plantedStrengths(static_cast<int>(std::ranges::find(gestures, span.gesture) - gestures.begin()));
        while (std::ssize(values) < 2 * span.end) {
            values.push_back(noise(random) * strengths[values.size() % 2]);
        }
    }
    return recordingInMemory("cut", {.rateHz = 500, .channels = {{"a"}, {"b"}}, .spans = std::move(spans)}, values);
}

/// Returns whether a model came of it. Each step either works or is refused with an Error.
bool goesThroughTheSitting(const Recording& recording, const Model& earlier) {
    const auto works = [](const auto& step) {
        try {
            step();
            return true;
        } catch (const Error&) {
            return false;
        }
    };
    const ScratchFolder folder;
    writeSession(folder / "cut", recording);
    const auto use = [&](const Model& model) {
        saveModel(model, folder / "model.h5");
        CHECK(loadModel(folder / "model.h5") == model);
        exportWarnings(model);
        const Report report =
            gatherReport(std::make_shared<Model>(model), folder / "model.h5", std::array{folder / "cut"});
        CHECK_FALSE(report.analysis->advice.empty());
    };
    works([&] { checkFit(earlier, recording); });
    works([&] { use(recalibrate(earlier, recording)); });
    std::optional<Model> model;
    if (works([&] { model = trainModel({&recording, 1}, loadPipeline("default")); })) {
        use(*model);
        CHECK_FALSE(evaluateModel(*model, {&recording, 1}).evaluation.predictions.empty());
    }
    return model.has_value();
}

} // namespace

TEST_CASE("A protocol that is cut off after any of its holds trains, or is refused in words") {
    const Protocol protocol = loadProtocol("basic");
    std::vector<Span> holds;
    for (const Cue& cue : cuesOf(protocol)) {
        if (cue.kind == CueKind::hold) {
            holds.push_back({500 * std::ssize(holds), 500 * (std::ssize(holds) + 1), cue.gesture, cue.repetition});
        }
    }
    const Recording whole = labelledNoise(holds, protocol.gestures);
    const Model earlier = trainModel({&whole, 1}, loadPipeline("default"));
    for (auto end = holds.begin() + 1; end != holds.end(); ++end) {
        CAPTURE(end - holds.begin());
        const bool twoGestures =
            std::any_of(holds.begin(), end, [&](const Span& hold) { return hold.gesture != holds[0].gesture; });
        CHECK(goesThroughTheSitting(labelledNoise({holds.begin(), end}, protocol.gestures), earlier) == twoGestures);
    }
}

TEST_CASE("Any layout of labels trains, or is refused in words") {
    const std::vector<std::string> gestures{"rest", "HO", "HC", "FP"};
    const Recording whole = labelledNoise({{0, 500, "rest"}, {500, 1000, "HO"}, {1000, 1500, "HC"}}, gestures);
    const Model earlier = trainModel({&whole, 1}, loadPipeline("default"));
    std::mt19937 random(1);
    int trained = 0;
    for (int layout = 0; layout < 60; ++layout) {
        CAPTURE(layout);
        std::vector<Span> spans;
        for (auto count = 1 + random() % 10; spans.size() < count;) {
            const auto upTo = [&random](unsigned highest) { return static_cast<int>(random() % (highest + 1)); };
            const SampleIndex start = (spans.empty() ? 0 : spans.back().end) + 100 * upTo(1);
            spans.push_back({start, start + 20 + upTo(600), gestures[at(upTo(3))], 1 + upTo(2), upTo(7) == 0});
        }
        trained += goesThroughTheSitting(labelledNoise(spans, gestures), earlier) ? 1 : 0;
    }
    CHECK(trained > 20);
}
