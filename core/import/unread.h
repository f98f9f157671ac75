// Formats that Flexor knows but does not read, and how to convert each. Any thread.
#pragma once

#include <filesystem>

namespace flexor::importing {

/// Throws an Error that names the format and the way to convert it, if the file is in one of them.
void refuseUnreadFormat(const std::filesystem::path& path);

} // namespace flexor::importing
