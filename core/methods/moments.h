// The gestures' means and their shared covariance, which discriminants, plots and recalibration all start from.
#pragma once

#include "core/methods/method.h"

#include <memory>

namespace flexor {

struct Moments {
    Table means{};  ///< a row for each gesture
    Table within{}; ///< the gestures' covariances, averaged with equal weight
    bool operator==(const Moments&) const = default;
};

/// Keeps the sums of products of each group of a training set, so that the folds and the searches inside them add
/// them up instead of computing them again. Any thread.
class ScatterCache {
public:
    explicit ScatterCache(const TrainingSet& whole);
    ~ScatterCache();
    ScatterCache(const ScatterCache&) = delete;
    ScatterCache& operator=(const ScatterCache&) = delete;

    struct Sums;
    Sums& sums() { return *sums_; }

private:
    std::unique_ptr<Sums> sums_;
};

Moments momentsOf(const TrainingSet& set);

/// An affine step onto at most gestures - 1 axes, the best at separating the gestures first. Along them each gesture
/// spreads by about 1, so distances there are Mahalanobis distances.
FittedStep discriminantAxes(const Moments& moments, double shrinkage = 0.02);

} // namespace flexor
