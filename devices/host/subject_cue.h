// A gesture as a virtual subject is told it. Any thread.
#pragma once

#include "core/protocol/gesture.h"
#include "devices/plugin.h"

namespace flexor {

/// For Acquisition::cue(). `effort` is a share of the strongest contraction; 0 means a comfortable one.
plugin::Cue subjectCue(const Gesture& gesture, double effort = 0);

/// The gesture's muscles and their opponents, equally hard.
plugin::Cue coContractionCue(const Gesture& gesture);

} // namespace flexor
