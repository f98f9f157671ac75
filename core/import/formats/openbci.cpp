// The OpenBCI GUI's recordings: "%" lines, a heading since version 5, then the sample index, the channels and more.
// BrainFlow writes the same columns with no header at all.
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/table.h"

#include <algorithm>
#include <array>

namespace flexor::importing {
namespace {

/// No reading is as large as the seconds since 1970.
constexpr double unixTimeS = 1e9;

struct Board {
    std::size_t timeColumn;
    std::size_t channels;
    double rateHz;
};

/// Ganglion, Cyton, and Cyton with Daisy.
constexpr std::array boards{Board{13, 4, 200}, Board{22, 8, 250}, Board{30, 16, 125}};

/// A row without a header tells its board by where the Unix time is.
const Board* boardOf(const Row& row) {
    const auto board = std::ranges::find_if(boards, [&](const Board& candidate) {
        const auto index = anyNumber(row.cell(0));
        return row.cells.size() - candidate.timeColumn <= 3 && anyNumber(row.cell(candidate.timeColumn)) > unixTimeS &&
               index >= 0 && index <= 255;
    });
    return board == boards.end() ? nullptr : &*board;
}

/// Early versions do not state the count. The channels may be followed by three of motion, and then by the time.
std::size_t channelsOf(const Row& row) {
    const auto isValue = [](const std::string& cell) { return anyNumber(cell).value_or(unixTimeS) < unixTimeS; };
    const auto values = std::count_if(row.cells.begin() + 1, row.cells.end(), isValue);
    return values >= 16 ? 16 : values >= 8 ? 8 : 4;
}

/// A row that follows the computer's language: "0, 61379,36, 49492,89". A comma and a blank part its cells.
bool hasDecimalCommas(const Head& head) {
    const Row& row = head.rows[head.rows.size() / 2];
    const std::string_view numbers = std::string_view(row.text).substr(0, row.text.find(':'));
    const auto commas = std::ranges::count(numbers, ',');
    const auto spaces = std::ranges::count(numbers, ' ');
    const bool aboutHalf = 3 * spaces > commas && 3 * spaces < 2 * commas;
    return isDigit(row.text[0]) && numbers.find('.') == std::string_view::npos && aboutHalf;
}

void useDecimalPoints(std::string& line) {
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
        if (line[i] == ',' && isDigit(line[i - 1]) && isDigit(line[i + 1])) {
            line[i] = '.';
        }
    }
}

std::vector<Column> unnamedColumns(std::size_t width, std::size_t channels, const std::string& unit) {
    std::vector<Column> columns(width, {.role = Role::other});
    columns[0].role = Role::counter;
    std::fill_n(columns.begin() + 1, std::min(channels, width - 1), Column{.unit = unit, .role = Role::emg});
    return columns;
}

} // namespace

std::optional<Source> openBci(const Head& sniffed, Enquiry& enquiry) {
    const auto title = findRow(sniffed, "%openbci");
    // Python's pandas puts the columns' numbers above BrainFlow's rows.
    const std::size_t first = sniffed.rows.size() > 1 && sniffed.rows[0].text.starts_with("0,1,2,3,4,") ? 1 : 0;
    const Board* board = title ? nullptr : boardOf(sniffed.rows[first]);
    if (!title && (board == nullptr || boardOf(sniffed.rows[sniffed.rows.size() / 2]) != board)) {
        return {};
    }
    const Head head = title && hasDecimalCommas(sniffed) ? readHead(enquiry, useDecimalPoints) : sniffed;
    const std::vector<Row>& rows = head.rows;
    Source source{.format = Message("OpenBCI")};
    Layout layout{.firstRow = title.value_or(first), .extraCells = true};
    std::optional<double> channels;
    std::string unit;
    for (; layout.firstRow < rows.size() && rows[layout.firstRow].cell(0).starts_with('%'); ++layout.firstRow) {
        const std::string& text = rows[layout.firstRow].text;
        source.rateHz = holdsText(text, "%sample rate") ? firstNumberIn(text) : source.rateHz;
        channels = holdsText(text, "%number of channels") ? firstNumberIn(text) : channels;
        unit = holdsText(text, "microvolts") ? "uV" : unit;
    }
    if (board != nullptr) {
        channels = static_cast<double>(board->channels);
        source.likelyRatesHz = {board->rateHz};
        source.rateRemark = Message("It is laid out like an OpenBCI recording of %1 channels, which usually has %2 Hz.")
                                .with(board->channels, board->rateHz);
    }
    if (layout.firstRow < rows.size() && looksNumeric(rows[layout.firstRow].cell(0))) {
        const std::size_t width = rows[layout.firstRow].cells.size();
        const bool stated = channels >= 1 && channels < static_cast<double>(width);
        layout.columns = unnamedColumns(
            width, stated ? static_cast<std::size_t>(*channels) : channelsOf(rows[layout.firstRow]), unit);
    } else if (layout.firstRow < rows.size()) {
        for (const std::string& name : rows[layout.firstRow++].cells) {
            Column column = describeColumn(name);
            const bool signal = hasWord(name, "exg eeg emg") && column.role != Role::counter;
            column.role = signal ? Role::emg : column.role == Role::signal ? Role::other : column.role;
            column.unit = signal && column.unit.empty() ? unit : column.unit;
            const auto isMarked = [&](const Row& row) { return anyNumber(row.cell(layout.columns.size())) > 0; };
            if (hasWord(name, "marker") && std::ranges::any_of(rows, isMarked)) {
                column.role = Role::marker;
            }
            layout.columns.push_back(column);
        }
    }
    if (unit.empty() && enquiry.options.unit.empty()) {
        enquiry.questions.push_back({Topic::unit,
                                     Message("%1 states no unit, so its numbers are kept as they are. OpenBCI's "
                                             "software usually writes microvolts. Are they?")
                                         .with(enquiry.path.filename()),
                                     {"uV"}});
    }
    return tableSource(std::move(source), head, std::move(layout), enquiry);
}

} // namespace flexor::importing
