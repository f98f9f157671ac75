// Settings that several devices declare, so that each has one name and one meaning everywhere. Any thread.
#pragma once

#include "devices/plugin.h"

#include <chrono>
#include <span>

namespace flexor::drivers {

using SettingList = std::vector<plugin::Setting>;

SettingList joined(std::initializer_list<SettingList> lists);

/// `host` and `port`.
SettingList networkSettings(int defaultPort);

/// `timeout_s`: how long opening waits for the device.
plugin::Setting timeoutSetting();
std::chrono::milliseconds timeoutOf(const plugin::Settings& settings);

/// `rate`.
plugin::Setting rateSetting(double defaultHz, const std::string& help);

/// `channels`, as a list that the device can suggest.
plugin::Setting channelsSetting(const std::string& help);

/// `gain`, for channelGains().
plugin::Setting gainSetting();
std::vector<double> channelGains(const plugin::Settings& settings, std::size_t channelCount);

/// `output`, `envelope_channels` and `delay_ms`, for applySignalSettings().
SettingList signalSettings();
void applySignalSettings(const plugin::Settings& settings, plugin::Format& format);

/// `unit`, for a device that may not say in which unit it sends.
plugin::Setting unitSetting();

struct UnitScale {
    std::string unit{}; ///< "V" for every voltage
    double factor = 1;
};

/// For values that the device says are in `declared`, unless the setting `unit` overrules it.
UnitScale unitScale(const plugin::Settings& settings, const std::string& declared);

/// The places in `names` of what the user listed by name, by number from 1, or as "2-5". Throws if one is not there.
std::vector<std::size_t> pickChannels(std::span<const std::string> wanted, std::span<const std::string> names);

/// A choice for each name, whose value pickChannels() finds again.
std::vector<plugin::Choice> channelChoices(std::span<const std::string> names);

} // namespace flexor::drivers
