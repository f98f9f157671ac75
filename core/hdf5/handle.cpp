#include "core/hdf5/handle.h"

#include "core/base/error.h"

#include <algorithm>
#include <cerrno>
#include <utility>

namespace flexor::hdf5 {

std::unique_lock<std::recursive_mutex> lock() {
    static std::recursive_mutex mutex;
    std::unique_lock held(mutex);
    // HDF5's exit handler crashes on a file whose closing failed, as on a full disk. Flexor closes its own files.
    [[maybe_unused]] static const herr_t once = H5dont_atexit();
    // Each time, because the setting belongs to a thread and matio changes it.
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    return held;
}

Id::~Id() {
    if (id_ >= 0) {
        const auto held = lock();
        H5Idec_ref(id_);
    }
}

hid_t Id::release() {
    return std::exchange(id_, H5I_INVALID_HID);
}

Id textType(std::size_t bytes) {
    Id type(H5Tcopy(H5T_C_S1));
    H5Tset_size(type, bytes);
    H5Tset_cset(type, H5T_CSET_UTF8);
    H5Tset_strpad(type, H5T_STR_NULLPAD);
    return type;
}

std::string Handle::pathOf(const std::string& name) const {
    return name.empty() && !path.empty() ? path : path + "/" + name;
}

void Handle::fail(const std::string& name) const {
    if (!file->writing) {
        refuse(Message("%1 cannot be read").with(pathOf(name)));
    }
    if (errno == ENOSPC || errno == EFBIG) {
        throw Error(Message("%1 cannot be written: the disk is full. Free some space.").with(file->shownAs));
    }
    throw Error(Message("%1 cannot be written, at %2. Check the disk.").with(file->shownAs, pathOf(name)));
}

void Handle::refuse(const std::string& reason) const {
    throw Error(Message("%1 is damaged: %2. Use another copy of it.").with(file->shownAs, reason));
}

void Handle::refuseForm(const std::string& name) const {
    refuse(Message("%1 has the wrong type or size").with(pathOf(name)));
}

Id Handle::member(const std::string& name, H5I_type_t type) const {
    if (checked(H5Lexists(id, name.c_str(), H5P_DEFAULT), name) == 0) {
        refuse(Message("%1 is missing").with(pathOf(name)));
    }
    H5L_info_t link{};
    checked(H5Lget_info(id, name.c_str(), &link, H5P_DEFAULT), name);
    if (link.type != H5L_TYPE_HARD) {
        refuse(Message("%1 points to data elsewhere").with(pathOf(name)));
    }
    Id object = owned(H5Oopen(id, name.c_str(), H5P_DEFAULT), name);
    if (H5Iget_type(object) != type) {
        refuseForm(name);
    }
    return object;
}

std::shared_ptr<Handle> Handle::child(Id object, const std::string& name) const {
    return std::make_shared<Handle>(file, std::move(object), pathOf(name));
}

std::vector<std::string> Handle::texts(const std::string& name, hid_t type, std::size_t count,
                                       const std::function<herr_t(hid_t, void*)>& read) const {
    const std::size_t width = H5Tget_size(type);
    if (H5Tget_class(type) != H5T_STRING || width == 0 || count > textLimitBytes / std::max(width, sizeof(name))) {
        refuseForm(name);
    }
    std::vector<std::string> values;
    if (count == 0) {
        return values;
    }
    if (H5Tis_variable_str(type) > 0) { // as h5py writes them
        const Id memoryType = owned(H5Tget_native_type(type, H5T_DIR_DEFAULT), name);
        std::vector<char*> pointers(count);
        const herr_t result = read(memoryType, pointers.data());
        for (char* pointer : pointers) {
            values.emplace_back(pointer == nullptr ? "" : pointer);
            H5free_memory(pointer);
        }
        checked(result, name);
        return values;
    }
    std::string bytes(count * width, '\0');
    checked(read(type, bytes.data()), name);
    for (std::size_t index = 0; index < count; ++index) {
        const std::string_view cell(bytes.data() + index * width, width);
        values.emplace_back(cell.substr(0, cell.find('\0')));
    }
    return values;
}

} // namespace flexor::hdf5
