// The joints that a model's gestures can move both ways, and the hand's posture from their angles. Any thread.
#pragma once

#include "core/protocol/gesture.h"

namespace flexor {

struct Joint {
    int back = 0;  ///< the gesture that lowers the angle, as an index
    int forth = 0; ///< the one that raises it
    /// Either way from rest. It is the angle at which the hand shows the whole gesture: a true angle for the forearm
    /// and for wrist flexion, a nominal one for the hand and for deviation.
    double rangeDeg = 60;
    std::vector<int> ways{}; ///< for each gesture

    /// -1, 0 or 1. A pair such as HC+FP moves two joints.
    int wayOf(int gesture) const {
        return gesture >= 0 && gesture < std::ssize(ways) ? ways[static_cast<std::size_t>(gesture)] : 0;
    }
};

/// The hand, the forearm's rotation, wrist flexion and wrist deviation, as far as both of their gestures are there.
std::vector<Joint> jointsOf(std::span<const Gesture> gestures);

/// The gestures that move a joint one way, while none of `gestures` moves it back.
std::vector<int> oneWayGestures(std::span<const Gesture> gestures);

/// What can be left out of a model at one time, the least useful first: a gesture by itself, or both of a joint. Never
/// rest, nor opening and closing.
std::vector<std::vector<int>> dispensableGestures(std::span<const Gesture> gestures);

HandPose poseAt(std::span<const Gesture> gestures, std::span<const Joint> joints, std::span<const double> anglesDeg);

} // namespace flexor
