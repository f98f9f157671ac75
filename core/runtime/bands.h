// The spectrum's shape, from a bank of band-pass filters.
#pragma once

#include "operator.h"

namespace flexor::runtime {

constexpr int32_t sectionsPerBand = 2;

/// The logarithm of each channel's mean absolute value in each band, band after band.
/// Ints: the number of bands, then 1 to give the last band once more without the logarithm.
/// Floats: each band's sections, then any sections that the signal passes before all of them.
extern const Operator bandsOperator;

/// log(sums * factor) for each channel, with a floor far below the channels' mean, so that a flat one stays finite.
void logAmplitudes(const float* sums, int32_t channels, float factor, float* outputs);

} // namespace flexor::runtime
