// The part of the JSON reader that only this folder needs. Any thread.
#pragma once

#include "core/protocol/gesture.h"

namespace flexor {

inline constexpr std::size_t longestId = 256;    ///< in bytes
inline constexpr std::size_t longestText = 2000; ///< in bytes
inline constexpr std::size_t mostConditions = 32;

struct CatalogueEntry {
    Gesture gesture{};
    std::vector<std::string> otherNames{};
};

/// Reads one file of `resources/gestures`.
std::vector<CatalogueEntry> catalogueFromJson(std::string_view text, const std::string& source);

} // namespace flexor
