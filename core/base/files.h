// Reading whole files, and writing them by rename so that nobody ever sees half of one. Any thread.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace flexor {

std::filesystem::path pathFromUtf8(std::string_view text);
std::string toUtf8(const std::filesystem::path& path);

/// Throws an Error that says whether the path is missing, a folder or unreadable.
void requireReadableFile(const std::filesystem::path& path);

std::string readFile(const std::filesystem::path& path, std::uintmax_t limitBytes = std::uintmax_t{64} << 20U);

enum class IfExists { refuse, replace };

/// A file that is written under a temporary name beside its target. Without commit() it is removed.
class PendingFile {
public:
    /// Throws at once if the target's folder is missing, or if the target exists and may not be replaced.
    PendingFile(std::filesystem::path target, IfExists ifExists);
    ~PendingFile();
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;

    /// Write here, and close the file before commit().
    const std::filesystem::path& path() const { return temporary_; }

    /// Or write with this, in pieces that are not small.
    void append(std::string_view bytes) const;

    /// Flushes the file to the disk itself and gives it the target's name.
    void commit();

    /// Whether any thread is writing one.
    static bool anyOpen();

private:
    std::filesystem::path target_;
    std::filesystem::path temporary_;
    IfExists ifExists_;
};

void writeFile(const std::filesystem::path& path, std::string_view bytes, IfExists ifExists);

} // namespace flexor
