// Keeping a model in step with electrodes that sit differently today. Any thread.
#pragma once

#include "core/model/model.h"

namespace flexor {

/// Updates the model from one short repetition of each gesture. A dead channel is left out, and named in the notes.
Model recalibrate(const Model& model, const Recording& recording, const Progress& progress = {});

struct FitCheck {
    bool fits = false;
    double accuracy = 0;   ///< balanced, on today's recording
    std::string verdict{}; ///< for the physiotherapist, with what to do
};

/// Whether the model still fits, judged on a short labelled recording of today.
FitCheck checkFit(const Model& model, const Recording& recording, const Progress& progress = {});

} // namespace flexor
