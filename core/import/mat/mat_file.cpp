#include "core/import/mat/mat_file.h"

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/left_out.h"
#include "core/hdf5/hdf5.h"
#include "core/import/mat/check.h"

#include <QDir>
#include <QTemporaryFile>

#include <algorithm>
#include <array>
#include <climits>
#include <cstring>
#include <fstream>

#ifndef FLEXOR_WITHOUT_MATIO
#include <matio.h>
#endif

namespace flexor::importing {

const MatVariable* MatVariable::field(std::string_view lowerName) const {
    const auto found = std::ranges::find(children, lowerName, [](auto* child) { return lowerAscii(child->name); });
    return kind == Kind::structure && found != children.end() ? *found : nullptr;
}

std::vector<double> MatFile::list(const MatVariable* variable) const {
    if (variable == nullptr || variable->kind != MatVariable::Kind::numbers || variable->width() != 1 ||
        variable->pages != 1) {
        return {};
    }
    constexpr std::size_t most = 4096;
    return numbers(*variable, {.rows = std::min(variable->rows, most), .columns = std::min(variable->columns, most)});
}

std::optional<double> MatFile::scalar(const MatVariable* variable) const {
    const std::vector<double> values =
        variable != nullptr && variable->length() == 1 ? list(variable) : std::vector<double>();
    return values.empty() ? std::nullopt : std::optional(values[0]);
}

#ifdef FLEXOR_WITHOUT_MATIO

std::shared_ptr<const MatFile> openMatFile(const std::filesystem::path& path, MatVersion, const Progress&) {
    throw Error(Message("%1 is a MAT file, which is unavailable here: save or export it as CSV instead. %2")
                    .with(path, builtWithout("matio")));
}

#else

namespace {

using Kind = MatVariable::Kind;

/// matio's last complaint. Its log is one for the process, like the lock that every call here holds.
std::string& complaint() {
    static std::string text;
    return text;
}

[[nodiscard]] auto lockMatio() {
    auto lock = hdf5::lock();
    Mat_LogInitFunc("Flexor", [](int level, char* message) {
        if (level <= MATIO_LOG_LEVEL_CRITICAL) {
            complaint() = message;
        }
    });
    complaint().clear();
    return lock;
}

Kind kindOf(const matvar_t& handle) {
    if (handle.class_type >= MAT_C_DOUBLE && handle.class_type <= MAT_C_UINT64) {
        return handle.isComplex == 0 && handle.rank <= 3 ? Kind::numbers : Kind::other;
    }
    return handle.class_type == MAT_C_CHAR     ? Kind::text
           : handle.class_type == MAT_C_CELL   ? Kind::cell
           : handle.class_type == MAT_C_STRUCT ? Kind::structure
                                               : Kind::other;
}

/// Turns values of a narrower type, which lie at the start of the vector's memory, into its doubles.
template <typename Stored>
void widen(std::vector<double>& values) {
    for (std::size_t i = values.size(); i-- > 0;) {
        Stored value{};
        std::memcpy(&value, reinterpret_cast<const char*>(values.data()) + i * sizeof value, sizeof value);
        values[i] = static_cast<double>(value);
    }
}

double valuesIn(const MatVariable& variable) {
    return static_cast<double>(variable.rows * variable.columns) * static_cast<double>(variable.pages);
}

bool readSlab(mat_t* file, const MatVariable& variable, const MatSlab& slab, void* target) {
    if (variable.handle->compression != MAT_COMPRESSION_NONE || Mat_GetVersion(file) != MAT_FT_MAT5 ||
        valuesIn(variable) > INT_MAX) {
        std::array start{static_cast<int>(slab.row), static_cast<int>(slab.column), static_cast<int>(slab.page)};
        std::array edge{static_cast<int>(slab.rows), static_cast<int>(slab.columns), 1};
        std::array stride{1, 1, 1};
        return Mat_VarReadData(file, variable.handle, target, start.data(), stride.data(), edge.data()) == 0;
    }
    // matio seeks once for every value of an uncompressed slab, but reads a run of values at once.
    const std::size_t runs = slab.rows == variable.rows ? 1 : slab.columns;
    const std::size_t count = slab.rows * slab.columns / runs;
    for (std::size_t run = 0; run < runs; ++run) {
        const std::size_t first = (slab.page * variable.columns + slab.column + run) * variable.rows + slab.row;
        char* const place = static_cast<char*>(target) + run * count * Mat_SizeOfClass(variable.handle->class_type);
        if (Mat_VarReadDataLinear(file, variable.handle, place, static_cast<int>(first), 1, static_cast<int>(count)) !=
            0) {
            return false;
        }
    }
    return true;
}

/// Null if the file can be read as it is.
std::unique_ptr<QTemporaryFile> checkAndCopy(const std::filesystem::path& path, const Progress& progress) {
    constexpr std::uint64_t slowBytes = std::uint64_t{64} << 20U;
    const MatSurvey survey = checkMatStructure(path, progress.stage(0, 0.5));
    const std::filesystem::path folder = pathFromUtf8(QDir::tempPath().toStdString());
    std::error_code unknown;
    const bool roomy = std::filesystem::space(folder, unknown).available / 2 > survey.plainBytes && !unknown;
    if (!survey.unsignedDimensions && !(survey.largestPackedBytes > slowBytes && roomy)) {
        return nullptr;
    }
    auto copy = std::make_unique<QTemporaryFile>(QDir::tempPath() + "/flexor-import-XXXXXX");
    std::ofstream stream;
    if (copy->open()) {
        stream.open(pathFromUtf8(copy->fileName().toStdString()), std::ios::binary);
        checkMatStructure(path, progress.stage(0.5, 1), &stream);
    }
    stream.close();
    if (!stream) {
        throw Error(
            Message("%1 needs a temporary copy in %2, which failed. Free some space there.").with(path, folder));
    }
    return copy;
}

class MatioFile final : public MatFile {
public:
    MatioFile(const std::filesystem::path& path, MatVersion version, const Progress& progress);
    ~MatioFile() override;

