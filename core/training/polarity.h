// Finds electrodes that were put on the other way round between labelled recordings. Any thread.
#pragma once

#include "core/model/classifier.h"
#include "core/training/dataset.h"

#include <set>

namespace flexor {

/// The channel that a feature comes from, twice, or its pair of channels; negative if it mixes more.
inline std::array<int, 2> sourcesOf(const FeatureColumn& column) {
    return column.channel >= 0 ? std::array{column.channel, column.channel} : column.pair;
}

/// For each feature, whether reversing an electrode that it comes from turns its sign.
std::vector<bool> signedFeatures(const CompiledPipeline& engine, std::span<const FeatureColumn> columns);

/// Changes the features of each recording to what they would be with the electrodes as in the last one. Returns, for
/// each recording, the channels that were reversed, as places in an input sample.
std::vector<std::vector<int>> alignPolarity(Dataset& dataset);

/// The channels that are reversed in any recording of a dataset from datasetFor(), against the classifier's training.
std::set<int> reversedChannels(const Dataset& dataset, const Classifier& classifier);

} // namespace flexor
