// Finds how far a window may lie from its gesture before it counts as unfamiliar.
#include "core/base/quantile.h"
#include "core/base/ranges.h"
#include "core/methods/points.h"
#include "core/runtime/controller.h"
#include "core/training/fit_control.h"

#include <cmath>
#include <numeric>
#include <random>
#include <set>

// A Mahalanobis distance over all features would need their covariance in flash. On a few discriminant axes, the
// distance tells untrained gestures from trained ones as well, for a small share of the memory.

namespace flexor {
namespace {

/// Much more than a classifier takes: distances of later repetitions should resemble those of the training windows.
constexpr double shrinkage = 0.2;

/// Few gestures give few discriminant axes, which noise or hum could miss altogether. Random ones make up the number.
constexpr std::size_t fewestAxes = 8;

/// How much of a change of effort alone is overlooked.
constexpr float effortForgiven = 0.6F;

/// The limit, in multiples of the distance that nine in ten training windows stay within.
constexpr float margin = 3;

/// One repetition shows nothing of how repetitions differ.
constexpr float marginForOneRepetition = 4;

using Axis = std::vector<float>;

float dot(std::span<const float> a, std::span<const float> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0F);
}

Moments withOnly(Moments moments, std::span<const int> columns) {
    const std::size_t width = moments.means.columns;
    std::vector<bool> used(width, columns.empty());
    for (const int column : columns) {
        used[at(column)] = true;
    }
    for (std::size_t column = 0; column < width; ++column) {
        for (std::size_t row = 0; !used[column] && row < width; ++row) {
            moments.within.row(row)[column] = moments.within.row(column)[row] = 0;
        }
        for (std::size_t row = 0; !used[column] && row < moments.means.rows(); ++row) {
            moments.means.row(row)[column] = 0;
        }
    }
    return moments;
}

/// Scaled so that a gesture spreads by about 1 along it.
Axis randomAxis(const Moments& moments, std::mt19937& random) {
    Axis axis(moments.means.columns);
    for (std::size_t column = 0; column < axis.size(); ++column) {
        const float spread = std::sqrt(std::max(moments.within.row(column)[column], 0.0F));
        const bool varies = spread > 1e-5F * std::abs(moments.means.row(0)[column]) && spread > 1e-18F;
        axis[column] = varies ? (random() % 2 == 0 ? 1 : -1) / spread : 0;
    }
    float variance = 0;
    for (std::size_t column = 0; column < axis.size(); ++column) {
        variance += axis[column] * dot(axis, moments.within.row(column));
    }
    const float floor = static_cast<float>(shrinkage) * static_cast<float>(axis.size());
    std::ranges::for_each(axis, [&](float& weight) { weight /= std::sqrt(std::max(variance, floor)); });
    return axis;
}

/// Shortens the one direction in which all features move when the signal merely grows.
void forgiveEffort(std::vector<Axis>& axes, std::span<const FeatureColumn> columns) {
    auto responses = mapped(columns, &FeatureColumn::gainResponse);
    auto growth = mapped(axes, [&](const Axis& axis) { return dot(axis, responses); });
    const float squares = dot(growth, growth);
    for (std::size_t column = 0; squares > 1e-12F && column < columns.size(); ++column) {
        float along = 0;
        for (std::size_t axis = 0; axis < axes.size(); ++axis) {
            along += growth[axis] * axes[axis][column];
        }
        for (std::size_t axis = 0; axis < axes.size(); ++axis) {
            axes[axis][column] -= effortForgiven * along / squares * growth[axis];
        }
    }
}

FittedStep projectionOf(const Classifier& classifier, std::span<const int> usedColumns) {
    const Moments moments = withOnly(classifier.moments, usedColumns);
    const std::size_t width = moments.means.columns;
    FittedStep step = discriminantAxes(moments, shrinkage);
    const auto found = static_cast<std::size_t>(step.ints.front());
    std::vector<Axis> axes(found, Axis(width));
    for (std::size_t index = 0; index < width * found; ++index) {
        axes[index % found][index / found] = step.floats[width + found + index];
    }
    for (std::mt19937 random(1); axes.size() < std::min(fewestAxes, width);) {
        axes.push_back(randomAxis(moments, random));
    }
    forgiveEffort(axes, classifier.columns);

    step.ints = {static_cast<std::int32_t>(axes.size())};
    step.floats.resize(width);
    step.floats.resize(width + axes.size());
    for (std::size_t column = 0; column < width; ++column) {
        std::ranges::transform(axes, std::back_inserter(step.floats), [&](const Axis& axis) { return axis[column]; });
    }
    return step;
}

} // namespace

void fitNovelty(ControlLimits& limits, const Classifier& classifier, std::span<const int> usedColumns) {
    const FittedStep step = projectionOf(classifier, usedColumns);
    limits.axes = step.floats;
    limits.centres = applyTransforms({&step, 1}, classifier.moments.means);

    const Table places = applyTransforms({&step, 1}, classifier.examples.features);
    std::vector<std::vector<float>> distances(classifier.gestures.size());
    std::vector<std::set<int>> repetitions(classifier.gestures.size());
    for (std::size_t example = 0; example < places.rows(); ++example) {
        const auto gesture = static_cast<std::size_t>(classifier.examples.gestureOf(example));
        distances[gesture].push_back(std::sqrt(squaredDistance(places.row(example), limits.centres.row(gesture))));
        repetitions[gesture].insert(classifier.examples.windows[example].repetition);
    }
    auto radii = mapped(distances, [](const auto& own) { return quantile(own, 0.9); });
    // A gesture that happened to be very even in training will not stay so.
    const float least = std::max(0.8F * median(radii), 1.0F);
    for (std::size_t gesture = 0; gesture < radii.size(); ++gesture) {
        limits.gestureLimits.row(gesture)[runtime::farthest] =
            std::max(radii[gesture], least) * (repetitions[gesture].size() > 1 ? margin : marginForOneRepetition);
    }
}

} // namespace flexor
