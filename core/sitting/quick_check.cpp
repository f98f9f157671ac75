#include "core/sitting/quick_check.h"

#include "core/base/clock.h"
#include "core/protocol/protocol.h"
#include "core/training/train.h"

namespace flexor {
namespace {

constexpr double longestSittingH = 3;

/// A model still fits if it is within this of its held-out accuracy, and above the floor.
constexpr double allowedDrop = 0.1;
constexpr double lowestAccuracy = 0.75;
constexpr double lowestRecall = 0.5;

} // namespace

bool quickCheckIsDue(const Classifier& classifier) {
    return hoursSince(classifier.createdTime) > longestSittingH;
}

GestureRequest requestOfEachGesture(const Classifier& classifier, RecordingPurpose purpose) {
    return {classifier.gestures, 1, purpose,
            purpose == RecordingPurpose::quickCheck
                ? Message("Each gesture once, to check that the model still fits.")
                : Message("Each gesture once, to adapt the model to where the electrodes are today.")};
}

FitCheck checkFit(const Model& model, const Recording& recording, const Progress& progress) {
    const Assessment today = evaluateModel(model, {&recording, 1}, progress);
    const double accuracy = today.evaluation.balancedAccuracy().value_or(0);
    if (!today.deadChannels.empty()) {
        return {false, accuracy,
                Message("These channels are flat: %1. Check their electrodes, or recalibrate to do without them.")
                    .with(join(today.deadChannels))};
    }
    const auto recalls = today.evaluation.recalls();
    const auto before = model.evaluation.recalls();
    const auto custom = customGesturesOf(recording.info.protocolJson);
    const auto fallenBelow = [&](double share) {
        std::vector<std::string> names;
        for (std::size_t gesture = 0; gesture < recalls.size(); ++gesture) {
            if (recalls[gesture].value_or(1) < share * before[gesture].value_or(1)) {
                names.push_back(gestureName(model.classifier->gestures[gesture], custom));
            }
        }
        return join(names);
    };
    const double expected = model.evaluation.balancedAccuracy().value_or(1);
    if (accuracy < std::min(std::max(lowestAccuracy, expected - allowedDrop), expected - allowedDrop / 2)) {
        const std::string worse = fallenBelow(1 - allowedDrop);
        return {
            false, accuracy,
            worse.empty()
                ? Message("The model no longer fits: it got %1 right today. Recalibrate it.").with(percent(accuracy))
                : Message("The model no longer fits: it got %1 right today, and did worse at: %2. Recalibrate it.")
                      .with(percent(accuracy), worse)};
    }
    if (const std::string lost = fallenBelow(lowestRecall); !lost.empty()) {
        return {false, accuracy,
                Message("The model got %1 right today, but mostly missed: %2. Recalibrate it.")
                    .with(percent(accuracy), lost)};
    }
    return {true, accuracy, Message("The model still fits: it got %1 right today.").with(percent(accuracy))};
}

} // namespace flexor
