// Learns how long a stream keeps its reader waiting when all is well. One thread at a time.
#pragma once

#include <deque>

namespace flexor {

/// A wait counts only as far as the samples that end it make up for it, so a loss teaches nothing. Nor does one stall.
class Rhythm {
public:
    /// Samples that took `durationS` to measure came at `timeS`.
    void add(double durationS, double timeS);

    /// Half of the samples come after a wait of this length or more.
    double usualWaitS() const { return usualWaitS_; }

    /// The longest wait that came twice in the last 15 seconds, or once and has had no time to come again.
    double longWaitS() const { return longWaitS_; }

    /// Until then, both waits are the longest so far.
    bool isLearnt() const;

    bool empty() const { return bursts_.empty(); }

private:
    /// Blocks that came together.
    struct Burst {
        double startS = 0;
        double pauseS = 0; ///< before it
        double durationS = 0;

        double waitS() const;
    };

    std::deque<Burst> bursts_;
    double lastS_ = 0;
    double usualWaitS_ = 0;
    double longWaitS_ = 0;
};

} // namespace flexor
