#include "core/outcome/joints.h"

#include <algorithm>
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

} // namespace

std::vector<Joint> jointsOf(std::span<const Gesture> gestures) {
    std::vector<Joint> joints{
        {indexOf(gestures, {"HO"}), indexOf(gestures, {"HC", "grasp", "chuck", "key", "pinch", "fine", "side"})},
        {indexOf(gestures, {"FS"}), indexOf(gestures, {"FP"}), 90},
        {indexOf(gestures, {"WE"}), indexOf(gestures, {"WF"})},
        {indexOf(gestures, {"UD"}), indexOf(gestures, {"RD"})}};
    std::erase_if(joints, [](const Joint& joint) { return joint.back < 0 || joint.forth < 0; });
    return joints;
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
