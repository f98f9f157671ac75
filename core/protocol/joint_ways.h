// Which joints a gesture moves and which way, and gestures that move two at once, such as HC+FP. Any thread.
#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace flexor {

/// As outputs name the joints. The exported C API numbers them in this order.
inline constexpr std::array<std::string_view, 4> jointKeys{"hand", "rotation", "flexion", "deviation"};

/// For each joint: 1 closes the hand (with any grip), pronates, flexes, or tilts to the thumb; -1 is the other way.
using JointWays = std::array<int, jointKeys.size()>;

/// All 0 for rest, for single fingers and for a gesture that is not built in.
JointWays waysOf(std::string_view gesture);

/// The two gestures of a pair, which must move different joints. For any other id, that id alone.
std::vector<std::string> partsOf(std::string_view gesture);

/// Whether two different gestures have a part in common, so that one in place of the other gets one joint right.
bool sharePart(std::string_view gesture, std::string_view other);

/// Every pair of these gestures among opening and closing, rotation and wrist flexion.
std::vector<std::string> pairsAmong(std::span<const std::string> gestures);

/// The two that suit two-site control best: of the wrist, or else of the hand or the forearm. Empty without any.
std::vector<std::string> opposingGestures(std::span<const std::string> gestures);

} // namespace flexor
