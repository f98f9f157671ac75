// A model's control constants as the runtime takes them. Any thread.
#pragma once

#include "core/model/model.h"
#include "core/runtime/controller.h"

namespace flexor {

/// 0, or runtime::noGesture.
int restGestureOf(const Model& model);

/// Points into `control`. Throws unless its sizes fit the model.
runtime::Guards guardsOf(const ControlModel& control, const Model& model);

/// Throws if a setting is out of range.
runtime::Settings runtimeSettings(const ControlSettings& settings);

} // namespace flexor
