// The ZIP files that hold a subject or a library. For this folder alone. Any thread.
#pragma once

#include "core/base/files.h"
#include "core/base/progress.h"

#include <memory>
#include <vector>

struct zip;

namespace flexor {

struct ZipMember {
    std::filesystem::path path{};
    std::uintmax_t bytes = 0;
    std::filesystem::file_time_type changed{};
    bool operator==(const ZipMember&) const = default;
};

/// The files in and below a folder, sorted. Hidden and partial ones are work in progress or in the bin.
std::vector<ZipMember> membersOf(const std::filesystem::path& folder);

struct ZipContents {
    std::filesystem::path root{};                   ///< names in the ZIP file are relative to it
    std::function<std::vector<ZipMember>()> list{}; ///< called again at the end, to see that nothing has changed
    int depthLimit = 0;
    std::string manifestName{}; ///< of one more file that holds `manifest`, unless empty
    std::string manifest{};
};

/// Reads the file back and compares every byte with the originals before it gets its name. Returns what it holds.
std::vector<ZipMember> writeZip(const ZipContents& contents, const std::filesystem::path& file, IfExists ifExists,
                                const Progress& progress);

class ZipReader {
public:
    /// Calls the file `shownAs` in messages. One that is no ZIP file holds nothing.
    ZipReader(const std::filesystem::path& file, std::filesystem::path shownAs);

    bool holds(const std::string& name) const;
    /// For small files.
    std::string text(const std::string& name) const;

    /// Refuses a wrong checksum, more than the disk has room for, and a name that leads outside `folder` or is nested
    /// deeper than `depthLimit`.
    void extractAll(const std::filesystem::path& folder, int depthLimit, const Progress& progress) const;

    /// Hands over a member block by block, to the very end, where its checksum is compared.
    void read(const std::string& name, const std::function<void(std::string_view)>& use) const;

private:
    [[noreturn]] void refuse(const std::string& reason) const;

    std::filesystem::path shownAs_;
    std::unique_ptr<zip, void (*)(zip*)> zip_;
};

} // namespace flexor
