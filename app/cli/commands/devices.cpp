#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/error.h"
#include "devices/check/check_text.h"

#include <nlohmann/json.hpp>

namespace flexor::cli {
namespace {

using Rows = std::vector<std::vector<std::string>>;

Json deviceJson(const Device& device, const plugin::Availability& availability) {
    return {{"id", device.description.id},           {"name", device.description.name},
            {"summary", device.description.summary}, {"available", availability.available},
            {"remedy", availability.remedy},         {"settings", settingsJson(device.description.settings)}};
}

void listDevices(const std::vector<Device>& devices, bool json) {
    Json all = Json::array();
    Rows rows{{Message("Id"), Message("Name"), Message("State")}};
    for (const auto& device : devices) {
        const auto availability = device.availability();
        all.push_back(deviceJson(device, availability));
        rows.push_back(
            {device.description.id, device.description.name,
             availability.available ? Message("Available") : Message("Unavailable. %1").with(availability.remedy)});
    }
    json ? printJson(all) : printTable(rows);
}

void listSettings(const Device& device) {
    Rows rows{{Message("Setting"), Message("Default"), Message("Meaning")}};
    for (const auto& setting : device.description.settings) {
        rows.push_back(
            {setting.key, setting.defaultValue, setting.label + ": " + acceptedValues(setting) + ". " + setting.help});
    }
    print(device.description.name + ": " + device.description.summary + "\n\n");
    printTable(rows);
}

void listChoices(const Device& device, const std::string& key, const SettingValues& given, bool json) {
    const auto& settings = device.description.settings;
    const auto setting = std::ranges::find(settings, key, &plugin::Setting::key);
    if (setting == settings.end() || (!setting->discovered && setting->choices.empty())) {
        throw UsageError(Message("The device \"%1\" has no choices for \"%2\".").with(device.description.id, key));
    }
    Json all = Json::array();
    Rows rows{{Message("Value"), Message("Description")}};
    for (const auto& choice : setting->discovered ? device.choices(key, given) : setting->choices) {
        all.push_back({{"id", choice.value}, {"label", choice.label}});
        rows.push_back({choice.value, choice.label});
    }
    json ? printJson(all) : printTable(rows);
}

void check(const Device& device, const SettingValues& given, bool json) {
    note(Message("Listening to %1 for ten seconds.").with(device.description.name));
    const DeviceCheck result = checkDevice(device, given, terminalProgress());
    json ? printJson(Json::array({checkJson(result)})) : print(checkText(result));
    if (!result.delivered) {
        throw Error(Message("%1 did not work. %2").with(device.description.name, result.problems.at(0)));
    }
}

} // namespace

void devicesCommand(Program program) {
    const auto command = program.add("devices", "List the devices or one device's settings, or check one");
    const auto& id = command.optional<std::string>("ID", "The device whose settings to list");
    const auto& key = command.optional<std::string>("--choices", "Ask that device for the values of this setting");
    const auto& checking = command.flag("--check", "Listen to that device for ten seconds, and print a text to send");
    const auto& words = command.many<std::string>("--set", "A setting as KEY=VALUE, for --choices or --check");
    const auto& json = command.flag("--json", "Print JSON");
    command.run([&] {
        const auto catalogue = loadDevices();
        for (const auto& problem : catalogue.problems) {
            note(problem);
        }
        if (!id && key) {
            throw UsageError(Message("Name the device to ask, as in: devices ni-daq --choices channels"));
        }
        if (checking && (!id || key)) {
            throw UsageError(Message("Name the device to check, without --choices, as in: devices delsys --check"));
        }
        if (checking) {
            check(catalogue.find(*id), parseAssignments(words), json);
        } else if (!id) {
            listDevices(catalogue.devices, json);
        } else if (key) {
            listChoices(catalogue.find(*id), *key, parseAssignments(words), json);
        } else if (json) {
            listDevices({catalogue.find(*id)}, true);
        } else {
            listSettings(catalogue.find(*id));
        }
    });
}

} // namespace flexor::cli
