// Vicon Nexus's CSV export: blocks at different rates, of which "Devices" holds the analogue signals.
// Its rows are the title, the rate, each device above its first column, the names and the units.
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/table.h"

#include <algorithm>

namespace flexor::importing {
namespace {

Role roleOfOutput(const Column& column, const std::string& device) {
    if (column.role != Role::signal || holdsText(device, "force")) {
        return column.role == Role::signal ? Role::other : column.role;
    }
    // Trigno's motion sensors arrive as voltages of a device that is called EMG too.
    const std::string_view output = std::string_view(device).substr(device.rfind(" - ") + 1);
    if (describeColumn(output).role == Role::other || (!column.unit.empty() && !voltsPerUnit(column.unit))) {
        return Role::other;
    }
    const bool emg = holdsText(device, "emg") || hasWord(device, "delsys trigno noraxon myon cometa zerowire");
    return emg ? Role::emg : Role::signal;
}

bool isBlock(const std::vector<Row>& rows, std::size_t i) {
    return i + 4 < rows.size() && rows[i].cells.size() == 1 && rows[i + 1].cells.size() == 1 &&
           startsWithText(rows[i + 3].cell(0), "frame") && startsWithText(rows[i + 3].cell(1), "sub");
}

/// Passes over the rows of the blocks before the devices, however long they are.
LineFilter fromDevicesOn() {
    return [reached = false](std::string& line) mutable {
        reached = reached || (startsWithLetter(line) && join(wordsOf(line)) == "devices");
        if (!reached && !startsWithLetter(line)) {
            line.clear();
        }
    };
}

} // namespace

std::optional<Source> viconCsv(const Head& sniffed, Enquiry& enquiry) {
    bool hasBlock = false;
    for (std::size_t i = 0; i < sniffed.rows.size(); ++i) {
        hasBlock = hasBlock || isBlock(sniffed.rows, i);
    }
    if (!hasBlock) {
        return {};
    }
    Head head = readHead(enquiry, fromDevicesOn());
    splitRows(head, sniffed.delimiter);
    const std::vector<Row>& rows = head.rows;
    const std::size_t title = findRow(head, "devices").value_or(rows.size());
    if (!isBlock(rows, title)) {
        throw Error(Message("%1 is a Vicon export without the block \"Devices\", where EMG is. Export the devices too.")
                        .with(enquiry.path));
    }
    const Row& names = rows[title + 3];
    const bool hasUnits = rows[title + 4].cell(0).empty();
    Layout layout{.firstRow = title + (hasUnits ? 5 : 4), .endsAtText = true, .stated = true, .extraCells = true};
    std::string device;
    for (std::size_t index = 0; index < names.cells.size(); ++index) {
        const std::string& name = names.cells[index];
        device = rows[title + 2].cell(index).empty() ? device : rows[title + 2].cell(index);
        Column column = describeColumn(name, hasUnits ? rows[title + 4].cell(index) : "");
        column.role = index < 2 ? Role::counter : roleOfOutput(column, device);
        if (name.empty() || std::ranges::count(names.cells, name) > 1) {
            column.name = describeColumn(name.empty() ? device : device + ": " + name).name;
        }
        layout.columns.push_back(column);
    }
    Source source{.format = Message("Vicon Nexus"), .rateHz = firstNumberIn(rows[title + 1].cell(0))};
    return tableSource(std::move(source), head, std::move(layout), enquiry);
}

} // namespace flexor::importing
