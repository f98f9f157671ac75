// Detrended fluctuation analysis. Any thread.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// Each channel's scaling exponent: 0.5 for white noise, 1.5 for its running sum. Ints: decimation, then the sizes of
/// at least two boxes.
extern const Operator fluctuationOperator;

} // namespace flexor::runtime
