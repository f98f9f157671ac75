#include "devices/outputs/common/hand_actions.h"

#include "core/base/message.h"
#include "core/base/ranges.h"

namespace flexor {
namespace {

struct HandAction {
    plugin::Action action;
    Posture posture;
};

const std::vector<HandAction>& table() {
    constexpr std::nullopt_t stay = std::nullopt;
    static const std::vector<HandAction> actions{
        {{"open", Message("Open the hand"), {"HO"}}, {0, 0, 0, 0, 0, stay}},
        {{"close", Message("Close the hand"), {"HC", "grasp"}}, {0.5, 0.9, 0.9, 0.9, 0.9, stay}},
        {{"pinch", Message("Pinch"), {"pinch", "fine", "thumb+index"}}, {0.45, 0.55, stay, stay, stay, 0.8}},
        {{"tripod", Message("Tripod grip"), {"chuck"}}, {0.45, 0.55, 0.55, stay, stay, 0.9}},
        {{"key", Message("Key grip"), {"key", "side"}}, {0.7, 0.7, 0.9, 0.9, 0.9, 0}},
        {{"point", Message("Point"), {"point"}}, {0.5, 0, 0.9, 0.9, 0.9, stay}},
        {{"thumb-in", Message("Turn the thumb in"), {}}, {stay, stay, stay, stay, stay, 1}},
        {{"thumb-out", Message("Turn the thumb out"), {}}, {stay, stay, stay, stay, stay, 0}},
        {{"thumb", Message("Bend the thumb"), {"thumb"}}, {0.7, stay, stay, stay, stay, stay}},
        {{"index", Message("Bend the index finger"), {"index"}}, {stay, 0.9, stay, stay, stay, stay}},
        {{"middle", Message("Bend the middle finger"), {"middle"}}, {stay, stay, 0.9, stay, stay, stay}},
        {{"ring", Message("Bend the ring finger"), {"ring"}}, {stay, stay, stay, 0.9, stay, stay}},
        {{"little", Message("Bend the little finger"), {"little"}}, {stay, stay, stay, stay, 0.9, stay}}};
    return actions;
}

} // namespace

std::vector<plugin::Action> handActions() {
    return mapped(table(), &HandAction::action);
}

Posture postureOf(const std::string& action) {
    const auto found =
        std::ranges::find_if(table(), [&](const HandAction& entry) { return entry.action.id == action; });
    return found == table().end() ? Posture{} : found->posture;
}

} // namespace flexor
