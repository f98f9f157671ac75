// The usual levels of amputation. A subject's level is stored as the English name of one, or as free text. Any thread.
#pragma once

#include "core/base/message.h"

namespace flexor {

struct AmputationLevel {
    Message name;
    bool amputated = true; ///< a hand that was never there seldom leaves a phantom
};

/// From the hand to the shoulder, then those that are no amputation.
std::vector<AmputationLevel> usualLevels();

/// Whether a stored level is one of the usual amputations, whatever its letter case.
bool isAmputation(std::string_view level);

/// A stored level in the user's language. Free text stays as it is.
std::string levelName(std::string_view level);

/// What to store for a level that the user chose or typed.
std::string storedLevel(std::string_view name);

} // namespace flexor
