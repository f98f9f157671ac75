// The dialog that makes or changes a protocol. UI thread.
#pragma once

#include "core/protocol/audience.h"
#include "core/protocol/own_protocols.h"

#include <optional>

class QWidget;

namespace flexor {

struct EditorContext {
    std::filesystem::path folder{};
    std::vector<std::string> takenNames{}; ///< those of the other protocols
    HandStyle hand{};
};

/// A modal dialog named "protocolEditor". Saves over `start.file`, or if there is none as a new file in the
/// folder. Returns what was saved; nothing if cancelled.
std::optional<StoredProtocol> editProtocol(QWidget* parent, const StoredProtocol& start, const EditorContext& context);

} // namespace flexor
