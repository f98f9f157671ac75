#include "core/protocol/gesture.h"

#include "core/base/message.h"
#include "core/base/ranges.h"
#include "core/base/resources.h"
#include "core/protocol/audience.h"
#include "core/protocol/joint_ways.h"
#include "core/protocol/protocol_json.h"
#include "core/recording/recording.h"

namespace flexor {
namespace {

const std::vector<CatalogueEntry>& catalogue() {
    static const auto entries = [] {
        std::vector<CatalogueEntry> all;
        for (const auto& path : listResources("resources/gestures")) {
            std::ranges::move(catalogueFromJson(readResource(path), path), std::back_inserter(all));
        }
        return all;
    }();
    return entries;
}

Gesture translated(Gesture gesture) {
    gesture.name = Message(gesture.name);
    gesture.instruction = Message(gesture.instruction);
    return gesture;
}

/// "Hand_Open" and "hand open" are one name.
std::string plain(std::string_view name) {
    auto text = lowerAscii(name);
    std::erase_if(text, [](char c) { return c == ' ' || c == '_' || c == '-'; });
    return text;
}

/// By id or by another usual name; the catalogue's size for an unknown label.
std::size_t placeInCatalogue(std::string_view label) {
    const auto matches = [wanted = plain(label)](const std::string& name) { return plain(name) == wanted; };
    const auto found = std::ranges::find_if(catalogue(), [&](const auto& entry) {
        return matches(entry.gesture.id) || matches(entry.gesture.name) ||
               std::ranges::any_of(entry.otherNames, matches);
    });
    return static_cast<std::size_t>(found - catalogue().begin());
}

/// The fingers are those of the part that moves the hand, if one does. It is seen as the wrist's part is.
Gesture pairOf(std::string_view id, const Gesture& first, const Gesture& second) {
    const bool secondGrips = waysOf(second.id).front() != 0;
    const Gesture& fingers = secondGrips ? second : first;
    const Gesture& wrist = secondGrips ? first : second;
    Gesture pair{std::string(id),
                 SubjectText("%1 + %2").with(first.name, second.name),
                 SubjectText("Both at once: %1 %2").with(first.instruction, second.instruction),
                 true,
                 withMovement(fingers.pose, wrist.pose, 1),
                 wrist.view,
                 fingers.arrows};
    pair.pose.digits = fingers.pose.digits;
    pair.arrows.insert(pair.arrows.end(), wrist.arrows.begin(), wrist.arrows.end());
    return pair;
}

} // namespace

std::vector<Gesture> builtInGestures() {
    return mapped(catalogue(), [&](const auto& entry) { return translated(entry.gesture); });
}

Gesture gestureFor(std::string_view id, std::span<const Gesture> custom) {
    if (const auto own = std::ranges::find(custom, id, &Gesture::id); own != custom.end()) {
        return *own;
    }
    for (const auto& entry : catalogue()) {
        if (entry.gesture.id == id) {
            return translated(entry.gesture);
        }
    }
    if (const auto parts = partsOf(id); parts.size() == 2) {
        return pairOf(id, gestureFor(parts[0]), gestureFor(parts[1]));
    }
    const std::size_t place = placeInCatalogue(id);
    Gesture gesture = place < catalogue().size() ? translated(catalogue()[place].gesture) : Gesture();
    // The label stays the name, so that two labels that look alike here can still be told apart.
    gesture.id = gesture.name = id;
    return gesture;
}

std::string gestureName(std::string_view id, std::span<const Gesture> custom) {
    return gestureFor(id, custom).name;
}

void sortGestures(std::vector<std::string>& ids) {
    std::ranges::sort(ids, {},
                      [](const std::string& id) { return std::tuple(id != restGesture, placeInCatalogue(id), id); });
}

bool isBuiltInGesture(std::string_view id) {
    return std::ranges::all_of(partsOf(id),
                               [](const std::string& part) { return !part.empty() && builtInIdOf(part) == part; });
}

std::string builtInIdOf(std::string_view label) {
    const std::size_t place = placeInCatalogue(label);
    return place < catalogue().size() ? catalogue()[place].gesture.id : "";
}

} // namespace flexor
