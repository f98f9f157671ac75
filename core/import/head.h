// The first lines of a text file, split into cells: what the text formats recognise and lay out. One thread.
#pragma once

#include "core/import/source.h"

namespace flexor::importing {

/// Rewrites each line before it is split, for files that wrap their numbers in other text; an emptied line is passed
/// over. A filter may remember earlier lines: each reading of the file starts with a copy of the unused one.
using LineFilter = std::function<void(std::string& line)>;

struct Row {
    std::size_t line = 0;             ///< from 1
    std::string text{};               ///< in UTF-8
    std::vector<std::string> cells{}; ///< without the empty ones at the end; never none
    std::size_t width = 0;            ///< with them

    /// Empty beyond the row's end.
    const std::string& cell(std::size_t column) const;
};

struct Head {
    std::vector<Row> rows{}; ///< without blank ones; never none
    char delimiter = ',';
    std::string codePage{}; ///< empty for Unicode
    LineFilter filter{};
    bool cellsHaveAddresses = false; ///< as in a workbook, where a cell beside the table has not shifted the others
};

constexpr std::size_t mostColumns = 4096;

/// Finds the encoding and the delimiter. Throws for a file that is empty or not text.
Head readHead(Enquiry& enquiry, LineFilter filter = {});

/// Splits the rows again, for a format that states its delimiter.
void splitRows(Head& head, char delimiter);

/// The first of the opening rows, from `from` on, whose first cell starts with a lower-case phrase.
std::optional<std::size_t> findRow(const Head& head, std::string_view lowerPhrase, std::size_t from = 0);

/// Asks about a guessed code page, once.
void askAboutCodePage(Enquiry& enquiry, const std::string& codePage, const std::string& example);

} // namespace flexor::importing
