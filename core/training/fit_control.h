// Chooses the controller's limits and settings from the training data. Any thread.
#pragma once

#include "core/model/model.h"
#include "core/training/dataset.h"

namespace flexor {

// For both, the classifier is complete but for its limits and settings.
ControlLimits fitLimits(const Classifier& classifier, const Dataset& dataset, std::span<const int> trainingRows);
ControlSettings fitSettings(const Classifier& classifier, const Evaluation& heldOut);

/// For fitLimits(). Sets the axes and centres, and each gesture's farthest distance, from the model's moments and
/// examples. `usedColumns` are the features that mean something; empty for all.
void fitNovelty(ControlLimits& limits, const Classifier& classifier, std::span<const int> usedColumns);

} // namespace flexor
