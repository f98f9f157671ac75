#include "core/subjects/levels.h"

#include <algorithm>

namespace flexor {

std::vector<AmputationLevel> usualLevels() {
    return {{Message("Partial hand")},
            {Message("Wrist disarticulation")},
            {Message("Transradial")},
            {Message("Elbow disarticulation")},
            {Message("Transhumeral")},
            {Message("Shoulder disarticulation")},
            {Message("Congenital limb difference"), false},
            {Message("No amputation"), false}};
}

bool isAmputation(std::string_view level) {
    return std::ranges::any_of(usualLevels(), [level](const AmputationLevel& usual) {
        return usual.amputated && lowerAscii(usual.name.english()) == lowerAscii(level);
    });
}

std::string levelName(std::string_view level) {
    for (const AmputationLevel& usual : usualLevels()) {
        if (usual.name.english() == level) {
            return usual.name;
        }
    }
    return std::string(level);
}

std::string storedLevel(std::string_view name) {
    for (const AmputationLevel& usual : usualLevels()) {
        if (std::string(usual.name) == name) {
            return usual.name.english();
        }
    }
    return std::string(name);
}

} // namespace flexor
