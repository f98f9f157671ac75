// Keeping a model in step with electrodes that sit differently today. Any thread.
#pragma once

#include "core/model/model.h"

namespace flexor {

/// Updates the model from one short repetition of each gesture. A flat channel is left out, one that was flat and
/// works again comes back, and the notes name both. The result is untested: see Model::ownEvaluation().
Model recalibrate(const Model& model, const Recording& recording, const Progress& progress = {});

} // namespace flexor
