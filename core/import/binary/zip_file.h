// The members of a zip file, as workbooks and NumPy's archives are, unpacked into temporary files. One thread.
#pragma once

#include "core/import/source.h"

#include <cstdint>
#include <memory>

class QTemporaryFile;
struct zip;

namespace flexor::importing {

/// A temporary file, which goes with this object.
class Unpacked {
public:
    Unpacked();
    ~Unpacked();

    void append(std::string_view bytes);
    std::uint64_t size() const { return size_; }

    /// Where all that was appended can be read.
    std::filesystem::path path() const;

private:
    void require(bool succeeded) const;

    std::unique_ptr<QTemporaryFile> file_;
    std::uint64_t size_ = 0;
};

class ZipFile {
public:
    /// Has no names if the file is no zip. Throws if it is a damaged one whose start holds `telltale`.
    ZipFile(std::string_view firstBytes, std::string_view telltale, const Enquiry& enquiry);

    const std::vector<std::string>& names() const { return names_; }
    bool has(const std::string& name) const;

    /// Appends a member, or about its first `mostBytes`.
    void unpack(const std::string& name, Unpacked& target, std::uint64_t mostBytes = UINT64_MAX);

    [[noreturn]] void refuseAsDamaged(const std::string& name) const;

private:
    const Enquiry& enquiry_;
    std::unique_ptr<zip, void (*)(zip*)> zip_;
    std::vector<std::string> names_;
    std::uint64_t unpackedBytes_ = 0;
};

} // namespace flexor::importing
