// Writes EDF+ and BDF+ through EDFlib, for convert.cpp. Any thread.
#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"

#include <filesystem>

namespace flexor {

enum class EdfKind { edf, bdf };

/// Calls the file `shownAs` in messages. Returns sentences on what the format could not hold.
std::vector<std::string> writeEdf(const Recording& recording, EdfKind kind, const std::filesystem::path& path,
                                  const std::filesystem::path& shownAs, const Progress& progress);

} // namespace flexor
