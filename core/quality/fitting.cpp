#include "core/quality/fitting.h"

#include "core/base/text.h"

#include <nlohmann/json.hpp>

#include <set>

namespace flexor {
namespace {

/// Some devices give several channels one name.
std::vector<std::string> keysOf(std::span<const Channel> channels) {
    std::map<std::string, int> seen;
    std::vector<std::string> keys;
    for (const Channel& channel : channels) {
        const int count = ++seen[channel.name];
        keys.push_back(count == 1 ? channel.name : channel.name + '#' + std::to_string(count));
    }
    return keys;
}

void dropUntouched(std::map<std::string, ChannelFitting>& channels) {
    std::erase_if(channels, [](const auto& entry) { return entry.second == ChannelFitting(); });
}

Json objectAt(const Json& json, const char* key) {
    return json.contains(key) && json[key].is_object() ? json[key] : Json::object();
}

std::string textAt(const Json& json, const std::string& key) {
    return json.contains(key) && json[key].is_string() ? json[key].get<std::string>() : std::string();
}

} // namespace

std::vector<Channel> DeviceFitting::applyTo(std::span<const Channel> own) const {
    std::vector<Channel> result(own.begin(), own.end());
    const auto keys = keysOf(own);
    for (std::size_t index = 0; index < result.size(); ++index) {
        if (const auto found = channels.find(keys[index]); found != channels.end()) {
            const auto& [muscle, kind, electrode, looksLikeEnvelope] = found->second;
            result[index].name = muscle.empty() ? own[index].name : muscle;
            result[index].kind = kind.value_or(looksLikeEnvelope ? SignalKind::envelope : own[index].kind);
            result[index].electrode = electrode.value_or(own[index].electrode);
        }
    }
    return result;
}

void DeviceFitting::adopt(std::span<const Channel> own, std::span<const Channel> wanted) {
    const auto keys = keysOf(own);
    const auto before = applyTo(own);
    for (std::size_t index = 0; index < own.size() && index < wanted.size(); ++index) {
        std::string name(trimmed(wanted[index].name));
        if (!name.empty() && name != before[index].name) {
            std::set<std::string> taken;
            for (const Channel& channel : applyTo(own)) {
                taken.insert(channel.name);
            }
            taken.erase(before[index].name);
            const std::string stem = name;
            for (int number = 2; taken.contains(name); ++number) {
                name = stem + ' ' + std::to_string(number);
            }
        }
        ChannelFitting& channel = channels[keys[index]];
        channel.muscle = name == own[index].name ? std::string() : name;
        // Kept even if it is the device's own kind, because it must overrule what the samples seem to say.
        channel.kind = wanted[index].kind != before[index].kind ? wanted[index].kind : channel.kind;
        channel.electrode =
            wanted[index].electrode != own[index].electrode ? std::optional(wanted[index].electrode) : std::nullopt;
    }
    dropUntouched(channels);
}

std::vector<std::string> DeviceFitting::recognise(std::span<const Channel> own,
                                                  std::span<const std::optional<SignalKind>> kinds) {
    const auto keys = keysOf(own);
    const auto before = applyTo(own);
    std::vector<std::string> changed;
    for (std::size_t index = 0; index < own.size() && index < kinds.size(); ++index) {
        ChannelFitting& channel = channels[keys[index]];
        if (own[index].kind == SignalKind::raw && !channel.kind && kinds[index] && kinds[index] != before[index].kind) {
            channel.looksLikeEnvelope = kinds[index] == SignalKind::envelope;
            changed.push_back(before[index].name);
        }
    }
    dropUntouched(channels);
    return changed;
}

Json fittingToJson(const Fitting& fitting) {
    Json devices = Json::object();
    for (const auto& [id, device] : fitting.devices) {
        devices[id]["settings"] = device.settings;
        for (const auto& [key, channel] : device.channels) {
            Json& entry = devices[id]["channels"][key];
            entry["muscle"] = channel.muscle;
            if (channel.kind) {
                entry["kind"] = *channel.kind == SignalKind::envelope ? "envelope" : "raw";
            }
            if (channel.looksLikeEnvelope) {
                entry["looks_like"] = "envelope";
            }
            if (channel.electrode) {
                entry["electrode"] = *channel.electrode == Electrode::intramuscular ? "intramuscular" : "surface";
            }
        }
    }
    return {{"device", fitting.device}, {"devices", devices}};
}

Fitting fittingFromJson(const Json& json) {
    Fitting fitting{textAt(json, "device")};
    const Json devices = objectAt(json, "devices");
    for (const auto& [id, stored] : devices.items()) {
        DeviceFitting& device = fitting.devices[id];
        const Json settings = objectAt(stored, "settings");
        for (const auto& [key, value] : settings.items()) {
            if (value.is_string()) {
                device.settings[key] = value.get<std::string>();
            }
        }
        const Json channels = objectAt(stored, "channels");
        for (const auto& [key, entry] : channels.items()) {
            ChannelFitting& channel = device.channels[key];
            channel.muscle = textAt(entry, "muscle");
            channel.looksLikeEnvelope = textAt(entry, "looks_like") == "envelope";
            if (const auto kind = textAt(entry, "kind"); kind == "raw" || kind == "envelope") {
                channel.kind = kind == "raw" ? SignalKind::raw : SignalKind::envelope;
            }
            if (const auto type = textAt(entry, "electrode"); type == "surface" || type == "intramuscular") {
                channel.electrode = type == "surface" ? Electrode::surface : Electrode::intramuscular;
            }
        }
    }
    return fitting;
}

} // namespace flexor
