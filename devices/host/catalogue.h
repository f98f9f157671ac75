// The devices that the installed plugins offer. Any thread; copies are cheap and stay valid.
#pragma once

#include "devices/choosing_plugin.h"
#include "devices/host/settings.h"
#include "devices/logging_plugin.h"
#include "devices/stamping_plugin.h"

#include <atomic>
#include <filesystem>

namespace flexor {

struct Device {
    plugin::Description description{};
    const plugin::DevicePlugin* plugin = nullptr;

    // The same plugin, if it is one of these.
    const plugin::ChoosingPlugin* choosing = nullptr;
    const plugin::StampingPlugin* stamping = nullptr;
    const plugin::LoggingPlugin* logging = nullptr;

    /// How many acquisitions of this catalogue are still letting go of their hardware. A new one waits for them.
    std::shared_ptr<std::atomic<int>> closing = std::make_shared<std::atomic<int>>();

    /// May load the vendor's library, but does not wait on a device.
    plugin::Availability availability() const { return plugin->availability(); }

    /// Throws a UsageError for an unknown key or a value that does not fit.
    plugin::Settings resolve(const SettingValues& given) const;

    /// The values that a `discovered` setting can take. Waits on the device and may throw: not for the UI thread.
    std::vector<plugin::Choice> choices(const std::string& key, const SettingValues& given) const;
};

struct DeviceCatalogue {
    std::vector<Device> devices{};       ///< the simulator first, then by id
    std::vector<std::string> problems{}; ///< a sentence for each plugin that was skipped

    /// Throws a UsageError that lists the ids.
    const Device& find(std::string_view id) const;
};

/// From pluginFolders("devices").
DeviceCatalogue loadDevices();
DeviceCatalogue loadDevices(std::span<const std::filesystem::path> folders);

} // namespace flexor
