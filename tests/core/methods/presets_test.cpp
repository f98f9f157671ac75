#include "core/methods/operators.h"
#include "core/training/train.h"
#include "tests/core/methods/method_bench.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/synthetic.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

using namespace flexor;
using namespace flexor::test;

namespace {

/// Where the training windows of the first repetition of a gesture start, in samples from its cue.
std::vector<SampleIndex> trainingStarts(const Recording& recording, const Method& segmentation,
                                        const std::string& gesture) {
    Pipeline pipeline = loadPipeline("hudgins-lda");
    pipeline.stepMs = 10;
    pipeline.segmentation = segmentation;
    const Dataset dataset = extractDataset({&recording, 1}, completed(pipeline));
    std::vector<SampleIndex> starts;
    for (std::size_t index = 0; index < dataset.windows.size(); ++index) {
        const Repetition& repetition = dataset.repetitionOf(index);
        if (dataset.windows[index].trains && repetition.number == 1 &&
            dataset.gestures[static_cast<std::size_t>(repetition.gesture)] == gesture) {
            starts.push_back(dataset.windows[index].end - 200 - repetition.start);
        }
    }
    return starts;
}

/// Runs a step on seeded noise if its prepare() accepts it, and checks that it keeps within its memory.
std::vector<float> runIfAccepted(const FittedStep& step, const runtime::Shape& shape) {
    constexpr float untouched = 12345;
    const runtime::Operator* op = findOperator(step.op).op;
    const runtime::Constants constants{step.ints.data(), static_cast<int>(step.ints.size()), step.floats.data(),
                                       static_cast<int>(step.floats.size())};
    runtime::Needs needs{};
    if (!op->prepare(constants, shape, needs) || needs.outputs < 1 || needs.outputs + needs.scratch > 1'000'000) {
        return {};
    }
    const int count = shape.inputs + shape.channels * shape.windowSamples;
    const auto input = gaussianNoise(static_cast<std::size_t>(count));
    std::vector outputs(static_cast<std::size_t>(needs.outputs) + 1, untouched);
    std::vector scratch(static_cast<std::size_t>(needs.scratch) + 1, untouched);
    op->apply(constants, {shape, input.data()}, outputs.data(), scratch.data());
    REQUIRE(std::ranges::count(outputs, untouched) == 1);
    REQUIRE((outputs.back() == untouched && scratch.back() == untouched));
    outputs.pop_back();
    return outputs;
}

void damage(const FittedStep& step, const runtime::Shape& shape) {
    CAPTURE(step.op);
    runIfAccepted(step, shape);
    for (std::size_t place = 0; place < std::min<std::size_t>(step.ints.size(), 12); ++place) {
        for (const int value : {INT32_MIN, -1, 0, 1, 2, 8, step.ints[place] - 1, step.ints[place] + 1, 70, INT32_MAX}) {
            CAPTURE(place, value);
            FittedStep damaged = step;
            damaged.ints[place] = value;
            runIfAccepted(damaged, shape);
        }
        runIfAccepted({step.op, {step.ints.begin(), step.ints.begin() + static_cast<int>(place)}, step.floats}, shape);
    }
    runIfAccepted({step.op, step.ints}, shape);
}

} // namespace

TEST_CASE("Every preset trains at a low and a high rate, with and without rest") {
    const Recording slow = syntheticRecording({.rateHz = 200});
    const Recording fast =
        syntheticRecording({.gestures = {"HO", "HC"}, .channels = 2, .rateHz = 4000, .repetitions = 2});
    for (const auto& preset : comparablePresets()) {
        // The recordings are white noise of different strengths, in which these two see no difference.
        const bool blind = preset.id == "rwpe-svm" || preset.id == "wavelet-cd";
        for (const Recording* recording : {&slow, &fast}) {
            CAPTURE(preset.id, recording->info.rateHz);
            const Model model = trainModel({recording, 1}, preset);
            CHECK(model.evaluation.balancedAccuracy().value() > (blind ? 0.2 : 0.9));
            CHECK((recording != &slow || model.evaluation.recalls()[0].value() > 0.9));
        }
    }
}

TEST_CASE("Any projection combines with any classifier") {
    const Recording recording = syntheticRecording({.repetitions = 2, .spanS = 1});
    Pipeline pipeline = loadPipeline("hudgins-lda");
    pipeline.features = {methodOf("features", R"({"type": "wpt", "level": 2, "statistics": "log-energy"})")};
    for (const auto& projection : allMethods()) {
        for (const auto& classifier : allMethods()) {
            if (projection.stage == Stage::projection && classifier.stage == Stage::classifier &&
                classifier.type != "two-site") {
                CAPTURE(projection.type, classifier.type);
                pipeline.projection = {projection.type};
                pipeline.classifier = {classifier.type};
                CHECK(trainModel({&recording, 1}, pipeline).evaluation.balancedAccuracy().value() > 0.6);
            }
        }
    }
}

TEST_CASE("Both onset detectors find a late start, in any unit") {
    const float scale = GENERATE(1e-6F, 100.0F);
    const Recording plain = syntheticRecording({.gestures = {"rest", "HO"}, .spanS = 4, .scale = scale});
    const Span span = plain.info.spans[1];
    const auto quiet = plain.read(0, span.end - span.start);
    const Recording late = changed(plain, [&](SampleIndex sample, std::size_t channel, float value) {
        const bool idle =
            sample >= span.start && sample < span.end && (sample < span.start + 900 || sample >= span.end - 600);
        return idle ? quiet[static_cast<std::size_t>(sample - span.start) * 4 + channel] : value;
    });
    const auto fromEnergy = trainingStarts(late, {"energy-onset"}, "HO");
    CHECK(static_cast<double>(fromEnergy.front()) == Approx(915).margin(20));
    CHECK(trainingStarts(late, {"energy-onset", {{"segments", "locked"}}}, "HO") == std::vector{fromEnergy.front()});
    const auto steady = trainingStarts(late, {"envelope-onset"}, "HO");
    CHECK(static_cast<double>(steady.front()) == Approx(1050).margin(150));
    CHECK(static_cast<double>(steady.back() + 200) == Approx(3250).margin(150));
}

TEST_CASE("A kernel with damaged counts is refused, or keeps within its memory") {
    for (const std::string type : {"mav", "mdf", "stft", "ar", "tvar", "dfa", "dwt", "wpt", "rfbe", "cd"}) {
        damage(measured('"' + type + '"', gaussianNoise(128), 2).design.step, {2, 2, 64, 0});
    }
    const Table table{3, gaussianNoise(90)};
    for (const std::string type : {"svm", "svm-ensemble", "mlp", "mknn", "sugeno", "gk"}) {
        Table flowing = table;
        for (const auto& step : fitted(Stage::classifier, '"' + type + '"', table, 3)) {
            damage(step, {0, 0, 0, static_cast<int>(flowing.columns)});
            flowing = applyTransforms({&step, 1}, flowing);
        }
    }
}

TEST_CASE("Steps as version 1 stored them still give what they gave then") {
    const Json stored = readJsonFile(testFile("fixtures/v1/published-steps.json"));
    REQUIRE(stored.size() == 15);
    for (const auto& item : stored) {
        const FittedStep step{item["kernel"], item["ints"], item["floats"]};
        CAPTURE(step.op);
        const int inputs = item["inputs"];
        checkClose(runIfAccepted(step, inputs > 0 ? runtime::Shape{0, 0, 0, inputs} : runtime::Shape{2, 2, 32, 0}),
                   item["outputs"].get<std::vector<float>>(), 1e-4);
    }
}
