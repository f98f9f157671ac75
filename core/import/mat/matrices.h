// The reader that all MAT layouts share. A layout says where in the file each column lies. One thread.
#pragma once

#include "core/import/mat/mat_file.h"
#include "core/import/source.h"
#include "core/import/timing.h"

namespace flexor::importing {

/// One signal: a column of a matrix, or a row where time runs along the rows.
struct MatTrack {
    const MatVariable* variable = nullptr; ///< null for labels that come from MatPart::spans
    std::size_t index = 0;
    std::size_t page = 0;
    bool alongRow = false;
    std::size_t start = 0; ///< where the signal is only a part of that column or row
    std::optional<std::size_t> count{};

    /// From `start` to the edge of the matrix.
    std::size_t room() const { return (alongRow ? variable->columns : variable->rows) - start; }
    std::size_t length() const { return count.value_or(room()); }
};

/// Samples that follow one another; there is a gap between parts.
struct MatPart {
    std::vector<MatTrack> tracks{}; ///< one for each of the source's columns
    std::vector<Span> spans{};
    std::optional<std::size_t> pacedColumn{}; ///< time stamps that show lost samples
    Pace pace{};
};

using MatFilePointer = std::shared_ptr<const MatFile>;

/// The signals of a matrix whose longer side is time.
std::vector<MatTrack> tracksOf(const MatVariable& matrix, const Enquiry& enquiry);

/// The first few thousand values of each.
std::vector<std::vector<double>> firstValues(const MatFile& file, const std::vector<MatTrack>& tracks);

/// Takes the rate, unless it is known, and the gaps from a column of time stamps.
void followTime(Source& source, MatPart& part, std::size_t column, const MatFile& file, Enquiry& enquiry);

/// Gives the source its reading.
Source matSource(Source source, const MatFilePointer& file, std::vector<MatPart> parts, Enquiry& enquiry);

/// Each returns nothing for a file of another layout.
using MatLayout = std::optional<Source>(const MatFilePointer& file, Enquiry& enquiry);
MatLayout bioPatRec, fieldTrip, labChartMat, ninaPro, noraxonMat;

/// Takes any file, so it comes last.
Source plainMat(const MatFilePointer& file, Enquiry& enquiry);

} // namespace flexor::importing
