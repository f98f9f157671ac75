// A double of each kind of hardware, ready for the shipped plugin to connect to from this process or one it starts.
// Keep one at a time, and let the acquisition stop before it goes.
#pragma once

#include "core/recording/recording.h"
#include "tests/doubles/parts/switchboard.h"
#include "tests/support/folders.h"

#include <thread>

namespace flexor::test {

/// The ids of the hardware's plugins, and "noraxon-analog".
std::vector<std::string> doubleNames();

class DeviceDouble {
    ScratchFolder folder_;

public:
    /// Its clock runs `speed` times too fast, to keep tests short.
    explicit DeviceDouble(const std::string& name, int speed = 5);

    /// For each stretch between gaps, the double's own number of its first sample. Throws, saying where, unless every
    /// value is the one that the double sent, in volts, and each gap of known size has the right size.
    std::vector<SampleIndex> verify(const Recording& recording) const;

    /// Whether this is the double's sample of that number.
    bool matches(std::span<const float> sample, SampleIndex index) const;

    /// `--device` and every `--set`.
    std::vector<std::string> arguments() const;

    Switchboard switches;
    std::string device;
    std::map<std::string, std::string> settings;
    double rateHz = 0;
    std::vector<int> channels; ///< of the test signal, as the settings choose them

private:
    int offsetCounts_ = 0;
    std::jthread server_;
};

} // namespace flexor::test
