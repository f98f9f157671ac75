// The level and the trend of signals that the electrode has already rectified and smoothed.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// The cube root of each channel's mean over the window; then, for each channel, by how much the cube root of its
/// smoothed value rose from the window's start to its end.
/// Floats: the share of the way to each sample that the smoothed value moves, and a factor for the rises.
extern const Operator envelopeOperator;

} // namespace flexor::runtime
