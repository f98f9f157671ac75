// Estimates how to embed a signal for the correlation dimension, by the C-C method. Any thread.
#pragma once

#include "core/base/progress.h"

#include <span>
#include <vector>

namespace flexor {

struct Embedding {
    int dimension = 2;
    int delay = 1; ///< in samples
};

/// Averages the method's statistics over the series, each of at least 40 values. The delay is the first minimum of the
/// statistic's range over radii, and the embedding spans the lag at which the values are nearest to independent.
Embedding estimateEmbedding(std::span<const std::vector<float>> series, const Progress& progress = {});

} // namespace flexor
