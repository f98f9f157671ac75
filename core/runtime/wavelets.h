// Features of a window's wavelet bands. Any thread.
// Floats, for both operators: the low-pass, then the high-pass decomposition filter.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// Which bands are described, level after level and low before high. Model files store these numbers.
enum class Bands : int32_t {
    pyramid, ///< each level's approximation and detail
    tree,    ///< every packet node below the root
    leaves,  ///< the packet nodes of the last level
    count,
};

/// Statistics of each band of each channel. Ints: decimation, level, bands, then the statistics.
extern const Operator waveletOperator;

/// Each packet leaf's energy as a share. Ints: decimation, level, and 1 for a share of that band in all channels or 0
/// for a share of that channel in all bands.
extern const Operator bandShareOperator;

} // namespace flexor::runtime
