// One level of a discrete wavelet transform, with the ends mirrored as in MATLAB and PyWavelets. Any thread.
#pragma once

#include <stdint.h>

namespace flexor::runtime {

constexpr int32_t deepestLevel = 8;

/// Filters have an even number of taps, 64 at most.
bool isTapCount(int32_t taps);

/// The coefficients in each band after `level` splits.
int32_t bandLength(int32_t length, int32_t taps, int32_t level);

/// The floats of scratch memory that analyse() and keepDetail() need for this length and all deeper levels.
int32_t bankScratch(int32_t length, int32_t taps);

/// Filters `values` and keeps every other result: bandLength(length, taps, 1) of them. `band` may be `values`.
void analyse(const float* filter, int32_t taps, const float* values, int32_t length, float* band, float* scratch);

/// Replaces the values by their detail at `level`, rebuilt to full length; level 0 changes nothing. `filters` holds low
/// and high for decomposition, then for reconstruction. `values` needs room for `taps` more floats.
void keepDetail(const float* filters, int32_t taps, int32_t level, float* values, int32_t length, float* scratch);

} // namespace flexor::runtime
