// How a guided recording begins, watches and ends its journal. For the thread that owns the journal.
#pragma once

#include "core/recording/journal.h"
#include "devices/live/guided_recording.h"

namespace flexor {

/// What the session says about itself, if it starts now.
RecordingInfo sessionInfo(const StreamInfo& stream, const RecordingRequest& request);

/// Empty while there is room.
std::string diskWarningFor(const Journal& journal);

/// Saves whatever can be saved, and returns the session's path if that worked. What goes wrong is added to `failure`.
std::optional<std::filesystem::path> finishJournal(Journal& journal, const std::vector<Span>& spans,
                                                   std::string& failure);

} // namespace flexor
