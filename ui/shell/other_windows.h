// Tells the user of a second window that a first is open, which it would otherwise cover exactly. UI thread.
#pragma once

#include <filesystem>

namespace flexor {

class Banner;

/// Says so in `banner` if another window has this library open. If none has, this one counts as open for as long as
/// the banner lives. It is a notice alone: the library has its own lock.
void noticeOtherWindows(const std::filesystem::path& libraryFolder, Banner* banner);

} // namespace flexor
