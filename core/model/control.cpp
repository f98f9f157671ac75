#include "core/model/control.h"

#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/model/classifier.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <limits>
#include <utility>

namespace flexor {
namespace {

float floatFrom(const Json& json) {
    const auto value = json.get<double>();
    if (!(std::abs(value) <= std::numeric_limits<float>::max())) {
        throw Error(Message("A control constant is out of range."));
    }
    return static_cast<float>(value);
}

int countFrom(const Json& json) {
    return static_cast<int>(std::clamp<double>(json.get<double>(), -1, runtime::largestCount));
}

std::vector<float> floatsFrom(const Json& json) {
    return mapped(json, floatFrom);
}

bool profilesFit(const GestureProfiles& profiles, const Classifier& classifier) {
    const std::size_t features = profiles.scales.empty() ? 0 : classifier.columns.size();
    const auto channels = std::ssize(classifier.engine.channelMap);
    const bool sourcesFit =
        channels > 1 && profiles.sources.size() == features * runtime::sourceColumnCount &&
        std::ranges::all_of(profiles.sources, [&](int value) { return value >= 0 && value < channels; });
    return profiles.scales.size() == features && profiles.growth.size() == features &&
           profiles.means.size() == features * classifier.gestures.size() && (profiles.sources.empty() || sourcesFit);
}

/// Two-site control reads each channel's level as a feature, and has rest.
bool sitesFit(const Classifier& classifier) {
    const CompiledPipeline& engine = classifier.engine;
    const bool twoSite = contains(engine.transforms, "twoSite", &FittedStep::op);
    return twoSite == classifier.pipeline.isTwoSite() &&
           (!twoSite || (engine.transforms.size() == 1 && engine.gate.empty() && classifier.restIndex() == 0 &&
                         classifier.columns.size() == engine.channelMap.size()));
}

GestureProfiles profilesFrom(const Json& json) {
    return {floatsFrom(json.at("scales")), floatsFrom(json.at("means")), floatsFrom(json.at("growth")),
            mapped(json.at("sources"), countFrom)};
}

} // namespace

runtime::Profiles runtimeProfiles(const GestureProfiles& profiles) {
    return {static_cast<std::int32_t>(profiles.scales.size()), profiles.scales.data(), profiles.means.data(),
            profiles.growth.data(), profiles.sources.empty() ? nullptr : profiles.sources.data()};
}

runtime::Limits runtimeLimits(const Classifier& classifier) {
    const ControlLimits& limits = classifier.limits;
    const std::size_t gestures = classifier.gestures.size();
    const std::size_t channels = classifier.engine.channelMap.size();
    const std::size_t features = classifier.columns.size();
    const std::size_t axes = limits.centres.columns;
    if (limits.channelLimits.values.size() != channels * runtime::channelLimitCount ||
        limits.gestureLimits.values.size() != gestures * runtime::gestureLimitCount ||
        limits.effortWeights.values.size() != gestures * channels || limits.centres.values.size() != gestures * axes ||
        limits.axes.size() != (axes == 0 ? 0 : features + axes + features * axes) || limits.stretchSamples < 1 ||
        limits.stretchSamples > runtime::largestCount || std::cmp_not_equal(classifier.engine.gestures, gestures) ||
        !profilesFit(limits.profiles, classifier) || !(limits.evidenceUnit > 0) || !sitesFit(classifier)) {
        throw Error(Message("The model's control constants do not fit its channels, features and gestures."));
    }
    return {classifier.restIndex(),
            limits.stretchSamples,
            limits.channelLimits.values.data(),
            limits.gestureLimits.values.data(),
            limits.effortWeights.values.data(),
            static_cast<std::int32_t>(axes),
            limits.axes.data(),
            limits.centres.values.data(),
            runtimeProfiles(limits.profiles),
            limits.evidenceUnit};
}

runtime::Settings runtimeSettings(const ControlSettings& settings, std::span<const std::string> movements) {
    runtime::Settings result{settings.confidence,
                             settings.tolerance,
                             settings.vote,
                             settings.ramp,
                             settings.topSpeed,
                             settings.proportional,
                             {},
                             {settings.thresholds[0], settings.thresholds[1]},
                             settings.switchSteps};
    for (const auto& [movement, limit] : settings.speedLimits) {
        if (!(limit >= 0.01F && limit <= 1)) {
            throw Error(Message("The speed limit of \"%1\" must be from 0.01 to 1.").with(movement));
        }
        if (const auto found = std::ranges::find(movements, movement); found != movements.end()) {
            result.speedLimitsPercent[found - movements.begin()] = static_cast<std::uint8_t>(std::lround(100 * limit));
        }
    }
    if (!runtime::Controller{}.change(result)) {
        throw Error(Message("A control setting is out of range. The confidence and the top speed go up to 1, the vote "
                            "from 1 to %1, and the ramp from 0 to %2.")
                        .with(runtime::longestVote, runtime::longestRamp));
    }
    return result;
}

Json settingsToJson(const ControlSettings& settings) {
    return {{"confidence", settings.confidence},
            {"tolerance", settings.tolerance},
            {"vote", settings.vote},
            {"ramp", settings.ramp},
            {"top_speed", settings.topSpeed},
            {"proportional", settings.proportional},
            {"speed_limits", settings.speedLimits},
            {"thresholds", settings.thresholds},
            {"switch_steps", settings.switchSteps}};
}

Json limitsToJson(const ControlLimits& limits) {
    return {{"stretch_samples", limits.stretchSamples},
            {"channel_limits", limits.channelLimits.values},
            {"gesture_limits", limits.gestureLimits.values},
            {"effort_weights", limits.effortWeights.values},
            {"axes", limits.axes},
            {"centres", limits.centres.values},
            {"profiles",
             {{"scales", limits.profiles.scales},
              {"means", limits.profiles.means},
              {"growth", limits.profiles.growth},
              {"sources", limits.profiles.sources}}},
            {"evidence_unit", limits.evidenceUnit}};
}

ControlSettings settingsFromJson(const Json& json) {
    ControlSettings settings{floatFrom(json.at("confidence")), floatFrom(json.at("tolerance")),
                             countFrom(json.at("vote")),       countFrom(json.at("ramp")),
                             floatFrom(json.at("top_speed")),  json.at("proportional").get<bool>()};
    if (json.contains("speed_limits")) { // from version 3 on
        for (const auto& [movement, limit] : json.at("speed_limits").items()) {
            settings.speedLimits[movement] = floatFrom(limit);
        }
        settings.thresholds = {floatFrom(json.at("thresholds").at(0)), floatFrom(json.at("thresholds").at(1))};
        settings.switchSteps = countFrom(json.at("switch_steps"));
    }
    runtimeSettings(settings);
    return settings;
}

ControlLimits limitsFromJson(const Json& json, const Classifier& classifier) {
    return {countFrom(json.at("stretch_samples")),
            {runtime::channelLimitCount, floatsFrom(json.at("channel_limits"))},
            {runtime::gestureLimitCount, floatsFrom(json.at("gesture_limits"))},
            {classifier.engine.channelMap.size(), floatsFrom(json.at("effort_weights"))},
            floatsFrom(json.at("axes")),
            {json.at("centres").size() / classifier.gestures.size(), floatsFrom(json.at("centres"))},
            json.contains("profiles") ? profilesFrom(json.at("profiles")) : GestureProfiles{},
            json.contains("evidence_unit") ? floatFrom(json.at("evidence_unit")) : 1};
}

} // namespace flexor
