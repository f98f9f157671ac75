// Prepares one channel of a window for a feature: a lower rate, and a standard size. Any thread.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// The samples that decimate() leaves of a window; 0 for a factor that makes no sense.
int32_t decimatedLength(const Shape& shape, int32_t factor);

/// Averages each `factor` neighbours. Samples that fill no group are dropped at the old end. Returns the length.
int32_t decimate(const Input& input, int32_t channel, int32_t factor, float* decimated);

/// Gives the values a mean of 0 and a variance of 1. False, and all zeros, if they do not vary.
bool standardiseInPlace(float* values, int32_t count);

} // namespace flexor::runtime
