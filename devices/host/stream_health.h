// Judges a stream by when its samples come and what they hold: silence, all zeros, the real rate. One thread at a time.
#pragma once

#include "devices/host/block_queue.h"

#include <cmath>

namespace flexor {

class StreamHealth {
public:
    using Time = std::chrono::steady_clock::time_point;

    StreamHealth() = default;
    StreamHealth(double rateHz, Time opened) : rateHz_(rateHz), lastArrival_(opened) {}

    void noteNothing(Time now);

    /// Marks a block that ends a silence as late. If it also lacks the samples that were due, it gets a gap.
    /// Sets when the block was due: a backlog keeps the times at which its samples were taken.
    void noteBlock(Block& block, Time now);

    bool silent(Time now) const;

    /// For a source that Flexor itself may be holding back: silent even though it was asked.
    bool sawSilence() const { return sawSilence_; }

    /// Silent for so long that the connection should be made anew.
    bool dead(Time now) const;

    bool allZeros() const;
    double measuredRateHz() const;

private:
    struct Arrival {
        Time time;
        SampleIndex end;
    };

    double overdueS(Time now) const;
    double latenessS(const Block& block, Time now);

    double rateHz_ = 1;
    Time lastArrival_{};
    bool sawSilence_ = false;
    SampleIndex zeroSamples_ = 0;
    std::deque<Arrival> arrivals_;

    // A block's lag is its time of arrival less the duration of all samples so far. It stays the same while they are on
    // time.
    std::optional<double> onTimeLagS_;
    double leastLagS_ = INFINITY;       ///< in the present second of receiving
    double leastLagBeforeS_ = INFINITY; ///< in the one before
    double receivingS_ = 0;
};

} // namespace flexor
