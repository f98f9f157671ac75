// Judges a stream by when its samples come and what they hold: silence, losses, all zeros, the real rate. One thread at
// a time.
#pragma once

#include "devices/host/rhythm.h"
#include "devices/host/stamp_check.h"

#include <cmath>

namespace flexor {

class StreamHealth {
public:
    using Time = std::chrono::steady_clock::time_point;

    /// A source that is not `live`, such as a replay, loses nothing by being late.
    explicit StreamHealth(double rateHz = 1, Time opened = {}, bool live = true);

    void noteNothing(Time now);

    /// Returns the blocks that may go on: none while it is open whether samples are late or lost, and then all that
    /// were held back, with a gap if some were lost. Marks a block that ends a silence as late, and sets when each was
    /// due: a backlog keeps the times at which its samples were taken.
    std::vector<Block> take(Block block, Time now, const plugin::Stamps& stamps = {});

    /// What is still held back when the stream ends.
    std::vector<Block> finish(Time now);

    /// Nothing has come for longer than this stream's rhythm explains.
    bool silent(Time now) const;

    /// For a source that Flexor itself may be holding back: silent even though it was asked.
    bool sawSilence() const { return sawSilence_; }

    /// Silent for so long that the connection should be made anew.
    bool dead(Time now) const;

    bool allZeros() const;

    /// 0 for the first two seconds, and until it is exact enough to tell whether the stated rate is wrong.
    double measuredRateHz() const;

    /// The measured rate is further from the stated one than clocks and measuring explain.
    bool hasWrongRate() const;

    /// Between one delivery and the next; 0 until that is known.
    double usualWaitS() const { return rhythm_.isLearnt() ? rhythm_.usualWaitS() : 0; }

    /// For the user; empty if there is no cause.
    std::string rateWarning() const;
    std::string slowWarning() const;

private:
    struct Received {
        SampleIndex end;
        double timeS;
        bool mayHaveWaited; ///< no read came back empty in the pause before it
    };

    double overdueS(Time now) const;
    LossFinder::Limits limitsFor(double shortestGapS) const;
    void judgeByArrival(std::vector<Block> blocks);
    std::vector<Block> timed(std::vector<Block> blocks, Time now);
    double latenessS(const Block& block, Time now);

    double rateHz_;
    bool live_;
    Time opened_;
    Time lastArrival_;
    bool sawSilence_ = false;
    bool sawPause_ = false;
    SampleIndex zeroSamples_ = 0;
    Rhythm rhythm_;
    StampCheck byStamps_;
    LossFinder byArrival_;
    double shortestGapS_ = 0;
    std::deque<Received> arrivals_; ///< of the blocks whose stamps are still being judged
    double knownLostS_ = 0;

    // A block's lag is its time of arrival less the duration of all samples so far. It stays the same while they are on
    // time.
    std::optional<double> onTimeLagS_;
    double leastLagS_ = INFINITY;       ///< in the present second of receiving
    double leastLagBeforeS_ = INFINITY; ///< in the one before
    double receivingS_ = 0;
    Time lastPassedOn_;
};

} // namespace flexor
