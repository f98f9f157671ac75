// The text that BIOPAC's AcqKnowledge and Student Lab export with a header: "0.5 msec/sample", "3 channels", a line
// with the name and one with the unit of each, the heading "min CH1 CH40 CH2", and each channel's count of samples.
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/table.h"
#include "core/import/timing.h"

#include <algorithm>

namespace flexor::importing {
namespace {

/// A line of the header is one text, although a spreadsheet may have split, quoted or padded it.
std::string wholeText(const Row& row) {
    const std::string_view text = trimmedCell(row.text);
    const std::string_view kept = text.substr(0, text.find_last_not_of(",;|\t ") + 1);
    return kept.starts_with('"') ? row.cell(0) : std::string(kept);
}

bool isBiopacHeading(const Row& row) {
    const std::vector<std::string> words = wordsOf(row.text);
    return words.size() >= 2 && words[words.size() - 2] == "ch" && isDigit(words.back()[0]) &&
           row.text.find_first_of("()-") == npos;
}

/// "600" or "600 samples" under each channel, and nothing under the time.
bool countsBiopacSamples(const Row& row, const Row& next, bool hasTime) {
    const auto isWhole = [](const std::string& cell) { return cell.find_first_not_of("0123456789") == npos; };
    const bool alike = std::ranges::all_of(row.cells, [&](const auto& cell) { return cell == row.cells.back(); });
    return holdsText(row.text, "sample") ||
           (hasTime ? row.cell(0).empty() || row.cells.size() < next.cells.size()
                    : std::ranges::all_of(row.cells, isWhole) && (alike || !std::ranges::all_of(next.cells, isWhole)));
}

} // namespace

std::optional<Source> biopacText(const Head& sniffed, Enquiry& enquiry) {
    const auto opening = std::span(sniffed.rows).first(std::min<std::size_t>(sniffed.rows.size(), 16));
    const auto interval = std::ranges::adjacent_find(opening, [](const Row& row, const Row& next) {
        return holdsText(row.text, "sec/sample") && firstNumberIn(row.text) > 0 &&
               hasWord(next.text, "channel channels");
    });
    const double stated = interval == opening.end() ? 0 : firstNumberIn((interval + 1)->text).value_or(0);
    if (!(stated >= 1 && stated <= mostColumns)) {
        return {};
    }
    const auto count = static_cast<std::size_t>(stated);
    Head head = sniffed;
    const std::vector<Row>& rows = head.rows;

    // A channel without a unit has an empty line for it, which the rows leave out.
    std::size_t at = static_cast<std::size_t>(interval - opening.begin()) + 2;
    std::vector<Column> channels;
    for (; channels.size() < count && at + 1 < rows.size(); ++at) {
        const std::string name = wholeText(rows[at]);
        const std::size_t usualStep =
            std::min((interval + 1)->line - interval->line, rows[at].line - rows[at - 1].line);
        const bool hasUnit = rows[at + 1].line - rows[at].line <= usualStep || isUnit(wholeText(rows[at + 1]));
        channels.push_back(describeColumn(name, hasUnit ? wholeText(rows[++at]) : ""));
    }
    if (channels.size() < count || at >= rows.size()) {
        throw Error(
            Message("%1 holds no samples: it ends after its header, at line %2.").with(enquiry.path, rows.back().line));
    }
    const bool hasHeading = isBiopacHeading(rows[at]);
    if (hasHeading) {
        // One column of numbers with decimal commas looks like two, but its heading does not.
        const std::size_t mark = rows[at].text.find_first_of("\t,;|");
        splitRows(head, mark != npos ? rows[at].text[mark] : wordsOf(rows[at].text).size() == 2 ? '\t' : blanks);
    }
    const std::size_t width = rows[at].cells.size();
    if (width != count && width != count + 1) {
        throw Error(Message("%1, line %2 has %3 columns, but BIOPAC's header lists %4 channels. Export it again.")
                        .with(enquiry.path, rows[at].line, width, count));
    }
    const bool hasTime = width > count;
    Layout layout{.firstRow = at + (hasHeading ? 1 : 0), .columns = channels, .stated = true};
    if (hasTime) {
        // It is computed from the row's number and has few digits, so it could show only gaps that are none.
        layout.columns.insert(layout.columns.begin(), {.name = "time", .role = Role::other});
    }
    if (hasHeading && at + 2 < rows.size() && countsBiopacSamples(rows[at + 1], rows[at + 2], hasTime)) {
        const std::vector<std::string>& counts = rows[layout.firstRow++].cells;
        layout.columnsEndUnevenly =
            std::ranges::any_of(counts, [&](const auto& cell) { return !cell.empty() && cell != counts.back(); });
    }
    if (layout.columnsEndUnevenly) {
        enquiry.notes.push_back(
            Message("%1: its channels have different numbers of samples. Any that were recorded more "
                    "slowly than the others are read at the file's rate all the same.")
                .with(enquiry.path.filename()));
    }
    const std::string step = lowerAscii(interval->text);
    const double unitS = step.find("msec") != npos || step.find("millisec") != npos ? 1e-3
                         : step.find(" sec") != npos                                ? 1
                                                                                    : 1e-6;
    Source source{.format = "BIOPAC", .rateHz = roundWithin(1 / (*firstNumberIn(step) * unitS), 1e-5)};
    source = tableSource(std::move(source), head, std::move(layout), enquiry);
    source.columns[0].role = hasTime ? Role::time : source.columns[0].role;
    return source;
}

} // namespace flexor::importing
