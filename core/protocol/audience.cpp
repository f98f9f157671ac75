#include "core/protocol/audience.h"

#include "core/base/language.h"
#include "core/recording/recording.h"

namespace flexor {
namespace {

/// One sentence round the instruction, so that custom and combined gestures need no second wording.
SubjectText withHandsNamed(const Audience& audience, const std::string& instruction) {
    if (!audience.bothHands) {
        return SubjectText("With your phantom hand: %1").with(instruction);
    }
    if (!audience.phantom) {
        return SubjectText("With both hands together: %1").with(instruction);
    }
    return audience.hand.bothAffected ? SubjectText("With both phantom hands together: %1").with(instruction)
                                      : SubjectText("With your phantom hand and your other hand: %1").with(instruction);
}

} // namespace

std::string Audience::say(const SubjectText& text) const {
    const LanguageScope scope(language);
    return text;
}

Gesture Audience::gesture(Gesture gesture, std::span<const Gesture> custom) const {
    // A model's list holds built-in gestures too, already in the window's language.
    std::vector<Gesture> typed(custom.begin(), custom.end());
    std::erase_if(typed, [](const Gesture& one) { return one == gestureFor(one.id); });
    const Gesture usual = gestureFor(gesture.id, typed);
    const LanguageScope scope(language);
    const Gesture translated = gestureFor(gesture.id, typed);
    if (gesture.name == usual.name) {
        gesture.name = translated.name;
    }
    if (gesture.instruction == usual.instruction) {
        gesture.instruction = translated.instruction;
    }
    if (!phantom && !bothHands) {
        return gesture;
    }
    if (gesture.id == restGesture) {
        gesture.instruction = bothHands ? SubjectText("Let both arms go loose.")
                                        : SubjectText("Let your phantom hand and your arm go loose.");
    } else {
        gesture.instruction = withHandsNamed(*this, gesture.instruction.empty() ? gesture.name : gesture.instruction);
    }
    return gesture;
}

} // namespace flexor
