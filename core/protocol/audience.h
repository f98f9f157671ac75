// How one subject is spoken to, and the hand that they are shown. Any thread.
#pragma once

#include "core/base/message.h"
#include "core/protocol/gesture.h"

namespace flexor {

enum class Skin { veryLight, light, medium, tan, brown, dark };

struct HandStyle {
    HandSide side = HandSide::right;
    Skin skin = Skin::light;
    bool child = false;      ///< a child's proportions
    bool prosthesis = false; ///< the affected hand looks like one, and only the other shows `skin`
    bool bothAffected = false;
    bool operator==(const HandStyle&) const = default;
};

/// A Message that the subject reads. It is translated into the subjects' languages as well as the window's.
class SubjectText : public Message {
public:
    using Message::Message;

    template <typename... Arguments>
    SubjectText with(const Arguments&... arguments) const {
        return SubjectText(Message::with(arguments...));
    }

private:
    explicit SubjectText(Message message) : Message(std::move(message)) {}
};

struct Audience {
    std::string language{}; ///< a code such as "es"; empty for the window's language
    bool phantom = false;   ///< cues speak of the phantom hand
    bool bothHands = false; ///< cues show both hands, and ask for them to be moved together
    HandStyle hand{};
    bool operator==(const Audience&) const = default;

    /// In the subject's language: `audience.say(SubjectText("Trial %1 of %2").with(trial, count))`.
    std::string say(const SubjectText& text) const;

    /// What gestureFor() gave, with the name and the instruction that this subject reads. Words that a user typed stay
    /// as they are. `custom` is needed only where a combined gesture has a custom part.
    Gesture gesture(Gesture gesture, std::span<const Gesture> custom = {}) const;
};

} // namespace flexor
