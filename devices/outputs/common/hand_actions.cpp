#include "devices/outputs/common/hand_actions.h"

#include "core/base/text.h"

namespace flexor {
namespace {

struct HandAction {
    plugin::Action action;
    Posture posture;
};

const std::vector<HandAction>& table() {
    constexpr std::nullopt_t stay = std::nullopt;
    static const std::vector<HandAction> actions{
        {{"open", Text::tr("Open the hand"), {"HO"}}, {0, 0, 0, 0, 0, stay}},
        {{"close", Text::tr("Close the hand"), {"HC", "grasp"}}, {0.5, 0.9, 0.9, 0.9, 0.9, stay}},
        {{"pinch", Text::tr("Pinch"), {"pinch", "fine", "thumb+index"}}, {0.45, 0.55, stay, stay, stay, 0.8}},
        {{"tripod", Text::tr("Tripod grip"), {"chuck"}}, {0.45, 0.55, 0.55, stay, stay, 0.9}},
        {{"key", Text::tr("Key grip"), {"key", "side"}}, {0.7, 0.7, 0.9, 0.9, 0.9, 0}},
        {{"point", Text::tr("Point"), {"point"}}, {0.5, 0, 0.9, 0.9, 0.9, stay}},
        {{"thumb-in", Text::tr("Turn the thumb in"), {}}, {stay, stay, stay, stay, stay, 1}},
        {{"thumb-out", Text::tr("Turn the thumb out"), {}}, {stay, stay, stay, stay, stay, 0}},
        {{"thumb", Text::tr("Bend the thumb"), {"thumb"}}, {0.7, stay, stay, stay, stay, stay}},
        {{"index", Text::tr("Bend the index finger"), {"index"}}, {stay, 0.9, stay, stay, stay, stay}},
        {{"middle", Text::tr("Bend the middle finger"), {"middle"}}, {stay, stay, 0.9, stay, stay, stay}},
        {{"ring", Text::tr("Bend the ring finger"), {"ring"}}, {stay, stay, stay, 0.9, stay, stay}},
        {{"little", Text::tr("Bend the little finger"), {"little"}}, {stay, stay, stay, stay, 0.9, stay}}};
    return actions;
}

} // namespace

std::vector<plugin::Action> handActions() {
    std::vector<plugin::Action> actions;
    std::ranges::transform(table(), std::back_inserter(actions), &HandAction::action);
    return actions;
}

Posture postureOf(const std::string& action) {
    const auto found =
        std::ranges::find_if(table(), [&](const HandAction& entry) { return entry.action.id == action; });
    return found == table().end() ? Posture{} : found->posture;
}

} // namespace flexor
