#include "devices/host/catalogue.h"

#include "core/base/error.h"
#include "core/base/left_out.h"
#include "devices/host/plugin_files.h"

#include <QEventLoop>

namespace flexor {
namespace {

Device deviceOf(const PluginFile& file, const DeviceCatalogue& loaded) {
    const auto* plugin = qobject_cast<plugin::DevicePlugin*>(file.instance);
    if (plugin == nullptr) {
        throw Error(Message("its class does not list the device interface in Q_INTERFACES."));
    }
    Device device{plugin->describe(), plugin, qobject_cast<plugin::ChoosingPlugin*>(file.instance),
                  qobject_cast<plugin::StampingPlugin*>(file.instance),
                  qobject_cast<plugin::LoggingPlugin*>(file.instance)};
    const std::string& id = device.description.id;
    if (id.empty()) {
        throw Error(Message("it gives its device no id."));
    }
    for (const auto& other : loaded.devices) {
        if (other.description.id == id) {
            throw Error(Message("another plugin already offers the device \"%1\".").with(id));
        }
        device.closing = other.closing;
    }
    for (auto& setting : device.description.settings) {
        setting.defaultValue = checkedValue(setting, setting.defaultValue);
    }
    return device;
}

#ifdef FLEXOR_WITHOUT_SERIAL_PORT
/// Keeps the device in the list, where it says why it cannot be used.
class LeftOutSerialDevice : public plugin::DevicePlugin {
public:
    plugin::Description describe() const override { return {"serial", Message("Serial port (Arduino, MyoWare)")}; }
    plugin::Availability availability() const override { return {false, builtWithout("Qt SerialPort")}; }
    std::unique_ptr<plugin::Stream> open(const plugin::Settings&, std::stop_token) const override {
        throw Error(availability().remedy);
    }
};
#endif

} // namespace

plugin::Settings Device::resolve(const SettingValues& given) const {
    // A device that was left out of the build declares no settings, and that it is unavailable is what matters.
    if (description.settings.empty() && !availability().available) {
        return {};
    }
    return resolveSettings(description.settings, given, Message("The device \"%1\"").with(description.id));
}

std::vector<plugin::Choice> Device::choices(const std::string& key, const SettingValues& given) const {
    const QEventLoop dispatcher; // never run, but Qt's sockets need a thread that has one
    return plugin->choices(key, resolve(given));
}

const Device& DeviceCatalogue::find(std::string_view id) const {
    std::vector<std::string> ids;
    for (const auto& device : devices) {
        if (device.description.id == id) {
            return device;
        }
        ids.push_back(device.description.id);
    }
    if (ids.empty()) {
        throw Error(Message("No device plugins were found in %1. Install Flexor again.")
                        .with(pluginFolders("devices").front()));
    }
    throw UsageError(Message("There is no device \"%1\". The devices are: %2.").with(id, join(ids)));
}

DeviceCatalogue loadDevices() {
    return loadDevices(pluginFolders("devices"));
}

DeviceCatalogue loadDevices(std::span<const std::filesystem::path> folders) {
    auto scan = scanPlugins(folders, FLEXOR_DEVICE_IID);
    DeviceCatalogue catalogue{.problems = std::move(scan.problems)};
    for (const auto& file : scan.plugins) {
        try {
            catalogue.devices.push_back(deviceOf(file, catalogue));
        } catch (const std::exception& error) {
            catalogue.problems.push_back(skippedPlugin(file.path, error.what()));
        }
    }
#ifdef FLEXOR_WITHOUT_SERIAL_PORT
    static const LeftOutSerialDevice serial;
    if (!catalogue.devices.empty() && std::ranges::none_of(catalogue.devices, [](const Device& device) {
            return device.description.id == "serial";
        })) {
        catalogue.devices.push_back(
            {.description = serial.describe(), .plugin = &serial, .closing = catalogue.devices.front().closing});
    }
#endif
    std::ranges::sort(catalogue.devices, {}, [](const Device& device) {
        return device.description.id == "simulator" ? std::string() : device.description.id;
    });
    return catalogue;
}

} // namespace flexor
