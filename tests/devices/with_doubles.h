// Short ways to record from a double with its shipped plugin.
#pragma once

#include "tests/devices/connection.h"
#include "tests/doubles/bench/device_double.h"

namespace flexor::test {

using Starts = std::vector<SampleIndex>;
using Words = std::vector<std::string>;

inline SettingValues with(const DeviceDouble& hardware, SettingValues changes) {
    changes.insert(hardware.settings.begin(), hardware.settings.end());
    return changes;
}

inline Recording recordFrom(const DeviceDouble& hardware, const SettingValues& changes = {},
                            SampleIndex samples = 500) {
    return Connection(hardware.device, with(hardware, changes)).collect(samples).recording();
}

inline std::string refusal(const DeviceDouble& hardware, const SettingValues& changes = {}) {
    return Connection(hardware.device, with(hardware, changes)).failure();
}

/// Sets a switch that the double takes once, in mid-stream.
inline Recording recordThrough(const DeviceDouble& hardware, const std::string& fault, std::int64_t value = 1) {
    Connection connection(hardware.device, hardware.settings);
    connection.collect(2500);
    hardware.switches.set(fault, value);
    connection.await([&](const DeviceStatus&) { return !hardware.switches.isOn(fault); });
    return connection.collect(2000).recording();
}

inline Words choicesOf(const DeviceDouble& hardware, const std::string& key) {
    Words values;
    for (const auto& choice : shippedDevice(hardware.device).choices(key, hardware.settings)) {
        values.push_back(choice.value);
    }
    return values;
}

inline Words namesIn(const Recording& recording) {
    Words names;
    for (const auto& channel : recording.info.channels) {
        names.push_back(channel.name);
    }
    return names;
}

} // namespace flexor::test
