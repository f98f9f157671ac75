// A recording in formats that other programs read, written by rename and in bounded memory. Any thread.
#pragma once

#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/recording/recording.h"

namespace flexor {

/// CSV, EDF+ or BDF+ by the extension; any other is a UsageError. Excluded repetitions go out unlabelled.
/// Returns sentences on what the format could not hold.
std::vector<std::string> convertRecording(const Recording& recording, const std::filesystem::path& path,
                                          IfExists ifExists, const Progress& progress = {});

} // namespace flexor
