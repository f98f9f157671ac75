#include "core/protocol/gesture.h"

#include "core/base/message.h"
#include "core/base/ranges.h"
#include "core/base/resources.h"
#include "core/protocol/protocol_json.h"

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
    const auto matches = [wanted = plain(id)](const std::string& name) { return plain(name) == wanted; };
    Gesture gesture;
    for (const auto& entry : catalogue()) {
        if (matches(entry.gesture.id) || matches(entry.gesture.name) ||
            std::ranges::any_of(entry.otherNames, matches)) {
            gesture = translated(entry.gesture);
            break;
        }
    }
    // The label stays the name, so that two labels that look alike here can still be told apart.
    gesture.id = gesture.name = id;
    return gesture;
}

std::string gestureName(std::string_view id, std::span<const Gesture> custom) {
    return gestureFor(id, custom).name;
}

bool isBuiltInGesture(std::string_view id) {
    return std::ranges::any_of(catalogue(), [id](const auto& entry) { return entry.gesture.id == id; });
}

} // namespace flexor
