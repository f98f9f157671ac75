// Opens a session to browse it and correct its labels. UI thread.
#pragma once

#include "core/recording/recording.h"

#include <filesystem>

class QWidget;

namespace flexor {

class Sitting;

/// A modal dialog named "review", which shows and selects samples `start` to `end`, or else the whole recording.
/// Returns whether changed labels were saved; Sitting::subjectFilesChanged() was then emitted.
bool reviewSession(Sitting& sitting, QWidget* parent, const std::filesystem::path& session, SampleIndex start = 0,
                   SampleIndex end = 0);

} // namespace flexor
