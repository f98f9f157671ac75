// Flexor's HDF5 files: groups, attributes and datasets. Any thread: every call takes the one lock around HDF5.
// Every failure is an Error that names the file, and nothing is allocated on a file's word alone.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace flexor::hdf5 {

/// Hold this around every call into HDF5 from outside this folder, such as matio's. One thread may take it twice.
[[nodiscard]] std::unique_lock<std::recursive_mutex> lock();

/// Kept in the root's attribute `flexor_file`.
enum class FileKind { session, model };

/// Empty for everything else, including a missing file and one too damaged to tell.
std::optional<FileKind> kindOf(const std::filesystem::path& path);

/// Whether the file starts as HDF5 files do. True of a damaged session, false of a MAT file.
bool hasSignature(const std::filesystem::path& path);

/// A scalar has one row and one column, and a 1-D dataset has one column.
struct Shape {
    std::size_t rows = 0;
    std::size_t columns = 0;
    bool operator==(const Shape&) const = default;
};

/// The most values that a dataset may hold to be read whole, unless the caller names another limit.
inline constexpr std::size_t defaultLimit = std::size_t{1} << 26U;

class Handle;

/// What groups and tables share. A copy is the same object, and any of them keeps a file that is being read open.
class Object {
public:
    bool hasAttribute(const std::string& name) const;
    std::string text(const std::string& name) const;
    double number(const std::string& name) const; ///< always finite
    std::int64_t integer(const std::string& name) const;
    std::vector<double> numbers(const std::string& name) const; ///< of a short list

    void setText(const std::string& name, const std::string& value) const;
    void setNumber(const std::string& name, double value) const;
    void setInteger(const std::string& name, std::int64_t value) const;

    /// Throws "FILE is damaged: `reason`...", for the checks that a format makes of what it has read.
    [[noreturn]] void refuse(const std::string& reason) const;

protected:
    explicit Object(std::shared_ptr<Handle> handle) : handle_(std::move(handle)) {}
    std::shared_ptr<Handle> handle_;
};

/// A 2-D dataset of floats, read and written by rows.
class Table : public Object {
public:
    Shape shape() const;
    void append(std::span<const float> rows) const;
    void read(std::size_t firstRow, std::span<float> rows) const;

private:
    friend class Group;
    using Object::Object;
};

/// A name is one step, never a path with slashes. `Value` is float, double, std::int32_t, std::int64_t or std::uint8_t.
class Group : public Object {
public:
    bool has(const std::string& name) const;
    std::vector<std::string> names() const; ///< of its first few thousand members
    Group group(const std::string& name) const;
    Group addGroup(const std::string& name) const;
    void remove(const std::string& name) const;

    Shape shape(const std::string& name) const;

    /// A whole dataset, row after row. Floats come as they are, which includes NaN.
    template <typename Value>
    std::vector<Value> read(const std::string& name, std::size_t limit = defaultLimit) const;

    /// 1-D, or 2-D if `columns` is given: `group.write<float>("weights", values, 8)`. Guarded by a checksum.
    template <typename Value>
    void write(const std::string& name, std::span<const Value> values, std::size_t columns = 0) const;

    std::vector<std::string> readTexts(const std::string& name, std::size_t limit = defaultLimit) const;
    void writeTexts(const std::string& name, std::span<const std::string> values) const;

    Table table(const std::string& name) const;
    Table addTable(const std::string& name, std::size_t columns) const;

protected:
    using Object::Object;
};

/// A file, as its root group.
class File : public Group {
public:
    /// For reading. Refuses by name what is missing, damaged, foreign, of the other kind or newer than `newestVersion`.
    static File open(const std::filesystem::path& path, FileKind kind, int newestVersion);

    /// For reading another program's file. Empty for Flexor's own, and for what is no HDF5 or too damaged to tell.
    static std::optional<File> openForeign(const std::filesystem::path& path);

    /// Starts a file at `path`, usually PendingFile::path(), and calls it `shownAs` in messages.
    static File create(const std::filesystem::path& path, const std::filesystem::path& shownAs, FileKind kind,
                       int version);

    /// Opens a private copy of a file to change it.
    static File edit(const std::filesystem::path& path, const std::filesystem::path& shownAs);

    int formatVersion() const;

    /// Call it after writing and before PendingFile::commit(): it reports a full disk, which a destructor cannot.
    /// Closes the file's groups and tables too.
    void close() const;

private:
    using Group::Group;
};

} // namespace flexor::hdf5
