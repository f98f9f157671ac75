// Files, groups and attributes.
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/resources.h"
#include "core/hdf5/handle.h"

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <fstream>

namespace flexor::hdf5 {
namespace {

namespace fs = std::filesystem;

constexpr auto kindAttribute = "flexor_file";
constexpr auto versionAttribute = "format_version";
constexpr hssize_t longestList = 4096;

Id accessProperties(bool writing) {
    Id properties(H5Pcreate(H5P_FILE_ACCESS));
    if (writing) {
        // The 1.8 format has checksums on its headers, and is the newest that MATLAB before R2021b reads.
        H5Pset_libver_bounds(properties, H5F_LIBVER_V18, H5F_LIBVER_V18);
        H5Pset_fclose_degree(properties, H5F_CLOSE_STRONG);
    }
    // A file gets its name only once it is complete, so HDF5's locks would guard nothing, and they fail on some shares.
    H5Pset_file_locking(properties, false, true);
    return properties;
}

/// Null if HDF5 could not open the file.
std::shared_ptr<Handle> rootOf(hid_t fileId, const fs::path& shownAs, bool writing) {
    auto file = std::make_shared<OpenFile>(OpenFile{Id(fileId), shownAs, 0, writing});
    hsize_t bytes = 0;
    if (fileId < 0 || H5Fget_filesize(fileId, &bytes) < 0) {
        return nullptr;
    }
    file->bytes = bytes;
    Id root(H5Gopen2(fileId, "/", H5P_DEFAULT));
    return root < 0 ? nullptr : std::make_shared<Handle>(file, std::move(root), "");
}

std::shared_ptr<Handle> openForReading(const fs::path& path) {
    const auto held = lock();
    return rootOf(H5Fopen(toUtf8(path).c_str(), H5F_ACC_RDONLY, accessProperties(false)), path, false);
}

std::shared_ptr<Handle> rootForWriting(hid_t fileId, const fs::path& shownAs) {
    auto root = rootOf(fileId, shownAs, true);
    if (!root) {
        throw Error(Message("%1 cannot be written. Check the folder and the disk's free space.").with(shownAs));
    }
    return root;
}

struct Root : Group {
    explicit Root(std::shared_ptr<Handle> handle) : Group(std::move(handle)) {}
};

std::optional<FileKind> kindIn(const Group& root) {
    if (!root.hasAttribute(versionAttribute)) {
        return std::nullopt;
    }
    if (!root.hasAttribute(kindAttribute)) { // a script may write a session with the required fields alone
        return root.has("emg") ? std::optional(FileKind::session) : std::nullopt;
    }
    const std::string kind = root.text(kindAttribute);
    if (kind == "session") {
        return FileKind::session;
    }
    return kind == "model" ? std::optional(FileKind::model) : std::nullopt;
}

[[noreturn]] void refuseKind(const fs::path& path, FileKind wanted, bool isOtherKind) {
    if (wanted == FileKind::session) {
        throw Error((isOtherKind ? Message("%1 is a model, where a session is needed.")
                                 : Message("%1 is not a Flexor session. If it holds a recording, import it first."))
                        .with(path));
    }
    throw Error((isOtherKind ? Message("%1 is a session, where a model is needed. Train a model on it first.")
                             : Message("%1 is not a Flexor model. Choose a file that training has written."))
                    .with(path));
}

/// An attribute that holds one value.
Id openAttribute(const Handle& owner, const std::string& name) {
    if (owner.checked(H5Aexists(owner.id, name.c_str()), name) == 0) {
        owner.refuse(Message("%1 is missing").with(owner.pathOf(name)));
    }
    Id attribute = owner.owned(H5Aopen(owner.id, name.c_str(), H5P_DEFAULT), name);
    if (H5Sget_simple_extent_npoints(owner.owned(H5Aget_space(attribute), name)) != 1) {
        owner.refuseForm(name);
    }
    return attribute;
}

H5T_class_t classOf(hid_t attribute) {
    return H5Tget_class(Id(H5Aget_type(attribute)));
}

void setAttribute(const Handle& owner, const std::string& name, hid_t type, const void* value) {
    if (owner.checked(H5Aexists(owner.id, name.c_str()), name) > 0) {
        owner.checked(H5Adelete(owner.id, name.c_str()), name);
    }
    const Id space(H5Screate(H5S_SCALAR));
    const Id attribute = owner.owned(H5Acreate2(owner.id, name.c_str(), type, space, H5P_DEFAULT, H5P_DEFAULT), name);
    owner.checked(H5Awrite(attribute, type, value), name);
}

} // namespace

bool hasSignature(const fs::path& path) {
    std::error_code ignored;
    std::string start(8, '\0');
    return fs::is_regular_file(path, ignored) && std::ifstream(path, std::ios::binary).read(start.data(), 8) &&
           start == "\x89HDF\r\n\x1a\n";
}

std::optional<FileKind> kindOf(const fs::path& path) {
    try {
        auto root = hasSignature(path) ? openForReading(path) : nullptr;
        return root ? kindIn(Root(std::move(root))) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

bool Object::hasAttribute(const std::string& name) const {
    const auto held = lock();
    return handle_->checked(H5Aexists(handle_->id, name.c_str()), name) > 0;
}

std::string Object::text(const std::string& name) const {
    const auto held = lock();
    const Id attribute = openAttribute(*handle_, name);
    const Id type = handle_->owned(H5Aget_type(attribute), name);
    return handle_->texts(name, type, 1, [&](hid_t as, void* buffer) { return H5Aread(attribute, as, buffer); })[0];
}

double Object::number(const std::string& name) const {
    const auto held = lock();
    const Id attribute = openAttribute(*handle_, name);
    const H5T_class_t kind = classOf(attribute);
    if (kind != H5T_FLOAT && kind != H5T_INTEGER && kind != H5T_ENUM) { // h5py's booleans are enums
        handle_->refuseForm(name);
    }
    double value = 0;
    handle_->checked(H5Aread(attribute, H5T_NATIVE_DOUBLE, &value), name);
    if (!std::isfinite(value)) {
        refuse(Message("%1 is not a number").with(handle_->pathOf(name)));
    }
    return value;
}

std::int64_t Object::integer(const std::string& name) const {
    const auto held = lock();
    const Id attribute = openAttribute(*handle_, name);
    const double approximate = number(name);
    if (approximate != std::floor(approximate)) {
        handle_->refuseForm(name);
    }
    std::int64_t value = 0;
    handle_->checked(H5Aread(attribute, H5T_NATIVE_INT64, &value), name);
    return value;
}

std::vector<double> Object::numbers(const std::string& name) const {
    const auto held = lock();
    const Id attribute = handle_->owned(H5Aopen(handle_->id, name.c_str(), H5P_DEFAULT), name);
    const hssize_t count = H5Sget_simple_extent_npoints(handle_->owned(H5Aget_space(attribute), name));
    if (count < 1 || count > longestList) {
        handle_->refuseForm(name);
    }
    std::vector<double> values(static_cast<std::size_t>(count));
    handle_->checked(H5Aread(attribute, H5T_NATIVE_DOUBLE, values.data()), name);
    return values;
}

void Object::setText(const std::string& name, const std::string& value) const {
    const auto held = lock();
    setAttribute(*handle_, name, textType(std::max<std::size_t>(value.size(), 1)), value.c_str());
}

void Object::setNumber(const std::string& name, double value) const {
    const auto held = lock();
    setAttribute(*handle_, name, H5T_NATIVE_DOUBLE, &value);
}

void Object::setInteger(const std::string& name, std::int64_t value) const {
    const auto held = lock();
    setAttribute(*handle_, name, H5T_NATIVE_INT64, &value);
}

void Object::refuse(const std::string& reason) const {
    handle_->refuse(reason);
}

bool Group::has(const std::string& name) const {
    const auto held = lock();
    return handle_->checked(H5Lexists(handle_->id, name.c_str(), H5P_DEFAULT), name) > 0;
}

std::vector<std::string> Group::names() const {
    const auto held = lock();
    std::vector<std::string> names;
    const auto add = [](hid_t, const char* name, const H5L_info_t*, void* target) -> herr_t {
        auto& found = *static_cast<std::vector<std::string>*>(target);
        found.emplace_back(name);
        return std::ssize(found) < longestList ? 0 : 1;
    };
    handle_->checked(H5Literate(handle_->id, H5_INDEX_NAME, H5_ITER_INC, nullptr, add, &names));
    return names;
}

Group Group::group(const std::string& name) const {
    const auto held = lock();
    return Root(handle_->child(handle_->member(name, H5I_GROUP), name));
}

Group Group::addGroup(const std::string& name) const {
    const auto held = lock();
    const hid_t group = H5Gcreate2(handle_->id, name.c_str(), H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
    return Root(handle_->child(handle_->owned(group, name), name));
}

void Group::remove(const std::string& name) const {
    const auto held = lock();
    handle_->checked(H5Ldelete(handle_->id, name.c_str(), H5P_DEFAULT), name);
}

File File::open(const fs::path& path, FileKind kind, int newestVersion) {
    requireReadableFile(path);
    if (!hasSignature(path)) {
        refuseKind(path, kind, false);
    }
    auto root = openForReading(path);
    if (!root) {
        throw Error(Message("%1 is damaged or cut short. Use another copy of it.").with(path));
    }
    File file(std::move(root));
    const auto found = kindIn(file);
    if (found != kind) {
        refuseKind(path, kind, found.has_value());
    }
    const std::int64_t version = file.integer(versionAttribute);
    if (version > newestVersion) {
        throw Error(Message("%1 is from a newer Flexor: its format version is %2, and this one reads up to %3. "
                            "Update Flexor.")
                        .with(path, version, newestVersion));
    }
    if (version < 1) {
        file.refuse(Message("there is no format version %1").with(version));
    }
    return file;
}

std::optional<File> File::openForeign(const fs::path& path) {
    try {
        auto root = hasSignature(path) ? openForReading(path) : nullptr;
        return root && !Root(root).hasAttribute(versionAttribute) ? std::optional(File(root)) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

File File::create(const fs::path& path, const fs::path& shownAs, FileKind kind, int version) {
    const auto held = lock();
    errno = 0;
    File file(
        rootForWriting(H5Fcreate(toUtf8(path).c_str(), H5F_ACC_TRUNC, H5P_DEFAULT, accessProperties(true)), shownAs));
    file.setText(kindAttribute, kind == FileKind::session ? "session" : "model");
    file.setInteger(versionAttribute, version);
    file.setText("program_version", std::string(programVersion()));
    return file;
}

File File::edit(const fs::path& path, const fs::path& shownAs) {
    const auto held = lock();
    errno = 0;
    return File(rootForWriting(H5Fopen(toUtf8(path).c_str(), H5F_ACC_RDWR, accessProperties(true)), shownAs));
}

int File::formatVersion() const {
    return static_cast<int>(integer(versionAttribute));
}

void File::close() const {
    const auto held = lock();
    handle_->checked(H5Fflush(handle_->file->id, H5F_SCOPE_LOCAL));
    H5Gclose(handle_->id.release());
    handle_->checked(H5Fclose(handle_->file->id.release()));
}

} // namespace flexor::hdf5
