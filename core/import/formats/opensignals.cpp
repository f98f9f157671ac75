// OpenSignals, of BITalino and biosignalsplux. In its text a line of JSON describes the columns of each device; its
// HDF5 has a group for each.
#include "core/base/json.h"
#include "core/hdf5/hdf5.h"
#include "core/import/binary/tracks.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/table.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace flexor::importing {
namespace {

/// A spreadsheet that saved the file has split the line into cells, or quoted it.
std::string jsonIn(const Row& row) {
    const std::string text =
        row.text.starts_with('#') && row.text.find("\"\"\"") == std::string::npos ? row.text : join(row.cells, ",");
    const std::size_t start = std::min(text.find('{'), text.size());
    return text.substr(start, text.rfind('}') + 1 - start);
}

/// The analogue inputs are the last columns. "resolution" lists either all columns or those alone.
void addDevice(const Json& device, const std::string& prefix, std::vector<Column>& columns) {
    const auto names = device.at("column").get<std::vector<std::string>>();
    const auto sensors = device.value("sensor", std::vector<std::string>());
    const auto labels = device.value("label", std::vector<std::string>());
    const auto bits = device.value("resolution", std::vector<double>());
    const bool converted = device.value("convertedValues", Json(0)) == 1;
    for (std::size_t index = 0; index < names.size(); ++index) {
        const std::size_t fromEnd = names.size() - index;
        const std::string& name = fromEnd <= labels.size() ? labels[labels.size() - fromEnd] : names[index];
        Column column{.name = describeColumn(prefix + name).name, .role = index == 0 ? Role::counter : Role::other};
        if (fromEnd <= sensors.size() && index > 0) {
            const std::string& sensor = sensors[sensors.size() - fromEnd];
            const bool unknown = holdsText(sensor, "raw") || holdsText(sensor, "custom");
            const bool emg = holdsText(sensor, "emg") || (unknown && holdsText(name, "emg"));
            column.role = emg ? Role::emg : unknown ? Role::signal : Role::other;
            column.unit = !converted || unknown ? "ADC counts" : emg ? "mV" : "";
            if (const double width = fromEnd <= bits.size() ? bits[bits.size() - fromEnd] : 0;
                column.unit == "ADC counts" && width >= 1 && width <= 24) {
                column.range = {0, static_cast<float>(std::exp2(width) - 1)};
            }
        }
        column.rateHz = device.at("sampling rate").get<double>();
        columns.push_back(column);
    }
}

/// "channel_2" comes before "channel_10".
std::vector<std::string> numberedMembers(const hdf5::Group& group, std::string_view prefix) {
    std::vector<std::string> names = group.names();
    std::erase_if(names, [&](const std::string& name) { return !name.starts_with(prefix); });
    std::ranges::stable_sort(names, {}, &std::string::size);
    return names;
}

/// Adds the tracks of a device in HDF5, and describes it as the header of the text would.
Json readDevice(const hdf5::Group& device, Part& part) {
    Json header{{"sampling rate", device.number("sampling rate")}, {"column", Json::array()}};
    const auto add = [&](const hdf5::Group& group, const std::string& name) {
        const hdf5::Table table = group.table(name);
        if (table.shape().columns != 1) {
            table.refuse(Message("%1 has the wrong type or size").with(name));
        }
        part.tracks.push_back({table.shape().rows, [table](std::size_t first, std::span<double> values) {
                                   std::vector<float> stored(values.size());
                                   table.read(first, stored);
                                   std::ranges::copy(stored, values.begin());
                               }});
        header["column"].push_back(name);
        return table;
    };
    const hdf5::Group raw = device.group("raw");
    add(raw, "nSeq");
    if (device.has("digital")) {
        for (const std::string& name : numberedMembers(device.group("digital"), "digital")) {
            add(device.group("digital"), name);
        }
    }
    for (const std::string& name : numberedMembers(raw, "channel")) {
        const hdf5::Table table = add(raw, name);
        header["label"].push_back(table.hasAttribute("label") ? table.text("label") : name);
        header["sensor"].push_back(table.hasAttribute("sensor") ? table.text("sensor") : "RAW");
    }
    if (device.hasAttribute("resolution")) {
        header["resolution"] = device.numbers("resolution");
    }
    return header;
}

} // namespace

