// What the hand is told to do after each window, and the settings that shape it.
#pragma once

#include <stdint.h>

namespace flexor::runtime {

/// Stands for rest in a model that was trained without it.
constexpr int32_t noGesture = -1;

constexpr int32_t mostGestures = 128;
constexpr int32_t siteCount = 2;
constexpr int32_t longestVote = 63;
constexpr int32_t longestRamp = 100;

/// Every status but `ok` comes with rest. The numbers are those of the exported C API, so they never change.
enum class Status : uint8_t {
    ok,
    starting,   ///< no window is complete yet
    unsure,     ///< the confidence is too low, or the vote has no majority
    weak,       ///< far weaker than the gesture was in training
    unfamiliar, ///< unlike any trained gesture
    flat,
    clipping,
    notFinite,
    loose, ///< a channel carries no muscle, and the others do not suffice
};

/// What the controller has found out about an electrode. The numbers are those of the exported C API.
enum class ChannelState : uint8_t {
    asTrained,
    reversed, ///< its sign is turned; the controller turns it back
    loose,    ///< it carries no muscle; the controller goes by the others
};

/// What the two muscles move in two-site control. Pattern recognition stays at `hand`.
enum class Mode : uint8_t { hand, rotation };

struct Command {
    int32_t gesture;
    float confidence; ///< the latest window's probability of `gesture`; 0 during a fault
    float speed;      ///< from 0 to 1; 0 exactly when the hand is to rest
    Status status;
    int32_t channel; ///< the place in an input sample of the channel that is faulty, loose or reversed; or -1
    ChannelState channelState = ChannelState::asTrained;
    Mode mode = Mode::hand;
};

/// What the hand does. In pattern recognition that is the gesture. In two-site control gestures 1 and 2 are movements
/// 1 and 2 of the hand, or movements 3 and 4 of the forearm.
constexpr int32_t movementOf(int32_t gesture, Mode mode) {
    return gesture > 0 && mode == Mode::rotation ? gesture + siteCount : gesture;
}

constexpr int32_t movementOf(const Command& command) {
    return movementOf(command.gesture, command.mode);
}

struct Settings {
    float confidence; ///< how sure the recent windows must be to start a movement; 0 leaves it to the vote
    float tolerance;  ///< how far a window may lie from its gesture, in multiples of the trained limit; 0 accepts all
    int32_t vote;     ///< a gesture needs more than half of this many windows
    int32_t ramp;     ///< the steps from standstill to full speed; 0 for at once
    float topSpeed;
    bool proportional;                        ///< the speed follows the effort
    uint8_t speedLimitsPercent[mostGestures]; ///< for each movement; 0 for none
    // Two-site control alone uses these two. It ignores `confidence` and `tolerance`.
    float thresholds[siteCount]; ///< the signal at which each site starts to move the hand
    int32_t switchSteps;         ///< the longest co-contraction that switches the mode; 0 keeps it at `hand`
};

/// As `predict` prints it: "ok", "not_finite"...
const char* statusId(Status status);

} // namespace flexor::runtime
