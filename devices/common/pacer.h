// Hands out a made-up or stored stream's samples at the pace of the clock, or faster. One thread at a time.
#pragma once

#include "devices/plugin.h"

#include <chrono>

namespace flexor::drivers {

/// `speed`, `fast` and `block`.
std::vector<plugin::Setting> pacingSettings();

class Pacer {
public:
    Pacer(const plugin::Settings& settings, double rateHz);

    /// Waits until a block is due and returns its size in samples, or 0 if that takes too long for one read.
    std::int64_t nextBlock();

    bool canWait() const { return fast_ || speed_ > 1; }

private:
    bool fast_;
    double speed_;
    double samplesPerS_;
    std::int64_t blockSamples_;
    std::int64_t handedOut_ = 0;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace flexor::drivers
