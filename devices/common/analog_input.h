// Analog EMG through an NI DAQ, for every device that is wired to one. Any thread.
#pragma once

#include "devices/choosing_plugin.h"
#include "devices/common/shared_settings.h"
#include "devices/logging_plugin.h"

namespace flexor::drivers {

/// `device`, `rate`, `terminal`, `range` and `gain`. A plugin adds `channels` and signalSettings().
SettingList analogSettings(double defaultRateHz, const std::string& defaultTerminal);

/// `channels`, for a device that has only analog inputs.
plugin::Setting analogChannelsSetting();

/// All of a plugin for hardware that is wired to an NI DAQ, except for its description.
class AnalogPlugin : public plugin::LoggingPlugin, public plugin::ChoosingPlugin {
public:
    plugin::Availability availability() const override;
    std::vector<plugin::Choice> choices(const std::string& key, const plugin::Settings& settings) const override;
    std::unique_ptr<plugin::Stream> openWithLog(const plugin::Settings& settings, std::stop_token stop,
                                                plugin::Log& log) const override;
    void keepChoice(const plugin::Stream& stream, plugin::Settings& settings) const override;
};

} // namespace flexor::drivers
