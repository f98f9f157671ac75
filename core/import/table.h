// The table reader that all text formats share. A format says where its rows start and what its columns are.
// One thread.
#pragma once

#include "core/import/head.h"

namespace flexor::importing {

struct Layout {
    std::size_t firstRow = 0; ///< of the samples, in Head::rows
    std::vector<Column> columns{};
    bool endsAtText = false;         ///< at the first line that starts with a letter
    bool columnsEndUnevenly = false; ///< as where each has its own rate
    bool paddedWithZeros = false;    ///< a signal ends where the time column before it falls back to 0
    bool stated = false;             ///< the header lists the columns, so their values cannot make them time or labels
    bool extraCells = false;         ///< rows may hold more than the columns
};

/// Completes `source`, which holds what the format's header states, from the values in the table: the roles of
/// columns whose names say nothing, the decimal mark, the rate that a time column gives, and the reading itself.
Source tableSource(Source source, const Head& head, Layout layout, Enquiry& enquiry);

/// Finds the heading, a row of units and the first samples below any title rows, from row `from` on.
Layout findLayout(const Head& head, Enquiry& enquiry, std::size_t from = 0);

} // namespace flexor::importing
