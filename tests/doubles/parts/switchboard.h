// What all doubles share: the signal that they send, their clock, and the switches by which a test causes faults.
// A switch is a file, so it also reaches a double that another process has loaded. Any thread.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

namespace flexor::test {

/// From -1000 to 1000, in tenths of a microvolt. No stretch of it repeats.
int testCount(std::int64_t sample, int channel);
inline constexpr double voltsPerTestCount = 1e-7;

/// Every double knows "unplugged", "silent" (its samples are lost), "zeros", and the switches of SampleClock.
class Switchboard {
public:
    explicit Switchboard(std::string folder) : folder_(std::move(folder)) {}

    /// For a double that is a library.
    static constexpr const char* variable = "FLEXOR_DOUBLE_FOLDER";
    static Switchboard fromEnvironment();

    void set(const std::string& name, std::int64_t value = 1) const;
    void clear(const std::string& name) const;
    std::optional<std::int64_t> value(const std::string& name) const;
    bool isOn(const std::string& name) const { return value(name).has_value(); }

    /// For a fault that happens once: clears the switch.
    std::optional<std::int64_t> take(const std::string& name) const;

    /// The double's note of a vendor's rule that was broken.
    void complain(const std::string& text) const;
    std::string complaints() const;

    const std::string& folder() const { return folder_; }

private:
    std::string folder_;
};

/// Switches: "speed" (times too fast), "clock_percent" (of the stated rate), "chunk_ms" (samples are let go that
/// seldom); once, "stall" (they are held back for that many ms, and none is lost).
class SampleClock {
public:
    SampleClock() = default;
    SampleClock(double rateHz, const Switchboard& switches);

    /// How many samples have been let go so far.
    std::int64_t due();

    /// When that many had been let go, in sample periods from the start.
    std::int64_t letGoAt(std::int64_t count) const;

    std::int64_t chunkSamples() const { return chunkSamples_; }

private:
    std::int64_t samplesIn(std::int64_t milliseconds) const;

    Switchboard switches_{"."};
    double samplesPerS_ = 0;
    std::int64_t chunkSamples_ = 1;
    std::int64_t stallStart_ = 0;
    std::int64_t stallEnd_ = 0;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace flexor::test
