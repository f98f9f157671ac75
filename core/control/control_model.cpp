#include "core/control/control_model.h"

#include "core/base/error.h"
#include "core/control/guards.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <limits>

namespace flexor {
namespace {

float floatFrom(const Json& json) {
    const auto value = json.get<double>();
    if (!(std::abs(value) <= std::numeric_limits<float>::max())) {
        throw Error(Text::tr("A control constant is out of range."));
    }
    return static_cast<float>(value);
}

int countFrom(const Json& json) {
    return static_cast<int>(std::clamp<double>(json.get<double>(), -1, runtime::largestCount));
}

std::vector<float> floatsFrom(const Json& json) {
    std::vector<float> values;
    std::ranges::transform(json, std::back_inserter(values), floatFrom);
    return values;
}

ControlSettings settingsFrom(const Json& json) {
    const ControlSettings settings{floatFrom(json.at("confidence")), floatFrom(json.at("tolerance")),
                                   countFrom(json.at("vote")),       countFrom(json.at("ramp")),
                                   floatFrom(json.at("top_speed")),  json.at("proportional").get<bool>()};
    runtimeSettings(settings);
    return settings;
}

} // namespace

Json settingsToJson(const ControlSettings& settings) {
    return {{"confidence", settings.confidence},
            {"tolerance", settings.tolerance},
            {"vote", settings.vote},
            {"ramp", settings.ramp},
            {"top_speed", settings.topSpeed},
            {"proportional", settings.proportional}};
}

Json controlToJson(const ControlModel& control) {
    return {{"settings", settingsToJson(control.settings)},
            {"trained", settingsToJson(control.trained)},
            {"stretch_samples", control.stretchSamples},
            {"channel_limits", control.channelLimits.values},
            {"gesture_limits", control.gestureLimits.values},
            {"effort_weights", control.effortWeights.values},
            {"axes", control.axes},
            {"centres", control.centres.values}};
}

ControlModel controlFromJson(const Json& json, const Model& model) {
    ControlModel control{settingsFrom(json.at("settings")),
                         settingsFrom(json.at("trained")),
                         countFrom(json.at("stretch_samples")),
                         {runtime::channelLimitCount, floatsFrom(json.at("channel_limits"))},
                         {runtime::gestureLimitCount, floatsFrom(json.at("gesture_limits"))},
                         {model.engine.channelMap.size(), floatsFrom(json.at("effort_weights"))},
                         floatsFrom(json.at("axes")),
                         {0, floatsFrom(json.at("centres"))}};
    control.centres.columns = control.centres.values.size() / std::max<std::size_t>(model.gestures.size(), 1);
    guardsOf(control, model);
    return control;
}

} // namespace flexor
