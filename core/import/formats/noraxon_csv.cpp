// Noraxon's text exports. MR 3.10 and later start with a row of keys above a row of values; earlier versions have a
// key and a value on each line. A single signal's export calls its column "value".
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/formats/noraxon.h"
#include "core/import/table.h"

#include <QDateTime>

#include <algorithm>

namespace flexor::importing {
namespace {

std::string utcTime(const std::string& stated) {
    const QDateTime time = QDateTime::fromString(QString::fromStdString(stated), Qt::ISODateWithMs);
    return time.isValid() && time.timeSpec() != Qt::LocalTime ? time.toUTC().toString(Qt::ISODate).toStdString() : "";
}

/// The subject's name is there too, and goes no further.
std::map<std::string, std::string> statedValues(const Head& head, std::size_t heading) {
    std::map<std::string, std::string> values;
    for (std::size_t i = 0; i < heading; ++i) {
        const Row& row = head.rows[i];
        if (lowerAscii(row.cell(0)) != "type" || i + 1 == heading || row.cells.size() < 3) {
            values.emplace(lowerAscii(row.cell(0)), row.cell(1));
            continue;
        }
        for (std::size_t index = 0; index < row.cells.size(); ++index) {
            values[lowerAscii(row.cells[index])] = head.rows[i + 1].cell(index);
        }
    }
    return values;
}

} // namespace

Column noraxonColumn(std::string_view name, std::string_view unit) {
    Column column = describeColumn(name, unit);
    if (hasWord(name, "activity activities")) {
        column.role = Role::marker;
    } else if (column.role == Role::signal && hasWord(name, "ais analog")) {
        column.role = Role::other;
    } else if (column.role == Role::signal && voltsPerUnit(column.unit) == 1e-6) {
        column.role = Role::emg;
    }
    return column;
}

std::optional<Source> noraxonCsv(const Head& head, Enquiry& enquiry) {
    auto heading = findRow(head, "time");
    while (heading && *heading + 1 < head.rows.size() && !looksNumeric(head.rows[*heading + 1].cell(0))) {
        heading = findRow(head, "time", *heading + 1);
    }
    if (!heading) {
        return {};
    }
    auto stated = statedValues(head, *heading);
    if (!stated.contains("frequency") ||
        !(stated.contains("begin_time") || unitInName(head.rows[*heading].cell(0)) == "s")) {
        return {};
    }
    Layout layout{.firstRow = *heading + 1};
    for (const std::string& name : head.rows[*heading].cells) {
        const bool single = lowerAscii(name) == "value" && lowerAscii(stated["type"]) == "signal";
        layout.columns.push_back(single ? noraxonColumn(stated["name"], stated["units"]) : noraxonColumn(name));
    }
    Source source{.format = Message("Noraxon"), .rateHz = firstNumberIn(stated["frequency"])};
    // Among another program's title rows, "Frequency" may be that of the mains.
    if (!stated.contains("begin_time") &&
        std::ranges::count(layout.columns, 1e-6, [](auto& c) { return voltsPerUnit(c.unit); }) == 0) {
        return {};
    }
    source.startTime = utcTime(stated["measurement_date"]);
    return tableSource(std::move(source), head, std::move(layout), enquiry);
}

} // namespace flexor::importing
