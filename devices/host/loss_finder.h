// Tells samples that are lost from those that are only late, by their count over time. One thread at a time.
#pragma once

#include "devices/host/block_queue.h"
#include "devices/host/rate_meter.h"

namespace flexor {

/// When the count falls behind the clock by a step, blocks are held back. If the count catches up, they were late. If
/// it has stopped catching up, they go on behind a gap.
class LossFinder {
public:
    /// Only the sender's clock is good enough to give a gap its size.
    enum class Clock { arrival, stamps };

    struct Limits {
        double jitterS = 0; ///< a step up to this size is no loss; infinite for a replay, whose gaps take no time
        double settleS = 0; ///< for how long the count must have stopped catching up
        double waitS = 0;   ///< the stream's usual wait between blocks
    };

    LossFinder(Clock clock, double statedHz) : clock_(clock), statedHz_(statedHz), meter_(statedHz) {}

    /// `timeS` is that of the block's last sample. With `mayHaveWaited`, the block may have been there for a while.
    void add(Block block, double timeS, const Limits& limits, bool mayHaveWaited = false);

    /// Nothing will follow, so what is still missing is lost.
    void finish();

    /// The blocks that have been judged, joined where no gap lies between them.
    std::vector<Block> take();

    /// Of the sender's clock: samples that were lost count too.
    const RateMeter& meter() const { return meter_; }

    /// In all the gaps that were found here.
    double lostS() const { return lostS_; }

private:
    struct Piece {
        Block block;
        Arrival arrival; ///< as if the time of the gaps found so far had not passed
        bool mayHaveWaited = false;
    };

    struct Doubt {
        Arrival onTime;      ///< the most punctual one shortly before the step
        Arrival before;      ///< the last one before it
        Arrival best;        ///< where the count last gained on the clock
        double pauseS = 0;   ///< at the step
        double settledS = 0; ///< of receiving since `best`
        int timesItHasGained = 0;
    };

    double rateHz() const;
    void judge(Piece piece, const Limits& limits);
    void weighDoubt(const Limits& limits);
    bool isSlowClock(std::size_t leastLate, const Limits& limits) const;
    bool wasReadLate(std::size_t leastLate, const Limits& limits) const;
    std::size_t leastLatePiece() const;
    void markLoss(std::size_t leastLate);
    void release(std::size_t pieces);

    Clock clock_;
    double statedHz_;
    RateMeter meter_;
    double count_ = 0;
    double lostS_ = 0;
    std::optional<Arrival> last_;
    std::deque<Arrival> punctual_; ///< recent ones that no later one has beaten, the best first
    std::optional<Doubt> doubt_;
    std::deque<Piece> waiting_; ///< not looked at yet
    std::deque<Piece> held_;
    std::vector<Block> judged_;
};

} // namespace flexor
