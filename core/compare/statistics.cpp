#include "core/compare/statistics.h"

#include <algorithm>
#include <boost/math/special_functions/beta.hpp>
#include <cmath>
#include <numeric>

namespace flexor {
namespace {

double meanOf(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double scatterOf(std::span<const double> values) {
    const double mean = meanOf(values);
    return std::accumulate(values.begin(), values.end(), 0.0,
                           [mean](double sum, double value) { return sum + (value - mean) * (value - mean); });
}

/// The F-test of a sum of squares that is explained against one that is left.
Significance fTest(double explained, double explainedDegrees, double left, double leftDegrees) {
    constexpr double rounding = 1e-24;
    if (explained < rounding) {
        return {};
    }
    if (left < rounding) {
        return {INFINITY, 0};
    }
    return {explained / explainedDegrees / (left / leftDegrees),
            boost::math::ibeta(leftDegrees / 2, explainedDegrees / 2, left / (left + explained))};
}

} // namespace

double standardDeviation(std::span<const double> values) {
    return values.size() < 2 ? 0 : std::sqrt(scatterOf(values) / static_cast<double>(values.size() - 1));
}

std::optional<Significance> pairedTTest(std::span<const double> first, std::span<const double> second) {
    if (first.size() != second.size() || first.size() < 2) {
        return std::nullopt;
    }
    std::vector<double> differences;
    std::ranges::transform(first, second, std::back_inserter(differences), std::minus());
    const double mean = meanOf(differences);
    const auto count = static_cast<double>(differences.size());
    const Significance squared = fTest(count * mean * mean, 1, scatterOf(differences), count - 1);
    return Significance{std::copysign(std::sqrt(squared.statistic), mean), squared.p};
}

std::optional<Significance> analysisOfVariance(std::span<const std::vector<double>> groups) {
    std::vector<double> all;
    for (const auto& group : groups) {
        if (group.empty()) {
            return std::nullopt;
        }
        all.insert(all.end(), group.begin(), group.end());
    }
    if (groups.size() < 2 || all.size() == groups.size()) {
        return std::nullopt;
    }
    const double mean = meanOf(all);
    double between = 0;
    double within = 0;
    for (const auto& group : groups) {
        between += static_cast<double>(group.size()) * std::pow(meanOf(group) - mean, 2);
        within += scatterOf(group);
    }
    return fTest(between, static_cast<double>(groups.size() - 1), within,
                 static_cast<double>(all.size() - groups.size()));
}

} // namespace flexor
