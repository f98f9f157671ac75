// What speaks against putting a model on a prosthesis.
#include "core/base/message.h"
#include "core/export/export.h"
#include "core/model/delay.h"
#include "core/protocol/gesture.h"

namespace flexor {

namespace {

constexpr double weakAccuracy = 0.85;
constexpr double weakRecall = 0.7;

} // namespace

std::vector<std::string> exportWarnings(const Model& model) {
    std::vector<std::string> warnings;
    if (model.classifier->simulated) {
        warnings.push_back(Message("This model was trained on simulated signals. It will not follow a real arm."));
    }
    const auto accuracy = model.evaluation.heldOutAccuracy();
    if (!accuracy) {
        warnings.push_back(Message("This model was never tested on held-out repetitions, so its accuracy is unknown."));
    } else if (*accuracy < weakAccuracy) {
        warnings.push_back(
            Message("This model is weak: it is right %1 of the time. Record again, or use fewer gestures.")
                .with(percent(accuracy, 1)));
    }
    std::vector<std::string> weak;
    const auto recalls = model.evaluation.recalls();
    for (std::size_t gesture = 0; accuracy && gesture < recalls.size(); ++gesture) {
        if (recalls[gesture].value_or(1) < weakRecall) {
            weak.push_back(
                Message("%1 (%2)").with(gestureName(model.evaluation.gestures[gesture]), percent(recalls[gesture], 1)));
        }
    }
    if (!weak.empty()) {
        warnings.push_back(Message("These gestures are often not recognised: %1.").with(join(weak)));
    }
    if (model.classifier->restIndex() == runtime::noGesture) {
        warnings.push_back(Message("This model has no rest gesture. The hand stops only when the signal is weak, "
                                   "unclear or unfamiliar."));
    }
    if (const Delay delay = delayOf(model); delay.isLong()) {
        warnings.push_back(Message("The hand will follow %1 ms late. Above 300 ms, control feels sluggish.")
                               .with(formatFixed(delay.totalMs(), 0)));
    }
    return warnings;
}

} // namespace flexor
