// Logs of Arduino's Serial Monitor and Plotter: "12:00:53.329 -> 512,498" and "left:512 right:498".
// A log of bare numbers is a plain table.
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/table.h"

#include <algorithm>

namespace flexor::importing {
namespace {

constexpr auto npos = std::string_view::npos;

struct Reading {
    std::string name{};
    std::string_view value{};
};

/// The monitor's time stamp, if any, and then each number with the words before it.
std::vector<Reading> readingsOf(std::string_view line) {
    std::vector<Reading> readings;
    if (const std::size_t arrow = line.find("->"); arrow != npos && clockSeconds(line.substr(0, arrow))) {
        readings.push_back({"time", trimmed(line.substr(0, arrow))});
        line.remove_prefix(arrow + 2);
    }
    std::string name;
    while (!line.empty()) {
        const std::size_t end = std::min(line.find_first_of(",;|\t :=>\""), line.size());
        const std::string_view word = line.substr(0, end);
        const std::string_view rest = trimmed(line.substr(end));
        if (!rest.starts_with(':') && !rest.starts_with('=') && anyNumber(word)) {
            readings.push_back({std::string(trimmed(name)), word});
            name.clear();
        } else if (!word.empty() && !(name.empty() && isUnit(word) && !rest.starts_with(':'))) {
            name.append(word) += ' ';
        }
        line.remove_prefix(std::min(end + 1, line.size()));
    }
    return readings;
}

/// A message between the readings has no numbers, and becomes a blank line.
void keepNumbers(std::string& line) {
    std::string numbers;
    const std::vector<Reading> readings = readingsOf(line);
    for (const Reading& reading : readings) {
        numbers.append(numbers.empty() ? "" : "\t").append(reading.value);
    }
    line = readings.size() == 1 && clockSeconds(readings[0].value) ? "" : numbers;
}

bool isWrapped(const Row& row) {
    const std::size_t sign = row.text.find_first_of(":=");
    if (sign == npos || clockSeconds(row.text)) {
        return row.text.find("->") != npos;
    }
    const std::vector<Reading> readings = readingsOf(row.text);
    return !readings.empty() && std::ranges::none_of(readings, [](auto& reading) { return reading.name.empty(); });
}

} // namespace

std::optional<Source> arduinoLog(const Head& head, Enquiry& enquiry) {
    const auto last = std::span(head.rows).last(std::min<std::size_t>(head.rows.size(), 20));
    if (last.size() < 3 || 10 * std::ranges::count_if(last, isWrapped) < 7 * std::ssize(last)) {
        return {};
    }
    Head numbers = readHead(enquiry, keepNumbers);
    splitRows(numbers, '\t');
    // The first lines hold a greeting or half a reading, and the last may be cut short.
    const Row& typical = numbers.rows[numbers.rows.size() / 2];
    const auto first = std::ranges::find(numbers.rows, typical.width, &Row::width);
    const auto named = std::ranges::find(head.rows, typical.line, &Row::line);
    Layout layout{.firstRow = static_cast<std::size_t>(first - numbers.rows.begin())};
    for (const Reading& reading : readingsOf(named == head.rows.end() ? typical.text : named->text)) {
        layout.columns.push_back(describeColumn(reading.name));
    }
    return tableSource({.format = Text::tr("Arduino log")}, numbers, std::move(layout), enquiry);
}

} // namespace flexor::importing
