// Turns a pipeline's filter and features into the engine's constants for given channels. Any thread.
#pragma once

#include "core/training/dataset.h"

namespace flexor {

/// All columns but those of an envelope channel that are not amplitudes.
std::vector<int> usableColumns(std::span<const FeatureColumn> columns, const CompiledPipeline& engine);

/// Sets the engine, columns and used columns of a dataset whose rate and channels are set.
void designFeatures(Dataset& dataset, const Pipeline& pipeline, std::span<const int> channels);

} // namespace flexor
