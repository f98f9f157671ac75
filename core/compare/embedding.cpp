#include "core/compare/embedding.h"

#include "core/base/parallel.h"
#include "core/runtime/decimation.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace flexor {
namespace {

constexpr std::size_t dimensions = 5;
constexpr std::size_t radii = 4; ///< a half, one, one and a half and two deviations
constexpr std::size_t longestLag = 200;
constexpr std::size_t fewestInSubseries = 10;

using Grid = std::array<std::array<double, radii>, dimensions>;

/// The correlation sum by the maximum norm, for each dimension from 1 and each radius.
Grid correlationSums(std::span<const float> values) {
    Grid sums{};
    for (std::size_t first = 0; first < values.size(); ++first) {
        for (std::size_t second = first + 1; second < values.size(); ++second) {
            std::size_t radius = 0;
            for (std::size_t axis = 0; axis < dimensions && second + axis < values.size(); ++axis) {
                const float gap = std::abs(values[first + axis] - values[second + axis]);
                radius = std::max(radius, static_cast<std::size_t>(2 * gap));
                if (radius >= radii) {
                    break;
                }
                ++sums[axis][radius];
            }
        }
    }
    for (std::size_t axis = 0; axis < dimensions; ++axis) {
        const auto points = static_cast<double>(values.size() - axis);
        double within = 0;
        for (double& sum : sums[axis]) {
            within += sum;
            sum = 2 * within / (points * (points - 1));
        }
    }
    return sums;
}

/// How far every `lag`th value is from independent: C(m) - C(1)^m, summed over the subseries' mean of each series.
Grid dependenceAt(std::span<const std::vector<float>> series, std::size_t lag) {
    Grid dependence{};
    for (const auto& values : series) {
        for (std::size_t phase = 0; phase < lag; ++phase) {
            std::vector<float> subseries;
            for (std::size_t index = phase; index < values.size(); index += lag) {
                subseries.push_back(values[index]);
            }
            const Grid sums = correlationSums(subseries);
            for (std::size_t axis = 1; axis < dimensions; ++axis) {
                for (std::size_t radius = 0; radius < radii; ++radius) {
                    dependence[axis][radius] +=
                        (sums[axis][radius] - std::pow(sums[0][radius], axis + 1)) / static_cast<double>(lag);
                }
            }
        }
    }
    return dependence;
}

} // namespace

Embedding estimateEmbedding(std::span<const std::vector<float>> series, const Progress& progress) {
    std::vector standard(series.begin(), series.end());
    std::size_t lags = longestLag;
    for (auto& values : standard) {
        runtime::standardiseInPlace(values.data(), static_cast<std::int32_t>(values.size()));
        lags = std::min(lags, values.size() / fewestInSubseries);
    }
    std::vector<double> ranges(lags);
    std::vector<double> totals(lags);
    const auto work = [&](std::size_t index) {
        const Grid dependence = dependenceAt(standard, index + 1);
        double mean = 0;
        for (const auto& row : std::span(dependence).subspan(1)) {
            ranges[index] += std::ranges::max(row) - std::ranges::min(row);
            std::ranges::for_each(row, [&mean](double value) { mean += value / radii; });
        }
        totals[index] = ranges[index] + std::abs(mean);
    };
    parallelFor(lags, work, progress);
    std::size_t delay = 1;
    // A very smooth signal's range first rises.
    while (delay < lags && ranges[delay] >= ranges[delay - 1]) {
        ++delay;
    }
    while (delay < lags && ranges[delay] < ranges[delay - 1]) {
        ++delay;
    }
    const auto span = static_cast<double>(std::ranges::min_element(totals) - totals.begin() + 1);
    return {std::clamp(static_cast<int>(std::lround(span / static_cast<double>(delay))) + 1, 2, 64),
            static_cast<int>(delay)};
}

} // namespace flexor
