// Whether a model from an earlier sitting still fits today. Any thread.
#pragma once

#include "core/model/model.h"
#include "core/sitting/gesture_request.h"

namespace flexor {

/// Whether the model is from an earlier sitting, since which the electrodes will have been off.
bool quickCheckIsDue(const Classifier& classifier);

/// Each gesture once. `purpose` is quickCheck or recalibration.
GestureRequest requestOfEachGesture(const Classifier& classifier, RecordingPurpose purpose);

enum class Fit {
    fits,
    tooWeak, ///< the contractions were; recalibrating to them would not help
    moved,   ///< recalibration should help
};

struct FitCheck {
    Fit fit = Fit::moved;
    double accuracy = 0;   ///< the share of right commands on today's recording
    std::string verdict{}; ///< for the physiotherapist, with what to do
};

/// Whether the model still fits, judged on a short labelled recording of today.
FitCheck checkFit(const Model& model, const Recording& recording, const Progress& progress = {});

} // namespace flexor
