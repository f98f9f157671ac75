// LabChart's text export: blocks, each with a header of lines such as "Interval=" and "ChannelTitle=". A row may start
// with the date and the time, and end with a comment such as "#* fist".
#include "core/base/encoding.h"
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/lines.h"
#include "core/import/table.h"
#include "core/import/timing.h"

#include <algorithm>

namespace flexor::importing {
namespace {

/// The cells after each key, which is in lower case.
using LabChartHeader = std::map<std::string, std::vector<std::string>>;

/// Empty unless the line is one of a header.
std::string labChartKey(std::string_view line) {
    if (!startsWithLetter(line = trimmedCell(line))) {
        return {};
    }
    line.remove_prefix(line.starts_with('"') ? 1 : 0);
    const std::size_t end = line.find_first_of("=\t,;|#");
    return end != npos && line[end] == '=' ? lowerAscii(trimmed(line.substr(0, end))) : "";
}

void addHeaderLine(LabChartHeader& header, std::string_view line, char delimiter) {
    std::vector<std::string> cells = splitCells(line, delimiter);
    cells[0] = trimmedCell(std::string_view(cells[0]).substr(std::min(cells[0].find('='), cells[0].size() - 1) + 1));
    cells.erase(cells.begin(), cells.begin() + (cells[0].empty() ? 1 : 0));
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    header[labChartKey(line)] = cells;
}

/// "mV" for "2.000 mV".
std::string unitAfterNumber(std::string_view text) {
    const std::size_t blank = text.find(' ');
    return std::string(trimmedCell(
        text.substr(std::min(blank != npos ? blank : text.find_first_not_of("0123456789.,"), text.size()))));
}

/// A channel has the unit of its range, unless its values were converted. "*" stands for no conversion.
std::vector<std::string> labChartUnits(LabChartHeader header) {
    const std::size_t count = std::max(header["channeltitle"].size(), header["range"].size());
    const bool converted = header.contains("unitname");
    header["range"].resize(count);
    std::vector<std::string> units = header["unitname"];
    units.resize(count);
    for (std::size_t i = 0; i < count; ++i) {
        units[i] = converted && units[i] != "*" ? units[i] : unitAfterNumber(header["range"][i]);
    }
    return units;
}

struct LabChartSurvey {
    std::size_t endLine = SIZE_MAX; ///< of the first block that differs from the first
    bool hasComments = false;
};

LabChartSurvey surveyBlocks(char delimiter, const Enquiry& enquiry) {
    LabChartSurvey survey;
    LabChartHeader first;
    LabChartHeader latest;
    std::size_t headerLine = 0;
    LineReader lines(enquiry.textPath());
    for (std::string_view line; lines.next(line);) {
        enquiry.progress.throwIfCancelled();
        if (!labChartKey(line).empty()) {
            headerLine = latest.empty() ? lines.lineNumber() : headerLine;
            addHeaderLine(latest, line, delimiter);
        } else if (!latest.empty() && !isBlankRow(line)) {
            first = first.empty() ? latest : first;
            if (latest["interval"] != first["interval"] || latest["channeltitle"] != first["channeltitle"] ||
                labChartUnits(latest) != labChartUnits(first)) {
                survey.endLine = headerLine;
                break;
            }
            latest.clear();
        }
        const std::size_t hash = line.find('#');
        survey.hasComments |= headerLine > 0 && hash != npos && hash > 0 && labChartKey(line).empty();
    }
    return survey;
}

/// Makes one line of each header, where the table's reader marks a gap, and a plain cell of each comment.
LineFilter labChartFilter(std::size_t endLine) {
    return [endLine, number = std::size_t{0}, started = false, inHeader = false](std::string& line) mutable {
        const bool isHeader = !labChartKey(line).empty();
        started |= isHeader;
        if (++number >= endLine || !started || (isHeader && inHeader)) {
            line.clear();
        } else if (isHeader) {
            line = "Interval=";
        } else if (const std::size_t hash = line.find('#'); hash != npos && hash > 0) {
            // "#*" is for all channels, and "#2" for the second.
            const std::size_t end = std::min(line.find_first_not_of("*0123456789", hash + 1), line.size());
            line.erase(hash, end > hash + 1 ? end - hash : 0);
        }
        inHeader = isHeader || (inHeader && isBlankRow(line));
    };
}

} // namespace

std::optional<Source> labChartText(const Head& sniffed, Enquiry& enquiry) {
    const auto opening = std::span(sniffed.rows).first(std::min<std::size_t>(sniffed.rows.size(), 32));
    const auto isHeader = [](const Row& row) { return !labChartKey(row.text).empty(); };
    auto row = std::ranges::find_if(opening, isHeader);
    if (row == opening.end()) {
        return {};
    }
    const std::size_t mark = row->text.find_first_not_of("\" ", row->text.find('=') + 1);
    const bool stated = mark != npos && std::string_view("\t,;|").find(row->text[mark]) != npos;
    const char delimiter = stated ? row->text[mark] : sniffed.delimiter;
    LabChartHeader header;
    for (; row != opening.end() && isHeader(*row); ++row) {
        addHeaderLine(header, row->text, delimiter);
    }
    if (!header.contains("channeltitle") && !(header.contains("interval") && header.contains("range"))) {
        return {};
    }
    const LabChartSurvey survey = surveyBlocks(delimiter, enquiry);
    if (survey.endLine != SIZE_MAX) {
        enquiry.notes.push_back(Message("%1, line %2: this block has other channels, units or another rate than the "
                                        "first. The recording ends before it; export it as a file of its own.")
                                    .with(enquiry.path.filename(), survey.endLine));
    }
    Head head = readHead(enquiry, labChartFilter(survey.endLine));
    splitRows(head, delimiter);

    const std::vector<std::string> units = labChartUnits(header);
    Layout layout{.firstRow = 1, .stated = true, .extraCells = survey.hasComments};
    if (row != opening.end()) {
        const auto cells = splitCells(row->text, delimiter);
        const auto values = static_cast<std::size_t>(
            std::ranges::find_if(cells, [](auto& cell) { return cell.empty() || cell[0] == '#'; }) - cells.begin());
        if (units.empty() || values < units.size() || values > units.size() + 2) {
            throw Error(Message("%1, line %2 has %3 values, but LabChart's header lists %4 channels. Export it again, "
                                "and keep the tabs between the columns.")
                            .with(enquiry.path, row->line, values, units.size()));
        }
        const std::vector<Column> leading{{.name = "date", .role = Role::other},
                                          {.name = "time", .unit = "s", .role = Role::time}};
        layout.columns.assign(leading.end() - static_cast<std::ptrdiff_t>(values - units.size()), leading.end());
    }
    header["channeltitle"].resize(units.size());
    for (std::size_t i = 0; i < units.size(); ++i) {
        layout.columns.push_back(describeColumn(header["channeltitle"][i], units[i]));
    }
    if (survey.hasComments) {
        layout.columns.push_back({.name = "comments", .role = Role::marker});
    }
    Source source{.format = "LabChart"};
    const std::string interval = join(header["interval"], " ");
    if (const auto unitS = secondsPerUnit(unitAfterNumber(interval)); unitS && firstNumberIn(interval) > 0) {
        source.rateHz = roundWithin(1 / (*firstNumberIn(interval) * *unitS), 1e-5);
    }
    return tableSource(std::move(source), head, std::move(layout), enquiry);
}

} // namespace flexor::importing
