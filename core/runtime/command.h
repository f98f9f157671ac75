// What the hand is told to do after each window, and the settings that shape it.
#pragma once

#include <stdint.h>

namespace flexor::runtime {

/// Stands for rest in a model that was trained without it.
constexpr int32_t noGesture = -1;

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

struct Command {
    int32_t gesture;
    float confidence; ///< the latest window's probability of `gesture`; 0 during a fault
    float speed;      ///< from 0 to 1; 0 exactly when the hand is to rest
    Status status;
    int32_t channel; ///< the place in an input sample of the channel that is faulty, loose or reversed; or -1
    ChannelState channelState = ChannelState::asTrained;
};

struct Settings {
    float confidence; ///< how sure the recent windows must be to start a movement; 0 leaves it to the vote
    float tolerance;  ///< how far a window may lie from its gesture, in multiples of the trained limit; 0 accepts all
    int32_t vote;     ///< a gesture needs more than half of this many windows
    int32_t ramp;     ///< the steps from standstill to full speed; 0 for at once
    float topSpeed;
    bool proportional; ///< the speed follows the effort
};

/// As `predict` prints it: "ok", "not_finite"...
const char* statusId(Status status);

} // namespace flexor::runtime
