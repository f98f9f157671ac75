// Turns a pipeline's filter and features into the engine's constants for given channels. Any thread.
#pragma once

#include "core/training/dataset.h"

namespace flexor {

/// The pipeline with the methods that suit the recordings' channels: see forChannels().
Pipeline forRecordings(Pipeline pipeline, std::span<const Recording> recordings, const Subset& subset);

/// A warning if the recording begins with envelopes on channels that are marked as raw EMG.
Notes checkKinds(const Recording& recording);

/// All columns but those of an envelope channel that are not amplitudes.
std::vector<int> usableColumns(std::span<const FeatureColumn> columns, const CompiledPipeline& engine);

/// Sets the engine, columns and used columns of a dataset whose rate and channels are set.
void designFeatures(Dataset& dataset, const Pipeline& pipeline, std::span<const int> channels);

} // namespace flexor
