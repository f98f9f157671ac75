// Delsys's CSV exports. Each signal has its own rate, and perhaps its own time column, so columns end unevenly.
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/table.h"
#include "core/import/timing.h"

#include <algorithm>
#include <cmath>

namespace flexor::importing {
namespace {

/// "Avanti EMG 2: ACC.X 2" is no EMG, and "Trigger arm: EMG 1" is: the part after the colon decides.
Column describeSignal(const std::string& name, std::string_view unit) {
    Column column = describeColumn(std::string_view(name).substr(name.rfind(':') + 1), unit);
    column.name = describeColumn(name).name;
    if (column.role == Role::signal && hasWord(name, "analog")) {
        column.role = Role::other;
    }
    return column;
}

/// A time column belongs to the signals after it, and gives them its rate where the header states none.
void pairWithTime(const Head& head, Layout& layout) {
    std::optional<double> rateHz;
    for (std::size_t index = 0; index < layout.columns.size(); ++index) {
        Column& column = layout.columns[index];
        if (column.role != Role::time) {
            column.rateHz = column.rateHz ? column.rateHz : rateHz;
        } else if (index + 1 < layout.columns.size() && layout.columns[index + 1].rateHz) {
            column.rateHz = layout.columns[index + 1].rateHz;
        } else {
            std::vector<double> stamps;
            for (std::size_t row = layout.firstRow; row < head.rows.size(); ++row) {
                const auto stamp = anyNumber(head.rows[row].cell(index));
                if (stamp && (stamps.empty() || *stamp > stamps.back())) {
                    stamps.push_back(*stamp);
                }
            }
            // Delsys writes about seven digits.
            const auto pace = stamps.empty() ? std::nullopt : paceOfTime(stamps, 1e-6 * std::abs(stamps.back()));
            column.rateHz = rateHz = pace ? std::optional(roundWithin(1 / pace->step, 1e-5)) : std::nullopt;
        }
    }
}

/// The text between two keys of a line such as "Label: EMG 1 Sampling frequency: 1.259e+003 Number of points: 9".
std::string fieldOf(const std::string& text, std::string_view key, std::string_view nextKey) {
    const std::string lower = lowerAscii(text);
    const std::size_t at = lower.find(key);
    const std::size_t start = at == npos ? text.size() : at + key.size();
    return std::string(trimmed(std::string_view(text).substr(start, lower.find(nextKey, start) - start)));
}

/// The rate in a name such as "EMG 1 (1259Hz)" or "EMG RMS 1 (222.222)", and where it starts.
std::pair<std::optional<double>, std::size_t> rateInName(std::string_view name) {
    const std::size_t open = name.rfind('(');
    if (open == npos || !name.ends_with(')')) {
        return {std::nullopt, npos};
    }
    const std::string inner = lowerAscii(name.substr(open + 1, name.size() - open - 2));
    const auto rate = anyNumber(trimmed(std::string_view(inner).substr(0, inner.find("hz"))));
    return {rate, rate ? open : npos};
}

/// The heading of Trigno Discover follows the row of sensor modes; that of the API's export has a rate in each name.
std::optional<std::size_t> trignoHeading(const Head& head) {
    if (const auto modes = findRow(head, "sensor mode"); modes && *modes > 0 && *modes + 1 < head.rows.size()) {
        return *modes + 1;
    }
    for (std::size_t i = 1; i < std::min<std::size_t>(head.rows.size(), 8); ++i) {
        const auto& cells = head.rows[i].cells;
        const bool belowSensors = head.rows[i - 1].cell(0).starts_with('(') || findRow(head, "application:");
        if (belowSensors && std::ranges::all_of(cells, [](auto& cell) { return rateInName(cell).first.has_value(); }) &&
            i + 1 < head.rows.size() && looksNumeric(head.rows[i + 1].cell(0))) {
            return i;
        }
    }
    return {};
}

} // namespace

std::optional<Source> delsysEmgWorks(const Head& head, Enquiry& enquiry) {
    const auto isTime = [](const std::string& name) { return join(wordsOf(name), " ") == "x s"; };
    std::vector<const Row*> labels;
    std::size_t heading = 0;
    for (; heading < head.rows.size() && !isTime(head.rows[heading].cell(0)); ++heading) {
        const Row& row = head.rows[heading];
        if (startsWithText(row.cell(0), "label:") && holdsText(row.text, "sampling frequency:")) {
            labels.push_back(&row);
        } else if (looksNumeric(row.cell(0)) && heading > 0) {
            // Exported without time columns.
            heading = labels.empty() ? head.rows.size() : heading - 1;
            break;
        }
    }
    if (heading == head.rows.size()) {
        return {};
    }
    Layout layout{.firstRow = heading + 1, .columnsEndUnevenly = true, .paddedWithZeros = true};
    std::size_t signals = 0;
    for (const std::string& name : head.rows[heading].cells) {
        if (isTime(name)) {
            layout.columns.push_back({.name = name, .unit = "s", .role = Role::time});
            continue;
        }
        const auto same =
            std::ranges::find(labels, name, [](auto* row) { return fieldOf(row->text, "label:", "sampling fr"); });
        const Row* label = same != labels.end() ? *same : signals < labels.size() ? labels[signals] : nullptr;
        const std::string text = label == nullptr ? "" : label->text;
        Column column = describeSignal(name, fieldOf(text, " unit:", "domain unit:"));
        column.rateHz = firstNumberIn(fieldOf(text, "sampling frequency:", "number of"));
        if (const auto count = firstNumberIn(fieldOf(text, "number of points:", " start"));
            count >= 1 && count < 1e15) {
            column.sampleCount = static_cast<SampleIndex>(*count);
        }
        layout.columns.push_back(column);
        ++signals;
    }
    pairWithTime(head, layout);
    return tableSource({.format = Message("Delsys EMGworks")}, head, std::move(layout), enquiry);
}

std::optional<Source> delsysTrigno(const Head& head, Enquiry& enquiry) {
    const auto heading = trignoHeading(head);
    if (!heading) {
        return {};
    }
    const std::vector<Row>& rows = head.rows;
    const bool hasModes = startsWithText(rows[*heading - 1].cell(0), "sensor mode");
    const Row& sensors = rows[*heading - (hasModes ? 2 : 1)];
    const std::vector<std::string>& names = rows[*heading].cells;
    // Below the names may come a row of rates and one of periods; markers are listed to the right of the samples.
    Layout layout{.firstRow = *heading + 1, .columnsEndUnevenly = true, .extraCells = true};
    const Row* rates = nullptr;
    for (; layout.firstRow < rows.size() && std::ranges::none_of(rows[layout.firstRow].cells, looksNumeric);
         ++layout.firstRow) {
        rates = holdsText(rows[layout.firstRow].text, "hz") ? &rows[layout.firstRow] : rates;
    }
    std::string sensor;
    for (std::size_t index = 0; index < names.size(); ++index) {
        sensor = sensors.cell(index).empty() ? sensor : sensors.cell(index);
        const auto [rateHz, end] = rateInName(names[index]);
        const std::string name(trimmed(std::string_view(names[index]).substr(0, end)));
        const bool named = hasModes || sensors.cells.size() > 1;
        Column column = describeSignal(named ? sensor + ": " + name : name, {});
        column.rateHz = rates != nullptr ? firstNumberIn(rates->cell(index)) : rateHz;
        layout.columns.push_back(column);
    }
    pairWithTime(head, layout);
    return tableSource({.format = Message("Delsys Trigno")}, head, std::move(layout), enquiry);
}

} // namespace flexor::importing
