// The axes on which a model's windows can be plotted. Any thread.
#pragma once

#include "core/model/model.h"

namespace flexor {

struct Axis {
    std::string name{};
    std::vector<FittedStep> steps{}; ///< none for a feature as it is
    std::size_t output = 0;
};

enum class AxesKind { discriminant, principal, features };

/// Each list holds at least two axes, the most telling first.
struct PlotAxes {
    /// Those that part the most pairs of gestures, with rest in the middle. Two gestures have only one discriminant
    /// axis, so the first principal component follows it.
    std::vector<Axis> discriminant{};
    std::vector<Axis> principal{}; ///< of the features scaled to equal spread
    std::vector<Axis> features{};

    const std::vector<Axis>& of(AxesKind kind) const;
};

PlotAxes plotAxesOf(const Model& model);

/// The axis that parts two gestures best, and one along which their windows spread otherwise.
std::array<Axis, 2> axesParting(const Model& model, int gesture, int other);

/// A value for each row of features.
std::vector<float> valuesAlong(const Axis& axis, const Table& features);

} // namespace flexor
