// Checks what a user typed against a plugin's declared settings, for devices and outputs alike. Any thread.
#pragma once

#include "core/base/json.h"
#include "devices/plugin.h"

#include <span>

namespace flexor {

using SettingValues = std::map<std::string, std::string>;

/// The value in its standard spelling. Throws a UsageError that says what the setting accepts.
std::string checkedValue(const plugin::Setting& setting, std::string_view value);

/// The given values, checked, and the defaults of the rest. An unknown key is a UsageError that names `owner`.
plugin::Settings resolveSettings(std::span<const plugin::Setting> declared, const SettingValues& given,
                                 const std::string& owner);

/// Reads words of the form KEY=VALUE; the last of one key counts.
SettingValues parseAssignments(std::span<const std::string> words);

/// For example "a whole number from 1 to 32".
std::string acceptedValues(const plugin::Setting& setting);

Json settingsJson(std::span<const plugin::Setting> declared);

} // namespace flexor
