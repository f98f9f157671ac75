// Training windows as points, for the methods that work with distances. Any thread.
#pragma once

#include "core/methods/method.h"

namespace flexor {

struct Points {
    Table table{};
    std::vector<int> gestures{};
    int gestureCount = 0;
    FittedStep scale{}; ///< leads from the features to the points

    std::size_t size() const { return gestures.size(); }

    /// For each gesture, the places of its points.
    std::vector<std::vector<int>> byGesture() const;
};

/// At most `perGesture` windows of each gesture, evenly spread: neighbours overlap, so little is lost. They are
/// centred, and scaled by one factor to a mean variance of 1, so that no parameter depends on the signal's unit.
Points pointsOf(const TrainingSet& set, int perGesture);

/// `windows`, the `perGesture` above.
ParameterInfo windowsParameter(double standard);

float squaredDistance(std::span<const float> a, std::span<const float> b);

/// The Davies-Bouldin index of the gestures in the first 1, 2, ... columns. Lower is better separated.
std::vector<double> daviesBouldin(const Table& table, std::span<const int> gestures, int gestureCount);

} // namespace flexor
