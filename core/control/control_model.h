// What turns each window's decision into a command for the hand, as stored in a model. Any thread.
#pragma once

#include "core/base/json.h"
#include "core/base/table.h"

namespace flexor {

struct Dataset;
struct Model;

/// What the user may change. The twin of runtime::Settings, which describes the fields.
struct ControlSettings {
    float confidence = 0;
    float tolerance = 0;
    int vote = 1;
    int ramp = 0;
    float topSpeed = 1;
    bool proportional = false;
    bool operator==(const ControlSettings&) const = default;
};

/// The tables are the owning twins of runtime::Guards.
struct ControlModel {
    ControlSettings settings{};
    ControlSettings trained{}; ///< as training chose them
    int stretchSamples = 1;
    Table channelLimits{};
    Table gestureLimits{};
    Table effortWeights{};
    std::vector<float> axes{};
    Table centres{};
    bool operator==(const ControlModel&) const = default;
};

/// Chooses the settings from the training data. The model is complete but for its control.
ControlModel fitControl(const Model& model, const Dataset& dataset);

Json settingsToJson(const ControlSettings& settings);
Json controlToJson(const ControlModel& control);

/// Throws unless the sizes and ranges fit the model.
ControlModel controlFromJson(const Json& json, const Model& model);

} // namespace flexor