    std::vector<double> numbers(const MatVariable& variable, const MatSlab& slab) const override;
    std::vector<std::string> texts(const MatVariable* variable) const override;

private:
    void add(matvar_t* handle, MatVariable& parent, std::string name, std::string path, int depth);
    void close();
    [[noreturn]] void fail() const;

    std::filesystem::path path_;
    std::uintmax_t bytes_;
    std::unique_ptr<QTemporaryFile> copy_;
    mat_t* file_ = nullptr;
    std::vector<matvar_t*> owned_;
};

MatioFile::MatioFile(const std::filesystem::path& path, MatVersion version, const Progress& progress)
    : path_(path), bytes_(std::filesystem::file_size(path)) {
    if (version == MatVersion::four) {
        checkMatOfVersion4(path);
    } else if (version == MatVersion::classic) {
        copy_ = checkAndCopy(path, progress);
    }
    const auto lock = lockMatio();
    file_ = Mat_Open((copy_ ? copy_->fileName().toStdString() : toUtf8(path)).c_str(), MAT_ACC_RDONLY);
    try {
        while (matvar_t* handle = file_ == nullptr ? nullptr : Mat_VarReadNextInfo(file_)) {
            owned_.push_back(handle);
            const std::string name = handle->name == nullptr ? "" : tidyName(handle->name);
            // MATLAB keeps the insides of its objects in a matrix without a name.
            if (!name.empty()) {
                add(handle, variables_.front(), name, name, 0);
            }
        }
        if (variables_.size() == 1) {
            fail();
        }
    } catch (...) {
        close();
        throw;
    }
}

MatioFile::~MatioFile() {
    const auto lock = hdf5::lock();
    close();
}

void MatioFile::close() {
    std::ranges::for_each(owned_, Mat_VarFree);
    if (file_ != nullptr) {
        Mat_Close(file_);
    }
}

void MatioFile::fail() const {
    throw Error(Message("%1 is a MAT file that is empty or damaged. Save it again from MATLAB. %2")
                    .with(path_, tidyName(complaint())));
}

void MatioFile::add(matvar_t* handle, MatVariable& parent, std::string name, std::string path, int depth) {
    requireMatWithinLimits(path_, variables_.size(), depth);
    MatVariable& variable = variables_.emplace_back(
        MatVariable{.name = std::move(name), .path = std::move(path), .parent = &parent, .handle = handle});
    parent.children.push_back(&variable);
    if (handle == nullptr || handle->dims == nullptr || handle->rank < 2 ||
        std::any_of(handle->dims, handle->dims + handle->rank, [](std::size_t size) { return size > INT_MAX; })) {
        return;
    }
    // matio loses the class of what Python wrote as version 7.3. HDF5 gives any numbers as doubles.
    if (handle->class_type == MAT_C_EMPTY && Mat_GetVersion(file_) == MAT_FT_MAT73) {
        handle->class_type = MAT_C_DOUBLE;
        handle->data_type = MAT_T_DOUBLE;
        handle->data_size = sizeof(double);
    }
    variable.kind = kindOf(*handle);
    variable.rows = handle->dims[0];
    variable.columns = handle->dims[1];
    variable.pages = handle->rank > 2 ? handle->dims[2] : 1;
    // HDF5 gives zeros for what a file only claims to hold. No compression puts more values than this into a byte.
    constexpr double mostValuesPerByte = 1032;
    if (variable.kind == Kind::numbers && valuesIn(variable) > mostValuesPerByte * static_cast<double>(bytes_)) {
        throw Error(
            Message("%1 is a damaged MAT file: %2 claims more values than the file holds.").with(path_, variable.path));
    }
    if (handle->data == nullptr || (variable.kind != Kind::cell && variable.kind != Kind::structure)) {
        return;
    }
    const std::size_t count = variable.pages == 0 ? 0 : variable.rows * variable.columns;
    const unsigned fields = variable.kind == Kind::structure ? Mat_VarGetNumberOfFields(handle) : 0;
    char* const* names = fields == 0 ? nullptr : Mat_VarGetStructFieldnames(handle);
    for (std::size_t i = 0; i < count && (variable.kind == Kind::cell || names != nullptr); ++i) {
        const std::string number = std::to_string(i + 1);
        if (variable.kind == Kind::cell) {
            add(Mat_VarGetCell(handle, static_cast<int>(i)), variable, variable.name,
                variable.path + '{' + number + '}', depth + 1);
            continue;
        }
        MatVariable* element = &variable;
        if (count > 1) {
            add(nullptr, variable, variable.name, variable.path + '(' + number + ')', depth + 1);
            element = &variables_.back();
            element->kind = Kind::structure;
        }
        for (unsigned field = 0; field < fields; ++field) {
            const std::string fieldName = names[field] == nullptr ? "" : tidyName(names[field]);
            add(Mat_VarGetStructFieldByIndex(handle, field, i), *element, fieldName, element->path + '.' + fieldName,
                depth + 1);
        }
    }
}

std::vector<double> MatioFile::numbers(const MatVariable& variable, const MatSlab& slab) const {
    if (variable.kind != Kind::numbers || slab.row + slab.rows > variable.rows ||
        slab.column + slab.columns > variable.columns || slab.page >= variable.pages) {
        throw Error(Message("%1: %2 is not the matrix of numbers that it should be.").with(path_, variable.path));
    }
    std::vector<double> values(slab.rows * slab.columns);
    const auto lock = lockMatio();
    if (!values.empty() && (!readSlab(file_, variable, slab, values.data()) || !complaint().empty())) {
        fail();
    }
    // In the order of matio's classes.
    constexpr std::array wideners{widen<double>,       widen<float>,         widen<std::int8_t>,  widen<std::uint8_t>,
                                  widen<std::int16_t>, widen<std::uint16_t>, widen<std::int32_t>, widen<std::uint32_t>,
                                  widen<std::int64_t>, widen<std::uint64_t>};
    wideners.at(static_cast<std::size_t>(variable.handle->class_type - MAT_C_DOUBLE))(values);
    return values;
}

std::vector<std::string> MatioFile::texts(const MatVariable* variable) const {
    std::vector<std::string> texts;
    if (variable != nullptr && variable->kind == Kind::cell) {
        for (const MatVariable* child : variable->children) {
            const std::vector<std::string> rows = this->texts(child);
            if (rows.empty() && child->width() > 0) {
                return {};
            }
            texts.push_back(rows.empty() ? "" : rows[0]);
        }
    }
    constexpr std::size_t mostCharacters = 1U << 20U;
    if (variable == nullptr || variable->kind != Kind::text || variable->width() == 0 || variable->pages != 1 ||
        variable->handle->rank > 3 || variable->rows * variable->columns > mostCharacters) {
        return texts;
    }
    const auto lock = lockMatio();
    matvar_t& handle = *variable->handle;
    if (handle.data == nullptr && (Mat_VarReadDataAll(file_, &handle) != 0 || handle.data == nullptr)) {
        return {};
    }
    const auto* bytes = static_cast<const char*>(handle.data);
    const QString characters =
        handle.data_size == 2
            ? QString(reinterpret_cast<const QChar*>(bytes), static_cast<qsizetype>(handle.nbytes / 2))
        : isUtf8({bytes, handle.nbytes}) ? QString::fromUtf8(bytes, static_cast<qsizetype>(handle.nbytes))
                                         : QString::fromLatin1(bytes, static_cast<qsizetype>(handle.nbytes));
    for (std::size_t row = 0; row < variable->rows; ++row) {
        QString text;
        for (auto i = static_cast<qsizetype>(row); i < characters.size(); i += static_cast<qsizetype>(variable->rows)) {
            text += characters[i];
        }
        texts.push_back(tidyName(text.toStdString()));
    }
    return texts;
}

} // namespace

std::shared_ptr<const MatFile> openMatFile(const std::filesystem::path& path, MatVersion version,
                                           const Progress& progress) {
    return std::make_shared<const MatioFile>(path, version, progress);
}

#endif

} // namespace flexor::importing