std::optional<Source> openSignalsHdf5(std::string_view, Enquiry& enquiry) {
    const auto file = hdf5::File::openForeign(enquiry.path);
    std::vector<hdf5::Group> devices;
    for (const std::string& name : file ? file->names() : std::vector<std::string>()) {
        try {
            if (const hdf5::Group device = file->group(name);
                device.hasAttribute("sampling rate") && device.has("raw")) {
                devices.push_back(device);
            }
        } catch (const Error&) {
            // It is no group, so the file may be any other program's.
        }
    }
    if (devices.empty()) {
        return {};
    }
    Source source{.format = Message("OpenSignals")};
    Part part{.pacedColumn = 0};
    for (std::size_t i = 0; i < devices.size(); ++i) {
        addDevice(readDevice(devices[i], part), devices.size() > 1 ? std::to_string(i + 1) + ": " : "", source.columns);
        if (source.columns.size() > mostColumns) {
            throw Error(Message("%1 lists more than %2 columns.").with(enquiry.path, mostColumns));
        }
    }
    // BITalino's counter soon starts again. Others do so when the 16 bits that store it are full.
    std::vector<double> counts(std::min<std::size_t>(part.tracks[0].length, 2048));
    part.tracks[0].read(0, counts);
    const auto pace = paceOfCounter(counts);
    part.pacedColumn = pace ? part.pacedColumn : std::nullopt;
    part.pace = {.step = pace ? pace->step : 1, .modulus = pace && pace->modulus > 0 ? pace->modulus : 65536};
    return trackSource(std::move(source), {std::move(part)}, Listing::inputs, enquiry);
}

std::optional<Source> openSignals(const Head& head, Enquiry& enquiry) {
    const auto isTitle = [](const Row& row) {
        return holdsText(std::string_view(row.text).substr(0, 20), "# opensignals");
    };
    const auto title = static_cast<std::size_t>(std::ranges::find_if(head.rows, isTitle) - head.rows.begin());
    if (title + 1 >= head.rows.size()) {
        return {};
    }
    const Row& row = head.rows[title + 1];
    const std::string where = Message("%1, line %2,").with(enquiry.path, row.line);
    Layout layout{.firstRow = title + 2, .stated = true};
    try {
        const std::string text = jsonIn(row);
        const Json header = parseJson(text, where);
        // Devices that state no position come in the order of the text, which the parser does not keep.
        std::multimap<std::pair<double, std::size_t>, const Json*> devices;
        for (auto device = header.begin(); device != header.end(); ++device) {
            devices.emplace(std::pair(device->value("position", 0.0), text.find('"' + device.key() + '"')), &*device);
        }
        std::size_t number = 0;
        for (const auto& [position, device] : devices) {
            addDevice(*device, devices.size() > 1 ? std::to_string(++number) + ": " : "", layout.columns);
        }
    } catch (const Json::exception&) {
        throw Error(Message("%1 does not list the columns and the sampling rate as OpenSignals does. Remove the lines "
                            "that start with # to import it as a plain table.")
                        .with(where));
    }
    while (layout.firstRow < head.rows.size() && head.rows[layout.firstRow].cell(0).starts_with('#')) {
        ++layout.firstRow;
    }
    if (layout.columns.size() > mostColumns) {
        throw Error(Message("%1 lists more than %2 columns.").with(where, mostColumns));
    }
    return tableSource({.format = Message("OpenSignals")}, head, std::move(layout), enquiry);
}

} // namespace flexor::importing
