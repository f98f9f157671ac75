// The waveform's shape on each channel, and how channels move together. x is the signal in a band of its own, d its
// difference over a short lag, and dd the difference of d.
#pragma once

#include "operator.h"

namespace flexor::runtime {

constexpr int32_t detailsPerChannel = 9;
constexpr int32_t largestGroup = 16;

/// Ints: the lag in samples, then the first channel and the size of each group. Floats: the band's sections.
/// Outputs, each for all channels: log mean absolute x, d and dd; then for x and again for d the zero-crossing rate,
/// the asymmetry mean(x|x|)/mean(x²) and the peakedness log(mean(|x|)²/mean(x²)). Then for each group, packed: half the
/// matrix logarithm of the covariance of x, the same of d, and Fisher's z of the correlations of x.
extern const Operator waveformOperator;

} // namespace flexor::runtime
