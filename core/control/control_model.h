// What turns each window's decision into a command for the hand, as stored in a model. Any thread.
#pragma once

#include "core/base/json.h"

namespace flexor {

struct Dataset;
struct Model;

struct ControlModel {
    int vote = 1;
    bool operator==(const ControlModel&) const = default;
};

/// Chooses the settings from the training data. The model is complete but for its control.
ControlModel fitControl(const Model& model, const Dataset& dataset);

Json controlToJson(const ControlModel& control);

/// Throws unless the sizes and ranges fit the model.
ControlModel controlFromJson(const Json& json, const Model& model);

} // namespace flexor
