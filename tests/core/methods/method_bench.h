// Runs one method by itself, with no filter before it.
#pragma once

#include "core/methods/method.h"

namespace flexor::test {

/// Numbers from `fixtures/published_parts.json`, by JSON pointer; see `reference/published_parts.py`.
const Json& reference(const std::string& pointer);
std::vector<float> referenceValues(const std::string& pointer);

/// A completed method from its JSON text. `field` is its key in a pipeline.
Method methodOf(const std::string& field, const std::string& json);

struct Measured {
    FeatureDesign design{};
    std::vector<float> values{};
    Notes notes{};
};

/// A feature of one window at 1 kHz, whose channels lie one after another.
Measured measured(const std::string& json, std::span<const float> window, std::size_t channels = 1);

/// Fits a projection or a classifier. Row k belongs to gesture k modulo `gestures`.
std::vector<FittedStep> fitted(Stage stage, const std::string& json, const Table& table, int gestures,
                               const FeatureDesign& features = {}, const Progress& progress = {});

/// Each row's likeliest gesture.
std::vector<int> decisionsOf(std::span<const FittedStep> steps, const Table& table);

/// Seeded, and the same with every standard library.
std::vector<float> gaussianNoise(std::size_t count, unsigned seed = 1);

/// Fails unless the sizes match and each value is within `tolerance` of the expected one, relatively or absolutely.
void checkClose(std::span<const float> values, std::span<const float> expected, double tolerance);

} // namespace flexor::test
