// Where tests find their files, and scratch folders that clean up after themselves.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

namespace flexor::test {

/// A path under the checkout's `tests` folder.
std::filesystem::path testFile(std::string_view relative);

/// A path under the public recordings (`FLEXOR_SHARED`, else `shared` beside the checkout), if it is there.
std::optional<std::filesystem::path> sharedFile(std::string_view relative);

/// The folder of the built programs.
std::filesystem::path programFolder();

class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }
    std::filesystem::path operator/(std::string_view name) const;

    /// Writes a file in the folder and returns its path.
    std::filesystem::path write(std::string_view name, std::string_view bytes) const;

private:
    std::filesystem::path path_;
};

} // namespace flexor::test
