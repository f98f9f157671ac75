// Finds how far a window may lie from its gesture before it counts as unfamiliar. Any thread.
#pragma once

#include "core/model/model.h"

namespace flexor {

/// Sets the axes and centres, and each gesture's farthest distance, from the model's moments and examples.
/// `usedColumns` are the features that mean something; empty for all.
void fitNovelty(ControlModel& control, const Model& model, std::span<const int> usedColumns);

} // namespace flexor
