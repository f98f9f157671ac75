// Fits the gestures' profiles, by which the controller knows an unfamiliar window and a changed electrode. Any thread.
#pragma once

#include "core/model/classifier.h"

namespace flexor {

/// Sets the profiles and each gesture's farthest distance, from the classifier's moments and examples.
/// `usedColumns` are the features that mean something.
void fitProfiles(ControlLimits& limits, const Classifier& classifier, std::span<const int> usedColumns);

} // namespace flexor
