// The modified k nearest neighbours: an example counts for more if its own neighbours agree with it.
#include "core/runtime/neighbours.h"

#include "core/methods/points.h"

#include <algorithm>

namespace flexor {
namespace {

/// Lets distance decide where no neighbour is valid.
constexpr float leastValidity = 1e-4F;

float validityOf(const Points& points, std::size_t point, std::size_t neighbours) {
    std::vector<std::pair<float, std::size_t>> others;
    for (std::size_t other = 0; other < points.size(); ++other) {
        if (other != point) {
            others.emplace_back(squaredDistance(points.table.row(point), points.table.row(other)), other);
        }
    }
    const auto count = static_cast<std::ptrdiff_t>(std::min(neighbours, others.size()));
    std::partial_sort(others.begin(), others.begin() + count, others.end());
    const auto agreeing = std::count_if(others.begin(), others.begin() + count, [&](const auto& other) {
        return points.gestures[other.second] == points.gestures[point];
    });
    return std::max(leastValidity, static_cast<float>(agreeing) / static_cast<float>(count));
}

std::vector<FittedStep> fitNeighbours(const Method& method, const TrainingSet& set, const FitContext& context) {
    const Points points = pointsOf(set, method.integer("windows"));
    FittedStep step{
        "neighbours", {set.gestureCount, method.integer("k")}, {static_cast<float>(method.number("alpha"))}};
    step.ints.insert(step.ints.end(), points.gestures.begin(), points.gestures.end());
    for (std::size_t point = 0; point < points.size(); ++point) {
        context.progress.throwIfCancelled();
        step.floats.push_back(validityOf(points, point, static_cast<std::size_t>(method.integer("h"))));
    }
    step.floats.insert(step.floats.end(), points.table.values.begin(), points.table.values.end());
    return {points.scale, step};
}

} // namespace

std::vector<MethodInfo> neighbourClassifiers() {
    return {{Stage::classifier,
             "mknn",
             Message("Modified nearest neighbours (MkNN)"),
             {{"k", Message("Neighbours that vote"), 7.0, 1, runtime::mostNeighbours, true},
              {"h", Message("Neighbours that judge validity"), 10.0, 1, 1000, true},
              {"alpha", Message("Smoothing (alpha)"), 0.5, 0.001, 1000},
              windowsParameter(100)},
             fitNeighbours}};
}

} // namespace flexor
