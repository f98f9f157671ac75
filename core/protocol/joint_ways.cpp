#include "core/protocol/joint_ways.h"

#include "core/base/ranges.h"
#include "core/protocol/gesture.h"

namespace flexor {
namespace {

struct JointGestures {
    std::string_view back;
    std::vector<std::string_view> forth;
};

/// In the order of jointKeys.
const std::array<JointGestures, jointKeys.size()>& gesturesOfJoints() {
    static const std::array<JointGestures, jointKeys.size()> joints{
        {{"HO", {"HC", "grasp", "chuck", "key", "pinch", "fine", "side"}},
         {"FS", {"FP"}},
         {"WE", {"WF"}},
         {"UD", {"RD"}}}};
    return joints;
}

JointWays waysOfSingle(std::string_view gesture) {
    const std::string id = builtInIdOf(gesture);
    JointWays ways{};
    std::ranges::transform(gesturesOfJoints(), ways.begin(), [&](const JointGestures& joint) {
        return joint.back == id ? -1 : contains(joint.forth, id) ? 1 : 0;
    });
    return ways;
}

/// The count of joints if it moves none.
std::size_t jointMovedBy(std::string_view single) {
    const JointWays ways = waysOfSingle(single);
    return static_cast<std::size_t>(std::ranges::find_if(ways, [](int way) { return way != 0; }) - ways.begin());
}

/// Those of `gestures` that are the joint's main ones, the one that goes forth first.
std::vector<std::string> mainGesturesOf(const JointGestures& joint, std::span<const std::string> gestures) {
    std::vector<std::string> found;
    for (const std::string_view wanted : {joint.forth.front(), joint.back}) {
        if (const auto one = std::ranges::find(gestures, wanted, builtInIdOf); one != gestures.end()) {
            found.push_back(*one);
        }
    }
    return found;
}

} // namespace

std::vector<std::string> partsOf(std::string_view gesture) {
    if (const std::size_t plus = gesture.find('+'); plus != std::string_view::npos) {
        const std::string first(gesture.substr(0, plus));
        const std::string second(gesture.substr(plus + 1));
        const std::array joints{jointMovedBy(first), jointMovedBy(second)};
        if (joints[0] != joints[1] && std::ranges::max(joints) < jointKeys.size()) {
            return {first, second};
        }
    }
    return {std::string(gesture)};
}

JointWays waysOf(std::string_view gesture) {
    JointWays ways{};
    for (const std::string& part : partsOf(gesture)) {
        std::ranges::transform(ways, waysOfSingle(part), ways.begin(), std::plus());
    }
    return ways;
}

bool sharePart(std::string_view gesture, std::string_view other) {
    const auto parts = partsOf(gesture);
    return gesture != other &&
           std::ranges::any_of(partsOf(other), [&](const std::string& part) { return contains(parts, part); });
}

std::vector<std::string> pairsAmong(std::span<const std::string> gestures) {
    const auto joints = mapped(std::span(gesturesOfJoints()).first<3>(),
                               [&](const JointGestures& joint) { return mainGesturesOf(joint, gestures); });
    std::vector<std::string> pairs;
    for (const auto& [first, second] : {std::pair(0U, 1U), {0, 2}, {1, 2}}) {
        for (const std::string& one : joints[first]) {
            for (const std::string& other : joints[second]) {
                pairs.emplace_back(one).append("+").append(other);
            }
        }
    }
    std::ranges::sort(pairs);
    return pairs;
}

std::vector<std::string> opposingGestures(std::span<const std::string> gestures) {
    for (const std::size_t joint : {2U, 0U, 1U, 3U}) {
        if (auto found = mainGesturesOf(gesturesOfJoints().at(joint), gestures); found.size() == 2) {
            return found;
        }
    }
    return {};
}

} // namespace flexor
