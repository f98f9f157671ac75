// LabVIEW's measurement files: a file header, then segments, each with a header whose rows have a cell per column.
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/table.h"
#include "core/import/timing.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace flexor::importing {
namespace {

/// LabVIEW writes the step with six decimals, so 1024 Hz comes out as 1023.54 Hz.
void askAboutRoundedStep(const std::string& cell, double rateHz, Enquiry& enquiry) {
    const double share = 0.5 * std::pow(10.0, -decimalsOf(cell)) * rateHz;
    if (enquiry.options.rateHz || share < 1e-5 || rateHz == std::round(rateHz)) {
        return;
    }
    double likelyHz = roundWithin(rateHz, share);
    for (const double round : {std::round(rateHz / 50) * 50, std::exp2(std::round(std::log2(rateHz)))}) {
        likelyHz = std::abs(round - rateHz) <= share * rateHz ? round : likelyHz;
    }
    enquiry.questions.push_back({Topic::rate,
                                 Message("%1 gives a rounded step of %2 s, which is taken as %3 Hz. Was it %4 Hz?")
                                     .with(enquiry.path.filename(), cell, rateHz, likelyHz),
                                 {formatNumber(likelyHz)}});
}

/// The same names, units or steps. A step that was measured may differ a little from one segment to the next.
bool agree(const std::string& first, const std::string& later) {
    const auto step = anyNumber(first);
    const auto laterStep = anyNumber(later);
    return first == later || (step && laterStep && std::abs(*step - *laterStep) <= 2e-3 * std::abs(*step));
}

/// Leaves the first headers and the samples of all segments. The header of a segment that holds something else is
/// left in, where it ends the table.
class SegmentFilter {
public:
    SegmentFilter(char delimiter, Enquiry& enquiry) : delimiter_(delimiter), enquiry_(&enquiry) {}

    void operator()(std::string& line) {
        ++lineNumber_;
        if (!startsWithLetter(line)) {
            line.resize(inSpecialBlock_ ? 0 : line.size());
            return;
        }
        std::vector<std::string> cells = splitCells(line, delimiter_);
        const std::string key = lowerAscii(cells[0]);
        std::erase(cells, std::string());
        inSpecialBlock_ = key == "***start_special***" || (inSpecialBlock_ && key != "***end_special***");
        const bool defining = !inSpecialBlock_ && (key == "x_value" || key == "delta_x" || key == "y_unit_label");
        const bool firstHeader = !first_.contains("x_value");
        if (defining && !std::ranges::equal(first_.try_emplace(key, cells).first->second, cells, agree)) {
            noteEnd();
        } else if (inSpecialBlock_ || !firstHeader) {
            line.clear();
        }
    }

private:
    void noteEnd() {
        if (!std::exchange(ended_, true)) {
            const std::string note = Message("%1, line %2: this segment has other channels, units or another rate "
                                             "than the first. The recording ends before it.")
                                         .with(enquiry_->path.filename(), lineNumber_);
            std::erase(enquiry_->notes, note);
            enquiry_->notes.push_back(note);
        }
    }

    char delimiter_;
    Enquiry* enquiry_;
    std::map<std::string, std::vector<std::string>> first_;
    std::size_t lineNumber_ = 0;
    bool inSpecialBlock_ = false;
    bool ended_ = false;
};

} // namespace

std::optional<Source> labViewMeasurement(const Head& sniffed, Enquiry& enquiry) {
    const auto says = [](std::string_view key) { return [key](const Row& row) { return holdsText(row.text, key); }; };
    const auto opening = std::span(sniffed.rows).first(std::min<std::size_t>(sniffed.rows.size(), 8));
    const auto version = std::ranges::find_if(opening, says("writer_version"));
    if (version == opening.end() || std::ranges::none_of(opening, says("labview measurement"))) {
        return {};
    }
    const std::size_t at = version->text.find_first_of("\t,;");
    const char delimiter = at == std::string::npos ? sniffed.delimiter : version->text[at];
    Head head = readHead(enquiry, SegmentFilter(delimiter, enquiry));
    splitRows(head, delimiter);
    const auto heading = findRow(head, "x_value");
    if (!heading) {
        throw Error(Message("%1 is a LabVIEW file without a heading that starts with X_Value, so it holds no samples.")
                        .with(enquiry.path));
    }
    const auto stated = [&](std::string_view key, std::size_t column) {
        const auto row = findRow(head, key);
        return row && *row < *heading ? head.rows[*row].cell(column) : std::string();
    };

    Source source{.format = Message("LabVIEW measurement")};
    Layout layout{.firstRow = *heading + 1, .endsAtText = true, .stated = true, .extraCells = true};
    const std::vector<std::string>& names = head.rows[*heading].cells;
    const bool hasTime = !startsWithText(stated("x_columns", 1), "no");
    for (std::size_t index = 0; index < names.size(); ++index) {
        Column column = describeColumn(names[index], index == 0 ? "" : stated("y_unit_label", index));
        const auto step = anyNumber(stated("delta_x", index));
        if (lowerAscii(names[index]) == "x_value") {
            column = {.name = column.name, .unit = "s", .role = hasTime ? Role::time : Role::counter};
        } else if (lowerAscii(names[index]) == "comment" || stated("samples", index) == "0") {
            column.role = Role::marker;
        } else if (step > 0 && step != 1) {
            // A step of exactly 1 is what LabVIEW writes for values that came without timing.
            column.rateHz = roundWithin(1 / *step, 1e-6);
            if (!source.rateHz) {
                source.rateHz = column.rateHz;
                askAboutRoundedStep(stated("delta_x", index), *column.rateHz, enquiry);
            }
            layout.columnsEndUnevenly |= column.rateHz != source.rateHz;
        }
        layout.columns.push_back(column);
    }
    layout.columns[0].rateHz = source.rateHz;
    offerAllIfNoneIsEmg(layout.columns);
    for (std::size_t index = 0; index < names.size(); ++index) {
        const auto isFilled = [&](const Row& row) { return !row.cell(index).empty(); };
        if (layout.columns[index].role == Role::marker &&
            std::ranges::none_of(std::span(head.rows).subspan(layout.firstRow), isFilled)) {
            layout.columns[index].role = Role::other;
        }
    }
    return tableSource(std::move(source), head, std::move(layout), enquiry);
}

} // namespace flexor::importing
