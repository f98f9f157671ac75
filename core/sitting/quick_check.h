// Whether a model from an earlier sitting still fits today. Any thread.
#pragma once

#include "core/model/model.h"
#include "core/sitting/gesture_request.h"
#include "core/subjects/visits.h"

namespace flexor {

/// Whether the electrodes will have been off since the model was made or last passed a check: that was before this
/// sitting began, or hours ago. Times are ISO 8601 in UTC; `lastPassed` may be empty.
bool quickCheckIsDue(const Classifier& classifier, const std::string& sittingStart, const std::string& lastPassed = {});

/// Whether a visit can go on with this model on this signal, or needs a new recording.
bool suits(const Classifier& classifier, const RecordingInfo& stream);

/// Each gesture once. `purpose` is quickCheck or recalibration.
GestureRequest requestOfEachGesture(const Classifier& classifier, RecordingPurpose purpose);

/// Whether the model still fits, judged on a short labelled recording of today. The caller names the model's file.
QuickCheck checkFit(const Model& model, const Recording& recording, const Progress& progress = {});

} // namespace flexor
