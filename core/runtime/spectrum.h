// Features of a window's Fourier transform. Any thread.
// For both operators the first int is the transform's size, a power of two, and the floats start with that many: the
// cosine and the sine of -2 pi k / size, for each k below half the size.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// Model files store these numbers.
enum class SpectralMeasure : int32_t { meanFrequency, medianFrequency, peakFrequency, meanPower, totalPower, count };

/// One measure of each channel's periodogram. Further ints: the measure. Further floats: a bin's width in Hz.
extern const Operator spectrumOperator;

/// The RMS magnitude in each band of each segment of each channel. Further ints: segments, their length, the samples
/// from one to the next, then each band's first bin and the end of the last band. Further floats: the taper.
extern const Operator shortTimeSpectrumOperator;

} // namespace flexor::runtime
