// How a subject is wired up, remembered for the next sitting: the device, its settings, and the muscles. Any thread.
#pragma once

#include "core/base/json.h"
#include "core/recording/recording.h"

namespace flexor {

/// What the user changed about a channel. Whatever is empty stays as the device says.
struct ChannelFitting {
    std::string muscle{};
    std::optional<SignalKind> kind{};
    std::optional<Electrode> electrode{};
    bool looksLikeEnvelope = false; ///< by its samples, when they last told; `kind` overrules it
    bool operator==(const ChannelFitting&) const = default;
};

struct DeviceFitting {
    std::map<std::string, std::string> settings{};
    std::map<std::string, ChannelFitting> channels{}; ///< by the device's own name, so they follow their input
    bool operator==(const DeviceFitting&) const = default;

    /// The device's channels with the user's changes.
    std::vector<Channel> applyTo(std::span<const Channel> own) const;

    /// Notes how `wanted` differs from the device's `own`. An empty name is the device's; a taken one gets a number.
    void adopt(std::span<const Channel> own, std::span<const Channel> wanted);

    /// Notes what the samples say each channel carries, where they tell. Returns the names of the channels whose kind
    /// changes by it: never one that the device calls an envelope, or whose kind the user chose.
    std::vector<std::string> recognise(std::span<const Channel> own, std::span<const std::optional<SignalKind>> kinds);
};

struct Fitting {
    std::string device{}; ///< the id of the one used last
    std::map<std::string, DeviceFitting> devices{};
    bool operator==(const Fitting&) const = default;
};

Json fittingToJson(const Fitting& fitting);

/// Leaves out whatever it does not understand: all of it can be set again.
Fitting fittingFromJson(const Json& json);

} // namespace flexor
