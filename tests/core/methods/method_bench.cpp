#include "tests/core/methods/method_bench.h"

#include "core/methods/operators.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <nlohmann/json.hpp>

#include <numbers>
#include <random>

namespace flexor::test {

const Json& reference(const std::string& pointer) {
    static const Json all = readJsonFile(testFile("fixtures/published_parts.json"));
    return all.at(Json::json_pointer(pointer));
}

std::vector<float> referenceValues(const std::string& pointer) {
    return reference(pointer).get<std::vector<float>>();
}

Method methodOf(const std::string& field, const std::string& json) {
    const bool isFeature = field == "features";
    const std::string text = isFeature ? json + "]" : R"("mav"], ")" + field + "\": " + json;
    const Pipeline pipeline = pipelineFromJson(parseJson(R"({"features": [)" + text + "}", "test"), "test");
    return isFeature ? pipeline.features[0] : field == "projection" ? pipeline.projection : pipeline.classifier;
}

Measured measured(const std::string& json, std::span<const float> window, std::size_t channels) {
    const Method method = methodOf("features", json);
    const std::vector<Channel> described(channels, Channel{"ch"});
    const auto count = static_cast<int>(channels);
    const runtime::Shape shape{count, count, static_cast<int>(window.size() / channels), 0};
    Measured result;
    result.design = std::get<FeatureMaker>(findMethod(Stage::feature, method.type).work)(
        method, {1000, shape.windowSamples, described, {0, 0}, result.notes});
    const FittedStep& step = result.design.step;
    const runtime::Operator* op = findOperator(step.op).op;
    const runtime::Constants constants{step.ints.data(), static_cast<int>(step.ints.size()), step.floats.data(),
                                       static_cast<int>(step.floats.size())};
    runtime::Needs needs{};
    REQUIRE(op->prepare(constants, shape, needs));
    REQUIRE(needs.outputs == std::ssize(result.design.columns));
    result.values.resize(result.design.columns.size());
    std::vector<float> scratch(static_cast<std::size_t>(needs.scratch), NAN);
    op->apply(constants, {shape, window.data()}, result.values.data(), scratch.data());
    return result;
}

std::vector<FittedStep> fitted(Stage stage, const std::string& json, const Table& table, int gestures,
                               const FeatureDesign& features, const Progress& progress) {
    TrainingSet set{&table, {}, {}, std::vector<int>(table.rows()), gestures, features.columns};
    for (int row = 0; row < static_cast<int>(table.rows()); ++row) {
        set.rows.push_back(row);
        set.gestures.push_back(row % gestures);
    }
    const Method method = methodOf(stage == Stage::projection ? "projection" : "classifier", json);
    Notes notes;
    return std::get<Fitter>(findMethod(stage, method.type).work)(method, set, {progress, notes, {&features.step, 1}});
}

std::vector<int> decisionsOf(std::span<const FittedStep> steps, const Table& table) {
    const Table scores = applyTransforms(steps, table);
    std::vector<int> decisions;
    for (std::size_t index = 0; index < scores.rows(); ++index) {
        const auto row = scores.row(index);
        decisions.push_back(static_cast<int>(std::ranges::max_element(row) - row.begin()));
    }
    return decisions;
}

std::vector<float> gaussianNoise(std::size_t count, unsigned seed) {
    std::mt19937 random(seed);
    const auto uniform = [&random] { return (static_cast<double>(random()) + 0.5) * 0x1p-32; };
    std::vector<float> values(count);
    for (float& value : values) {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        value = static_cast<float>(radius * std::cos(2 * std::numbers::pi * uniform()));
    }
    return values;
}

void checkClose(std::span<const float> values, std::span<const float> expected, double tolerance) {
    REQUIRE(values.size() == expected.size());
    for (std::size_t index = 0; index < values.size(); ++index) {
        CAPTURE(index);
        REQUIRE(values[index] == Approx(expected[index]).epsilon(tolerance).margin(tolerance));
    }
}

} // namespace flexor::test
