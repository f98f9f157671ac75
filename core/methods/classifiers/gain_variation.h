// Training windows as the next contraction might give them, for signals whose pattern is all in their levels.
// Any thread.
#pragma once

#include "core/methods/points.h"

namespace flexor {

/// How much the gestures' mean features vary between repetitions, as a variance relative to their size. With
/// envelopes it is about 0.003 within a sitting, and ten times that across days.
double repetitionVariance(const TrainingSet& set);

/// At most `perGesture` windows of each gesture, twice each: with every channel's features made larger or smaller at
/// random by the share `change`, and the other way round. The points' scale is left empty.
Points withVariedGains(const TrainingSet& set, std::size_t perGesture, double change);

} // namespace flexor
