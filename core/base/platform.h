// The few calls that differ between POSIX and Windows. Uses the standard library alone. Any thread.
#pragma once

#include <filesystem>
#include <system_error>

namespace flexor::platform {

/// Returns once the closed file's contents are on the disk itself.
std::error_code flushToDisk(const std::filesystem::path& file);

/// Makes new names in the folder survive a power cut, where the file system can.
void flushFolder(const std::filesystem::path& folder);

/// Renames in one step. Without `replace`, an existing target gives std::errc::file_exists.
std::error_code renameFile(const std::filesystem::path& from, const std::filesystem::path& to, bool replace);

bool errorOutputIsTerminal();

} // namespace flexor::platform
