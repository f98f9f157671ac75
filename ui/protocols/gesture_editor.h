// The dialog for a gesture of the user's own: its words, and a picture or a posed hand. UI thread.
#pragma once

#include "core/protocol/audience.h"

#include <optional>

class QWidget;

namespace flexor {

/// A modal dialog named "gestureEditor". Leaves the id as it is. Empty if cancelled.
std::optional<Gesture> editGesture(QWidget* parent, const Gesture& gesture, const HandStyle& hand);

} // namespace flexor
