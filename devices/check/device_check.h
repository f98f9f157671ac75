// A few seconds with a device, for a report that its owner can send to whoever wrote the driver. Any thread but the
// UI's.
#pragma once

#include "core/base/progress.h"
#include "devices/host/acquisition.h"

namespace flexor {

inline constexpr double deviceCheckS = 10;

/// In the channel's unit.
struct ChannelLevels {
    std::string unit{};
    double mean = 0;
    double rms = 0; ///< about the mean
    double minimum = 0;
    double maximum = 0;
    std::string verdict{};
};

/// Holds no sample, no date, and no name that a user gave to a channel, a stream, a computer or a file.
struct DeviceCheck {
    std::string deviceId{};
    std::string deviceName{};
    std::string versions{}; ///< of Flexor, Qt and the system
    SettingValues settings{};
    std::vector<std::pair<std::string, std::string>> replies{}; ///< each question with its reply, in order
    bool simulated = false;
    double statedRateHz = 0; ///< 0 if the device did not open
    double measuredRateHz = 0;
    std::optional<double> firstSampleS{}; ///< from the start of connecting
    double usualWaitS = 0;
    double longestWaitS = 0;
    SampleIndex sampleCount = 0;
    std::vector<Gap> gaps{};
    std::vector<ChannelLevels> channels{};
    std::vector<std::string> problems{}; ///< a sentence or two each
    bool delivered = false;              ///< samples came, and were still coming at the end
};

/// Connects, listens for that long from the first sample, and lets the device go. What goes wrong with the device is in
/// the result. Throws a UsageError if the settings do not fit, and Cancelled.
DeviceCheck checkDevice(const Device& device, const SettingValues& settings, const Progress& progress = {},
                        double seconds = deviceCheckS);

} // namespace flexor
