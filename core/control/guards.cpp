#include "core/control/guards.h"

#include "core/base/error.h"

#include <utility>

namespace flexor {

int restGestureOf(const Model& model) {
    return !model.gestures.empty() && model.gestures.front() == restGesture ? 0 : runtime::noGesture;
}

runtime::Guards guardsOf(const ControlModel& control, const Model& model) {
    const std::size_t gestures = model.gestures.size();
    const std::size_t channels = model.engine.channelMap.size();
    const std::size_t features = model.columns.size();
    const std::size_t axes = control.centres.columns;
    if (control.channelLimits.values.size() != channels * runtime::channelLimitCount ||
        control.gestureLimits.values.size() != gestures * runtime::gestureLimitCount ||
        control.effortWeights.values.size() != gestures * channels ||
        control.centres.values.size() != gestures * axes ||
        control.axes.size() != (axes == 0 ? 0 : features + axes + features * axes) || control.stretchSamples < 1 ||
        control.stretchSamples > runtime::largestCount || std::cmp_not_equal(model.engine.gestures, gestures)) {
        throw Error(Text::tr("The model's control constants do not fit its channels, features and gestures."));
    }
    return {restGestureOf(model),
            control.stretchSamples,
            control.channelLimits.values.data(),
            control.gestureLimits.values.data(),
            control.effortWeights.values.data(),
            static_cast<std::int32_t>(axes),
            control.axes.data(),
            control.centres.values.data()};
}

runtime::Settings runtimeSettings(const ControlSettings& settings) {
    const runtime::Settings result{settings.confidence, settings.tolerance, settings.vote,
                                   settings.ramp,       settings.topSpeed,  settings.proportional};
    if (!runtime::Controller{}.change(result)) {
        throw Error(Text::tr("A control setting is out of range. The confidence and the top speed go up to 1, the vote "
                             "from 1 to %1, and the ramp from 0 to %2.")
                        .with(runtime::longestVote, runtime::longestRamp));
    }
    return result;
}

} // namespace flexor
