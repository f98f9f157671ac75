// Scaling of the features, and the methods that leave them as they are.
#include "core/methods/method.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

std::vector<FittedStep> nothing(const Method& /*method*/, const TrainingSet& /*set*/, const FitContext& /*context*/) {
    return {};
}

/// A column that never varies becomes 0.
FittedStep scaleStep(std::span<const double> centres, std::span<const double> spreads) {
    FittedStep step{"scale"};
    for (const double centre : centres) {
        step.floats.push_back(static_cast<float>(centre));
    }
    for (std::size_t column = 0; column < spreads.size(); ++column) {
        const bool varies = spreads[column] > 1e-6 * std::abs(centres[column]) + 1e-35;
        step.floats.push_back(varies ? static_cast<float>(1 / spreads[column]) : 0);
    }
    return step;
}

std::vector<FittedStep> standardise(const Method& /*method*/, const TrainingSet& set, const FitContext& /*context*/) {
    std::vector<double> means(set.width());
    std::vector<double> spreads(set.width());
    for (std::size_t index = 0; index < set.size(); ++index) {
        const auto row = set.row(index);
        for (std::size_t column = 0; column < row.size(); ++column) {
            const double change = row[column] - means[column];
            means[column] += change / static_cast<double>(index + 1);
            spreads[column] += change * (row[column] - means[column]);
        }
    }
    for (double& spread : spreads) {
        spread = std::sqrt(spread / static_cast<double>(set.size()));
    }
    return {scaleStep(means, spreads)};
}

std::vector<FittedStep> toUnitRange(const Method& /*method*/, const TrainingSet& set, const FitContext& /*context*/) {
    std::vector<double> lows(set.row(0).begin(), set.row(0).end());
    std::vector<double> highs = lows;
    for (std::size_t index = 0; index < set.size(); ++index) {
        const auto row = set.row(index);
        for (std::size_t column = 0; column < row.size(); ++column) {
            lows[column] = std::min<double>(lows[column], row[column]);
            highs[column] = std::max<double>(highs[column], row[column]);
        }
    }
    std::ranges::transform(highs, lows, highs.begin(), std::minus());
    return {scaleStep(lows, highs)};
}

} // namespace

std::vector<MethodInfo> scalingMethods() {
    return {
        {Stage::scaling, "none", Message("None"), {}, nothing},
        {Stage::scaling, "standard", Message("Zero mean, unit variance"), {}, standardise},
        {Stage::scaling, "range", Message("From 0 to 1"), {}, toUnitRange},
        {Stage::projection, "none", Message("None"), {}, nothing},
    };
}

} // namespace flexor
