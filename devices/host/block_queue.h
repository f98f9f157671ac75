// Blocks of samples, and the bounded queue that takes them from the acquisition thread to one other thread.
#pragma once

#include "core/recording/recording.h"

#include <chrono>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <stop_token>

namespace flexor {

/// Never empty. Indices count the samples delivered since the acquisition began, across gaps and reconnections.
struct Block {
    SampleIndex first = 0;
    std::size_t channelCount = 1;
    std::vector<float> values{}; ///< channels interleaved
    std::optional<Gap> gap{};    ///< samples are missing just before this block, or this subscriber missed some
    std::vector<Span> labels{};  ///< a replay's own labels that start in this block; they may end after it
    bool late = false;           ///< came after a time in which nothing arrived
    /// When its last sample would have arrived if nothing had held it up: see StreamHealth.
    std::chrono::steady_clock::time_point due{};

    SampleIndex sampleCount() const { return static_cast<SampleIndex>(values.size() / channelCount); }
    SampleIndex end() const { return first + sampleCount(); }
};

/// A full queue always drops its oldest blocks and marks a gap; the acquisition never waits for a real device's sake.
enum class Delivery {
    latest,   ///< for a display: never holds the source back
    complete, ///< for a classifier: a source that can wait (a fast simulator or replay) waits while the queue is full
};

class BlockQueue {
public:
    BlockQueue(Delivery delivery, double capacityS) : delivery_(delivery), capacityS_(capacityS) {}

    /// Everything that is waiting, oldest first. With a timeout, waits that long for the first block.
    std::vector<Block> take(std::chrono::milliseconds timeout = {});

    /// Nothing is waiting and nothing more will come.
    bool finished() const;

    /// Either side may call it; it wakes both. What is waiting can still be taken.
    void close();

    /// For the acquisition thread. Does nothing once the queue is closed.
    void push(Block block, double rateHz, bool sourceCanWait, const std::stop_token& stop);

private:
    Delivery delivery_;
    double capacityS_;
    mutable std::mutex mutex_;
    std::condition_variable_any changed_;
    std::deque<Block> blocks_;
    SampleIndex queuedSamples_ = 0;
    bool closed_ = false;
};

/// One gap for two that have no sample between them; the earlier one's reason is kept.
Gap mergedGap(const std::optional<Gap>& earlier, Gap later);

} // namespace flexor
