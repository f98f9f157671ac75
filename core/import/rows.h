// Reads a table's rows into a recording, once table.cpp has worked out how. One thread.
#pragma once

#include "core/import/table.h"
#include "core/import/timing.h"

namespace flexor::importing {

struct RowFormat {
    Layout layout{};
    std::size_t firstLine = 1;
    char delimiter = ',';
    std::string codePage{};
    LineFilter filter{};
    std::vector<char> decimalMarks{};         ///< per column
    std::optional<int> lastColumnDecimals{};  ///< if all rows have as many
    std::size_t fewestCells = 0;              ///< in a table whose rows are all as wide
    std::string heading{};                    ///< met again where files were appended to one another
    std::optional<std::size_t> pacedColumn{}; ///< time stamps or sample numbers that show lost samples
    Pace pace{};
};

void readRows(const RowFormat& format, const Selection& selection, Builder& builder, Enquiry& enquiry);

} // namespace flexor::importing
