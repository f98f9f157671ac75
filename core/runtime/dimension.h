// The correlation dimension, by the method of Grassberger and Procaccia. Any thread.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// The work grows with the square of the window, so longer ones (after decimation) are refused.
constexpr int32_t longestEmbeddedWindow = 8192;

/// For each channel, the slope of ln C(r) against ln r while the correlation sum C lies between two shares. At a level
/// above 0 it is taken of that level's wavelet detail, rebuilt to full length.
/// Ints: decimation, level, embedding dimension, delay. Floats: the two shares, then at a level above 0 the filters:
/// low and high for decomposition, low and high for reconstruction.
extern const Operator dimensionOperator;

} // namespace flexor::runtime
