// A stored test result in full: its figures, its settings and each trial. UI thread.
#pragma once

#include "core/outcome/result.h"
#include "core/protocol/gesture.h"

class QWidget;

namespace flexor {

/// `gestures` name the custom ones.
void showTestResult(QWidget* parent, const OutcomeResult& result, std::span<const Gesture> gestures);

} // namespace flexor
