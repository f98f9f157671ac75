// Causal filtering of all channels at once by second-order sections.
#pragma once

#include <stdint.h>

namespace flexor::runtime {

/// b0, b1, b2, a1, a2.
constexpr int32_t sectionCoefficients = 5;

/// The floats that one sample of this many channels takes in this build, padding for vector instructions included.
int32_t strideFor(int32_t channels);

/// Filters `samples` rows of `stride` values; `to` may be `from`. `state` has 2 * stride floats a section, zero at
/// first.
void filter(const float* sections, int32_t sectionCount, float* state, const float* from, float* to, int32_t samples,
            int32_t stride);

} // namespace flexor::runtime
