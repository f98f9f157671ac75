#include "devices/delsys/sensors.h"

#include "core/base/error.h"

namespace flexor::delsys {

std::vector<Sensor> liveSensors(Commands& commands, const plugin::Log& log) {
    std::vector<Sensor> sensors;
    for (int slot = 1; slot <= slotCount; ++slot) {
        const std::string about = "SENSOR " + std::to_string(slot) + " ";
        if (commands.ask(about + "PAIRED?") == "NO" || commands.ask(about + "ACTIVE?") == "NO") {
            continue;
        }
        const auto askSmall = [&](const char* question, int otherwise) {
            return static_cast<int>(std::clamp(commands.askNumber(about + question).value_or(otherwise), 0.0, 99.0));
        };
        if (const Sensor sensor{slot, askSmall("STARTINDEX?", slot), askSmall("EMGCHANNELCOUNT?", 1)};
            sensor.channelCount > 0) {
            sensors.push_back(sensor);
        }
        if (log.isKept()) {
            for (const char* question : {"TYPE?", "MODE?", "FIRMWARE?", "CHANNEL 1 RATE?", "CHANNEL 1 UNITS?"}) {
                commands.ask(about + question);
            }
        }
    }
    if (sensors.empty()) {
        throw Error(Message("No Trigno sensor is paired and switched on. Pair one in the Trigno Control Utility."));
    }
    return sensors;
}

Counting countingOf(const std::vector<Sensor>& sensors) {
    if (std::ranges::any_of(sensors, [](const Sensor& one) { return one.startIndex == 0; })) {
        return {0};
    }
    if (std::ranges::any_of(sensors, [](const Sensor& one) { return one.startIndex + one.channelCount > slotCount; })) {
        return {1};
    }
    // A sensor's column is that of its slot, unless sensors before it have no column or more than one.
    const Sensor& first = sensors.front();
    return {first.startIndex == first.slot - 1 ? 0 : 1, first.startIndex == first.slot};
}

std::vector<Column> columnsOf(const std::vector<Sensor>& sensors, int countedFrom) {
    std::vector<Column> columns;
    for (const auto& [slot, startIndex, count] : sensors) {
        const int first = startIndex - countedFrom;
        if (first < 0 || first + count > slotCount) {
            throw Error(Message("Trigno sensor %1 starts at column %2, which does not fit 16 columns counted from %3. "
                                "Check the setting \"Columns count from\" (start_index), or leave the sensor out.")
                            .with(slot, startIndex, countedFrom));
        }
        const std::string name = "Sensor " + std::to_string(slot);
        for (int channel = 0; channel < count; ++channel) {
            columns.push_back({count > 1 ? name + "." + std::to_string(channel + 1) : name, slot, first + channel});
        }
    }
    return columns;
}

} // namespace flexor::delsys
