// The gestures that Flexor can name and show, and an answer for any other label. Any thread.
#pragma once

#include "core/protocol/pose.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace flexor {

struct Gesture {
    std::string id{};   ///< the label in sessions and models
    std::string name{}; ///< in the user's language; a custom gesture's is the user's own text
    std::string instruction{};
    bool posed = false; ///< false if nothing is known of how it looks; `pose` is then the relaxed hand
    HandPose pose{};
    HandAngle view{};
    std::vector<HandPart> arrows{}; ///< the parts whose movement the picture points out
    std::string picture{};          ///< the bytes of a PNG or JPEG file to show instead of the hand, or empty
    bool operator==(const Gesture&) const = default;
};

/// Rest first, then the hand, the wrist, the grips and the fingers.
std::vector<Gesture> builtInGestures();

/// Looks in `custom`, then among the built-in gestures by id and by other usual names ("Close Hand", "fist").
/// A pair such as HC+FP is put together from its parts. The result always has the id that was asked for. An unknown
/// label gets itself as its name and no pose.
Gesture gestureFor(std::string_view id, std::span<const Gesture> custom = {});

/// "Hand open" for "HO".
std::string gestureName(std::string_view id, std::span<const Gesture> custom = {});

/// Rest, the built-in gestures in their order (under any usual name), then the others by their id.
void sortGestures(std::vector<std::string>& ids);

/// Also true for a pair of built-in ids.
bool isBuiltInGesture(std::string_view id);

/// "HC" for "HC" and for "fist". Empty for a pair or an unknown label.
std::string builtInIdOf(std::string_view label);

} // namespace flexor
