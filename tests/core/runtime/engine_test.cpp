#include "core/runtime/matrix_log.h"
#include "core/training/feature_design.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/synthetic.h"

#include <nlohmann/json.hpp>

#include <rapidcheck.h>

using namespace flexor;

namespace {

CompiledPipeline frontEnd(const Pipeline& pipeline, double rateHz) {
    Dataset dataset{rateHz, std::vector<Channel>(3)};
    designFeatures(dataset, pipeline, std::vector{0, 1, 2});
    return dataset.engine;
}

/// Each window's end, levels and features, pushed in blocks whose sizes go round.
std::vector<std::vector<float>> windowsOf(const CompiledPipeline& compiled, std::span<const float> values,
                                          const std::vector<std::size_t>& blockSamples) {
    std::vector<std::vector<float>> windows;
    PipelineRunner runner(compiled);
    for (std::size_t turn = 0; !values.empty(); ++turn) {
        const std::size_t count = std::min(values.size(), 3 * blockSamples[turn % blockSamples.size()]);
        runner.push(values.first(count), [&](SampleIndex end, runtime::Engine& engine) {
            auto& row = windows.emplace_back(1, static_cast<float>(end));
            std::copy_n(engine.levels(), 3, std::back_inserter(row));
            std::copy_n(engine.features(), engine.featureCount(), std::back_inserter(row));
        });
        values = values.subspan(count);
    }
    return windows;
}

} // namespace

TEST_CASE("The default pipeline's features are those that SciPy and NumPy compute") {
    const Json reference = readJsonFile(test::testFile("reference/default_features.json"));
    const std::vector<float> expected = reference.at("features");
    const auto last =
        windowsOf(frontEnd(loadPipeline("default"), 2000), reference.at("samples").get<std::vector<float>>(), {500})
            .back();
    REQUIRE(last.size() == 4 + expected.size());
    for (std::size_t index = 0; index < expected.size(); ++index) {
        CAPTURE(index);
        CHECK(last[4 + index] == Approx(expected[index]).margin(4e-3));
    }
}

TEST_CASE("The matrix logarithm follows the closed form, and stays finite for a singular matrix") {
    // [[a, b], [b, a]] has the eigenvalues a + b and a - b.
    const float b = GENERATE(0.0F, 0.5F, -0.8F, 1.0F);
    const std::array<float, 3> matrix = {3e-10F, 3e-10F * b, 3e-10F};
    std::array<float, 3> result{};
    std::array<float, runtime::matrixLogScratch(2)> scratch{};
    runtime::matrixLog(matrix.data(), 2, 1e10F, result.data(), scratch.data());
    CHECK(result[0] + result[1] == Approx(std::log(3 * (1 + b))).margin(0.01));
    CHECK(result[0] - result[1] == Approx(std::log(3 * std::max(1 - b, 1e-3F))).margin(b < 1 ? 0.01 : 0.2));
}

TEST_CASE("Windows hold exactly their own samples, whatever the window, the step and the blocks") {
    const auto values =
        test::syntheticRecording({.gestures = {"HC"}, .channels = 3, .repetitions = 1, .spanS = 0.7}).read(0, 700);
    Pipeline pipeline = loadPipeline("default");
    pipeline.filter = {0, 0};
    pipeline.features.push_back(loadPipeline("hudgins-lda").features.front());
    CHECK(rc::check([&] {
        pipeline.windowMs = *rc::gen::inRange(10, 300);
        pipeline.stepMs = *rc::gen::inRange(5, 300);
        const auto blocks =
            *rc::gen::nonEmpty(rc::gen::container<std::vector<std::size_t>>(rc::gen::inRange<std::size_t>(1, 150)));
        const CompiledPipeline compiled = frontEnd(pipeline, 1000);
        const auto windows = windowsOf(compiled, values, blocks);
        RC_ASSERT(bool{windows == windowsOf(compiled, values, {700})});
        RC_ASSERT(static_cast<int>(windows.size()) == (700 - compiled.windowSamples) / compiled.stepSamples + 1);
        for (const auto& window : windows) {
            const auto end = static_cast<std::size_t>(window[0]);
            double sum = 0;
            for (std::size_t sample = end - static_cast<std::size_t>(compiled.windowSamples); sample < end; ++sample) {
                sum += std::abs(values[3 * sample + 2] - values[2]);
            }
            RC_ASSERT(std::abs(window[3] * pipeline.windowMs / sum - 1) < 1e-4);
        }
    }));
}

TEST_CASE("A value that is not finite marks its own windows and no others, and silence gives no NaN") {
    const Recording training = test::syntheticRecording();
    const Model model = trainModel({&training, 1}, loadPipeline("default"));
    const float fault =
        GENERATE(std::numeric_limits<float>::quiet_NaN(), -std::numeric_limits<float>::infinity(), 3e38F);
    auto values = test::syntheticRecording({.seed = 2}).read(0, 3000);
    std::fill_n(values.begin(), 4 * 600, 0.0F);
    values[4 * 2000 + 1] = fault;
    PipelineRunner(model.classifier->engine).push(values, [&](SampleIndex end, runtime::Engine& engine) {
        const auto decision = engine.decide();
        CAPTURE(end);
        CHECK(decision.sound == (end <= 2000 || end > 2200));
        CHECK((decision.confidence >= 0 && decision.confidence <= 1));
        CHECK((end <= 2200 || model.classifier->gestures[static_cast<std::size_t>(decision.gesture)] == "HO"));
    });
}
