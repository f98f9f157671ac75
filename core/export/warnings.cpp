// What speaks against putting a model on a prosthesis.
#include "core/base/text.h"
#include "core/control/delay.h"
#include "core/control/guards.h"
#include "core/export/export.h"
#include "core/protocol/gesture.h"

namespace flexor {

namespace {

constexpr double weakAccuracy = 0.85;
constexpr double weakRecall = 0.7;

std::string percent(double share) {
    return formatFixed(100 * share, 1);
}

} // namespace

std::vector<std::string> exportWarnings(const Model& model) {
    std::vector<std::string> warnings;
    if (model.simulated) {
        warnings.push_back(Text::tr("This model was trained on simulated signals. It will not follow a real arm."));
    }
    const auto accuracy = model.evaluation.heldOutAccuracy();
    if (!accuracy) {
        warnings.push_back(
            Text::tr("This model was never tested on held-out repetitions, so its accuracy is unknown."));
    } else if (*accuracy < weakAccuracy) {
        warnings.push_back(
            Text::tr("This model is weak: it is right %1 % of the time. Record again, or use fewer gestures.")
                .with(percent(*accuracy)));
    }
    std::vector<std::string> weak;
    const auto recalls = model.evaluation.recalls();
    for (std::size_t gesture = 0; accuracy && gesture < recalls.size(); ++gesture) {
        if (recalls[gesture].value_or(1) < weakRecall) {
            weak.push_back(Text::tr("%1 (%2 %)")
                               .with(gestureName(model.evaluation.gestures[gesture]), percent(*recalls[gesture])));
        }
    }
    if (!weak.empty()) {
        warnings.push_back(Text::tr("These gestures are often not recognised: %1.").with(join(weak)));
    }
    if (restGestureOf(model) == runtime::noGesture) {
        warnings.push_back(Text::tr("This model has no rest gesture. The hand stops only when the signal is weak, "
                                    "unclear or unfamiliar."));
    }
    if (const Delay delay = delayOf(model); delay.isLong()) {
        warnings.push_back(Text::tr("The hand will follow %1 ms late. Above 300 ms, control feels sluggish.")
                               .with(formatFixed(delay.totalMs(), 0)));
    }
    return warnings;
}

} // namespace flexor
