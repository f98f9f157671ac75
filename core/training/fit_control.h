// Chooses the controller's limits and settings from the training data. Any thread.
#pragma once

#include "core/model/model.h"
#include "core/training/dataset.h"

namespace flexor {

// The classifier is complete but for what these two give. Its settings need its limits.
ControlLimits fitLimits(const Classifier& classifier, const Dataset& dataset, std::span<const int> trainingRows);
ControlSettings fitSettings(const Classifier& classifier, const Evaluation& heldOut);

} // namespace flexor
