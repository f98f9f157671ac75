// Puts channels that arrive in unequal amounts, and at different rates, side by side. One thread at a time.
#pragma once

#include "devices/common/chunk_queue.h"

namespace flexor::noraxon {

struct Batch {
    std::vector<float> values{};
    std::int64_t count = 0;
    std::optional<std::int64_t> index{};
    std::int64_t missingBefore = 0; ///< negative if the index went back
};

/// Follows a channel's `sampleindex`. Noraxon does not document it, so it counts only once it has been seen to number
/// the first or the last sample of each answer.
class IndexTracker {
public:
    enum class Verdict { open, trusted, ignored };

    /// The batches that can now be placed. After an early jump they are held back until it is clear what it means.
    std::vector<Batch> add(Batch batch);

    Verdict verdict() const { return verdict_; }

private:
    void judge(const Batch& before, const Batch& after);

    std::vector<Batch> batches_; ///< the last one placed, then those held back
    Verdict verdict_ = Verdict::open;
    bool mayNumberFirst_ = true;
    bool mayNumberLast_ = true;
};

struct Lane {
    std::string name{};
    double rateHz = 0;
    std::size_t width = 1; ///< values in each sample: 3 for a vector
};

class Assembler {
public:
    /// Samples come out at the fastest lane's rate; a slower lane's value is held until its next.
    explicit Assembler(const std::vector<Lane>& lanes);

    double rateHz() const { return rateHz_; }

    /// NaN stands for a value that is missing. Throws if the index shows that the lanes can no longer be lined up.
    void add(std::size_t lane, std::vector<float> values, std::optional<std::int64_t> index);

    /// An answer was damaged. Throws unless the indices will tell what it held.
    void noteDamage() const;

    /// The samples that every lane has reached.
    plugin::Chunk take();

    /// The lane that the others have been waiting for, if they are well ahead of it.
    std::optional<std::string> straggler() const;

private:
    struct Queue {
        Lane lane;
        IndexTracker tracker{};
        std::deque<float> values{};
        std::int64_t front = 0; ///< the number of the first sample in `values`; negative before the common start
        std::optional<std::int64_t> firstIndex{};
        std::int64_t firstCount = 0;

        std::int64_t end() const { return front + static_cast<std::int64_t>(values.size() / lane.width); }
    };

    bool lineUpStarts();
    bool allAre(IndexTracker::Verdict verdict) const;
    std::int64_t neededFrom(const Queue& queue) const;

    std::vector<Queue> queues_;
    double rateHz_ = 0;
    bool linedUp_ = false;
    std::int64_t next_ = 0;
    drivers::ChunkQueue chunks_;
};

} // namespace flexor::noraxon
