// The table reader that all text formats share. A format says where its rows start and what its columns are.
// One thread.
#pragma once

#include "core/import/head.h"

namespace flexor::importing {

/// What a line that starts with a letter means, in a format whose rows start with a number.
enum class TextLines { rows, skipped, endTable };

struct Layout {
    std::size_t firstRow = 0; ///< of the samples, in Head::rows
    std::vector<Column> columns{};
    TextLines textLines = TextLines::rows;
    bool columnsEndUnevenly = false; ///< as where each has its own rate
    bool stated = false;             ///< the header lists the columns, so their values cannot make them time or labels
    bool extraCells = false;         ///< rows may hold more than the columns
};

/// Completes `source`, which holds what the format's header states, from the values in the table: the roles of
/// columns whose names say nothing, the decimal mark, the rate that a time column gives, and the reading itself.
Source tableSource(Source source, const Head& head, Layout layout, Enquiry& enquiry);

/// Finds the heading, a row of units and the first samples below any title rows, from row `from` on.
Layout findLayout(const Head& head, Enquiry& enquiry, std::size_t from = 0);

} // namespace flexor::importing
