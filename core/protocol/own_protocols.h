// The protocols that users make, a file each in one folder, and those made on the spot. Any thread.
#pragma once

#include "core/protocol/protocol.h"

namespace flexor {

struct StoredProtocol {
    Protocol protocol{};
    std::filesystem::path file{}; ///< empty for a built-in one
};

/// Whether a built-in protocol repeats a published study, rather than serving a clinic.
bool isResearchProtocol(std::string_view id);

/// Where a subject library keeps its protocols.
std::filesystem::path protocolFolder(const std::filesystem::path& library);

/// The folder's protocols by name. One that cannot be read is left out, and the reason added to `problems`.
std::vector<StoredProtocol> readProtocolFolder(const std::filesystem::path& folder, std::vector<std::string>& problems);

/// Stores it under a new id, made from its name, and replaces nothing. Refuses an invalid protocol, in the words
/// of the editor.
StoredProtocol addProtocol(const std::filesystem::path& folder, Protocol protocol);

void replaceProtocol(const StoredProtocol& stored);

/// An id for a custom gesture of this name that no built-in gesture and none of `taken` has.
std::string newGestureId(std::string_view name, std::span<const Gesture> taken);

/// A protocol of just these gestures, which may be any labels. `known` describes those that are not built in.
Protocol protocolOfGestures(const std::vector<std::string>& gestures, int repetitions, std::span<const Gesture> known);

} // namespace flexor
