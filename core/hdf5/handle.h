// Ownership of HDF5's identifiers, for this folder alone. Hold hdf5::lock() for all but destruction.
#pragma once

#include "core/hdf5/hdf5.h"

#include <functional>
#include <hdf5.h>

namespace flexor::hdf5 {

/// Closes an identifier of any kind.
class Id {
public:
    explicit Id(hid_t id) : id_(id) {}
    Id(Id&& other) noexcept : id_(other.release()) {}
    ~Id();

    operator hid_t() const { return id_; }
    hid_t release();

private:
    hid_t id_;
};

struct OpenFile {
    Id id;
    std::filesystem::path shownAs;
    std::uintmax_t bytes = 0;
    bool writing = false;
};

/// An open group or dataset.
class Handle {
public:
    Handle(std::shared_ptr<OpenFile> owner, Id object, std::string objectPath)
        : file(std::move(owner)), id(std::move(object)), path(std::move(objectPath)) {}

    /// Passes on the result of an HDF5 call about the member `name`, unless it is a failure.
    template <typename Result>
    Result checked(Result result, const std::string& name = {}) const {
        if (result < 0) {
            fail(name);
        }
        return result;
    }
    Id owned(hid_t result, const std::string& name = {}) const { return Id(checked(result, name)); }

    [[noreturn]] void fail(const std::string& name) const;
    [[noreturn]] void refuse(const std::string& reason) const;
    [[noreturn]] void refuseForm(const std::string& name) const;
    std::string pathOf(const std::string& name) const;

    /// Opens a member that lies in this very file.
    Id member(const std::string& name, H5I_type_t type) const;
    std::shared_ptr<Handle> child(Id object, const std::string& name) const;

    /// Reads `count` strings of fixed or variable length through `read(memoryType, buffer)`.
    std::vector<std::string> texts(const std::string& name, hid_t type, std::size_t count,
                                   const std::function<herr_t(hid_t, void*)>& read) const;

    std::shared_ptr<OpenFile> file;
    Id id;
    std::string path;
};

/// Strings have a fixed length, because HDF5 keeps variable ones in a heap that no checksum guards.
Id textType(std::size_t bytes);

/// The most text that one attribute or dataset may hold.
inline constexpr std::size_t textLimitBytes = std::size_t{256} << 20U;

} // namespace flexor::hdf5
