// The variables of a MAT file of any version, through matio, or the arrays of a file that is much like one.
// Numbers stay in the file until asked for. One thread.
#pragma once

#include "core/base/progress.h"

#include <cstdint>
#include <deque>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

struct matvar_t;

namespace flexor::importing {

struct MatVariable {
    enum class Kind { numbers, text, cell, structure, other };
    Kind kind = Kind::other;
    std::string name{}; ///< a cell's element has the cell's
    std::string path{}; ///< as MATLAB writes it, such as "data.trial{2}"
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::size_t pages = 0; ///< the third dimension
    const MatVariable* parent = nullptr;
    std::vector<const MatVariable*> children{};
    matvar_t* handle = nullptr;

    /// The field of that name, in any letter case, or null.
    const MatVariable* field(std::string_view lowerName) const;
    std::size_t length() const { return rows > columns ? rows : columns; }
    std::size_t width() const { return rows > columns ? columns : rows; }
};

/// Part of one page of a matrix.
struct MatSlab {
    std::size_t row = 0;
    std::size_t rows = 0;
    std::size_t column = 0;
    std::size_t columns = 1;
    std::size_t page = 0;
};

enum class MatVersion { four, classic, hdf5 }; ///< 4, 5 to 7, and 7.3

class MatFile {
public:
    virtual ~MatFile() = default;
    MatFile(const MatFile&) = delete;
    MatFile& operator=(const MatFile&) = delete;

    /// A structure whose fields are the file's variables.
    const MatVariable& root() const { return variables_.front(); }

    /// Every variable, field and cell, each before its children.
    const std::deque<MatVariable>& all() const { return variables_; }

    /// Column after column.
    virtual std::vector<double> numbers(const MatVariable& variable, const MatSlab& slab) const = 0;

    /// These take null, and give nothing for a variable of another kind.
    std::optional<double> scalar(const MatVariable* variable) const;
    std::vector<double> list(const MatVariable* variable) const; ///< of a vector, its first few thousand
    virtual std::vector<std::string>
    texts(const MatVariable* variable) const = 0; ///< the rows of text, or of a cell's texts

protected:
    MatFile() = default;

    std::deque<MatVariable> variables_{{.kind = MatVariable::Kind::structure}};
};

/// Checks the file first. One that matio would misread, or unpack over and over, is read from a temporary copy.
std::shared_ptr<const MatFile> openMatFile(const std::filesystem::path& path, MatVersion version,
                                           const Progress& progress);

} // namespace flexor::importing
