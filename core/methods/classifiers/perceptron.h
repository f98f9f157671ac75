// The objective that a multilayer perceptron is trained on. Any thread.
#pragma once

#include "core/methods/points.h"

namespace flexor {

/// The mean cross-entropy of the points at `places`, for a step of the operator "network". Fills `gradient`, which is
/// laid out like the step's floats, unless it is empty.
double networkLoss(const FittedStep& network, const Points& points, std::span<const int> places,
                   std::span<float> gradient = {});

} // namespace flexor
