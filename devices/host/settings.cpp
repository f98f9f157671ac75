#include "devices/host/settings.h"

#include "core/base/error.h"
#include "core/base/ranges.h"

#include <nlohmann/json.hpp>

#include <array>
#include <cmath>

namespace flexor {
namespace {

using plugin::Setting;
using plugin::SettingType;

bool isBounded(const Setting& setting) {
    return setting.minimum > Setting{}.minimum && setting.maximum < Setting{}.maximum;
}

std::optional<std::string> checkedNumber(const Setting& setting, std::string_view word) {
    if (word.starts_with('+')) {
        word.remove_prefix(1);
    }
    double value = 0;
    const char* const end = word.data() + word.size();
    const auto parsed = std::from_chars(word.data(), end, value);
    if (parsed.ec != std::errc{} || parsed.ptr != end || !(value >= setting.minimum && value <= setting.maximum)) {
        return std::nullopt;
    }
    if (setting.type != SettingType::integer) {
        return std::string(word);
    }
    if (value != std::floor(value) || std::abs(value) > std::numeric_limits<int>::max()) {
        return std::nullopt;
    }
    return std::to_string(static_cast<int>(value));
}

std::optional<std::string> checkedFlag(const std::string& word) {
    if (word == "true" || word == "yes" || word == "on" || word == "1") {
        return "true";
    }
    if (word == "false" || word == "no" || word == "off" || word == "0") {
        return "false";
    }
    return std::nullopt;
}

std::optional<std::string> checkedList(const Setting& setting, std::string_view text) {
    std::vector<std::string> items;
    for (const auto& item : plugin::Settings{{{setting.key, std::string(text)}}}.list(setting.key)) {
        const std::string_view word = trimmed(item);
        if (word.empty()) {
            continue;
        }
        const auto value = setting.type == SettingType::numbers ? checkedNumber(setting, word) : std::string(word);
        if (!value) {
            return std::nullopt;
        }
        items.push_back(*value);
    }
    return join(items, ",");
}

std::optional<std::string> standardSpelling(const Setting& setting, std::string_view value) {
    switch (setting.type) {
    case SettingType::integer:
    case SettingType::number:
        return checkedNumber(setting, trimmed(value));
    case SettingType::flag:
        return checkedFlag(lowerAscii(trimmed(value)));
    case SettingType::choice:
        for (const auto& choice : setting.choices) {
            if (lowerAscii(choice.value) == lowerAscii(trimmed(value))) {
                return choice.value;
            }
        }
        return std::nullopt;
    case SettingType::list:
    case SettingType::numbers:
        return checkedList(setting, value);
    case SettingType::text:
        return std::string(trimmed(value));
    case SettingType::file:
        break;
    }
    return std::string(value);
}

std::string checkedAs(const std::string& name, const Setting& setting, std::string_view value) {
    if (auto checked = standardSpelling(setting, value)) {
        return *checked;
    }
    throw UsageError(Message("%1 must be %2, not \"%3\".").with(name, acceptedValues(setting), value));
}

std::string checkedByKey(const Setting& setting, std::string_view value) {
    return checkedAs(Message("The setting \"%1\" (%2)").with(setting.key, setting.label), setting, value);
}

} // namespace

std::string acceptedValues(const Setting& setting) {
    const auto ranged = [&](const std::string& kind) {
        return isBounded(setting) ? Message("%1 from %2 to %3").with(kind, setting.minimum, setting.maximum) : kind;
    };
    switch (setting.type) {
    case SettingType::integer:
        return ranged(Message("a whole number"));
    case SettingType::number:
        return ranged(Message("a number"));
    case SettingType::numbers:
        return ranged(Message("a comma-separated list of numbers"));
    case SettingType::flag:
        return Message("true or false");
    case SettingType::choice: {
        auto values = mapped(setting.choices, &plugin::Choice::value);
        return Message("one of %1").with(join(values));
    }
    case SettingType::list:
        return Message("a comma-separated list");
    case SettingType::file:
        return Message("a file's path");
    case SettingType::text:
        break;
    }
    return Message("text");
}

// For a dialog, which shows no keys.
std::string checkedValue(const Setting& setting, std::string_view value) {
    return checkedAs(setting.label.empty() ? setting.key : setting.label, setting, value);
}

plugin::Settings resolveSettings(std::span<const Setting> declared, const SettingValues& given,
                                 const std::string& owner) {
    plugin::Settings settings;
    std::vector<std::string> keys;
    for (const auto& setting : declared) {
        const auto found = given.find(setting.key);
        settings.values[setting.key] =
            found == given.end() ? setting.defaultValue : checkedByKey(setting, found->second);
        keys.push_back(setting.key);
    }
    for (const auto& [key, value] : given) {
        if (!settings.values.contains(key)) {
            throw UsageError(Message("%1 has no setting \"%2\". Its settings are: %3.").with(owner, key, join(keys)));
        }
    }
    return settings;
}

SettingValues parseAssignments(std::span<const std::string> words) {
    SettingValues values;
    for (const auto& word : words) {
        const auto equals = word.find('=');
        if (equals == 0 || equals == std::string::npos) {
            throw UsageError(Message("Write a setting as KEY=VALUE, not \"%1\".").with(word));
        }
        values[std::string(trimmed(std::string_view(word).substr(0, equals)))] = word.substr(equals + 1);
    }
    return values;
}

Json settingsJson(std::span<const Setting> declared) {
    constexpr std::array typeNames{"text", "integer", "number", "flag", "choice", "file", "list", "numbers"};
    Json all = Json::array();
    for (const auto& setting : declared) {
        Json& entry = all.emplace_back();
        entry["key"] = setting.key;
        entry["type"] = typeNames.at(static_cast<std::size_t>(setting.type));
        entry["default"] = setting.defaultValue;
        entry["label"] = setting.label;
        entry["help"] = setting.help;
        entry["discovered"] = setting.discovered;
        if (isBounded(setting)) {
            entry["minimum"] = setting.minimum;
            entry["maximum"] = setting.maximum;
        }
        for (const auto& choice : setting.choices) {
            entry["choices"].push_back(choice.value);
        }
    }
    return all;
}

} // namespace flexor
