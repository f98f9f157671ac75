// Turns a pipeline's filter and features into the engine's constants for given channels. Any thread.
#pragma once

#include "core/training/dataset.h"

namespace flexor {

/// Sets the engine, columns and used columns of a dataset whose rate and channels are set.
void planFrontEnd(Dataset& dataset, const Pipeline& pipeline, std::span<const int> channels);

} // namespace flexor
