// Scores by the nearest stored examples. Any thread.
#pragma once

#include "operator.h"

namespace flexor::runtime {

constexpr int32_t mostNeighbours = 64;

/// Each of the k nearest examples gives its gesture validity / (distance + alpha); the sums are scaled to add up to 1.
/// Ints: gestures, k, then each example's gesture. Floats: alpha, each example's validity, then the examples.
extern const Operator neighboursOperator;

} // namespace flexor::runtime
