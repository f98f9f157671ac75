// What a channel carries, and how samples are counted.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace flexor {

/// Counts instants, not values: one sample holds a value for every channel.
using SampleIndex = std::int64_t;

struct SampleRange {
    SampleIndex start = 0;
    SampleIndex end = 0;
    bool operator==(const SampleRange&) const = default;
};

enum class SignalKind { raw, envelope };
enum class Electrode { surface, intramuscular };

struct ValueRange {
    float low = 0;
    float high = 0;
    bool operator==(const ValueRange&) const = default;
};

struct Channel {
    std::string name{};
    std::string unit{}; ///< "V" for every known voltage unit, empty if unknown, else as it came
    SignalKind kind = SignalKind::raw;
    Electrode electrode = Electrode::surface;
    std::optional<ValueRange> range{}; ///< where the converter clips, if known
    bool operator==(const Channel&) const = default;
};

} // namespace flexor
