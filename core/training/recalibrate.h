// Keeping a model in step with electrodes that sit differently today. Any thread.
#pragma once

#include "core/model/model.h"

namespace flexor {

/// Updates the model from one short repetition of each gesture. A dead channel is left out, and named in the notes.
Model recalibrate(const Model& model, const Recording& recording, const Progress& progress = {});

} // namespace flexor
