#include "core/outcome/joints.h"

#include "core/base/ranges.h"
#include "core/protocol/joint_ways.h"
#include "core/recording/recording.h"

#include <cmath>

namespace flexor {
namespace {

/// By pose, which also finds an imported gesture under another of its usual names. The earlier id is preferred.
int indexOf(std::span<const Gesture> gestures, std::initializer_list<std::string_view> ids) {
    for (const auto id : ids) {
        const auto found = std::ranges::find(gestures, gestureFor(id).pose, &Gesture::pose);
        if (found != gestures.end()) {
            return static_cast<int>(found - gestures.begin());
        }
    }
    return -1;
}

/// The most useful first, with -1 for a gesture that is missing.
std::vector<Joint> allJoints(std::span<const Gesture> gestures) {
    return {{indexOf(gestures, {"HO"}), indexOf(gestures, {"HC", "grasp", "chuck", "key", "pinch", "fine", "side"})},
            {indexOf(gestures, {"FS"}), indexOf(gestures, {"FP"}), 90},
            {indexOf(gestures, {"WE"}), indexOf(gestures, {"WF"})},
            {indexOf(gestures, {"UD"}), indexOf(gestures, {"RD"})}};
}

} // namespace

std::vector<Joint> jointsOf(std::span<const Gesture> gestures) {
    std::vector<Joint> joints = allJoints(gestures);
    std::erase_if(joints, [](const Joint& joint) { return joint.back < 0 || joint.forth < 0; });
    for (Joint& joint : joints) {
        joint.ways = mapped(gestures, [&](const Gesture& gesture) {
            const auto parts = partsOf(gesture.id);
            const auto has = [&](int part) { return contains(parts, gestures[static_cast<std::size_t>(part)].id); };
            return has(joint.forth) ? 1 : has(joint.back) ? -1 : 0;
        });
    }
    return joints;
}

std::vector<int> oneWayGestures(std::span<const Gesture> gestures) {
    std::vector<int> alone;
    for (const Joint& joint : allJoints(gestures)) {
        if ((joint.back < 0) != (joint.forth < 0)) {
            alone.push_back(std::max(joint.back, joint.forth));
        }
    }
    return alone;
}

std::vector<std::vector<int>> dispensableGestures(std::span<const Gesture> gestures) {
    const std::vector<Joint> joints = allJoints(gestures);
    std::vector<std::vector<int>> sets;
    for (auto gesture = static_cast<int>(gestures.size()) - 1; gesture >= 0; --gesture) {
        if (gestures[static_cast<std::size_t>(gesture)].id != restGesture && !contains(joints, gesture, &Joint::back) &&
            !contains(joints, gesture, &Joint::forth)) {
            sets.push_back({gesture});
        }
    }
    for (auto joint = joints.rbegin(); joint + 1 != joints.rend(); ++joint) {
        std::vector pair{joint->back, joint->forth};
        std::erase(pair, -1);
        if (!pair.empty()) {
            sets.push_back(pair);
        }
    }
    return sets;
}

HandPose poseAt(std::span<const Gesture> gestures, std::span<const Joint> joints, std::span<const double> anglesDeg) {
    HandPose pose;
    for (std::size_t index = 0; index < joints.size(); ++index) {
        const Joint& joint = joints[index];
        HandPose movement = gestures[static_cast<std::size_t>(anglesDeg[index] < 0 ? joint.back : joint.forth)].pose;
        // The wrist's gestures are pictured with straight fingers, but must not move the fingers here.
        if (movement.pronation != 0 || movement.wristFlexion != 0 || movement.wristDeviation != 0) {
            movement.digits = HandPose{}.digits;
        }
        pose = withMovement(pose, movement, static_cast<float>(std::abs(anglesDeg[index]) / joint.rangeDeg));
    }
    return pose;
}

} // namespace flexor
