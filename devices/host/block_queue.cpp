#include "devices/host/block_queue.h"

#include "core/base/message.h"

#include <iterator>

namespace flexor {

Gap mergedGap(const std::optional<Gap>& earlier, Gap later) {
    if (earlier) {
        later.reason = earlier->reason;
        if (earlier->lostSamples && later.lostSamples) {
            *later.lostSamples += *earlier->lostSamples;
        } else {
            later.lostSamples.reset();
        }
    }
    return later;
}

std::vector<Block> BlockQueue::take(std::chrono::milliseconds timeout) {
    std::unique_lock lock(mutex_);
    if (timeout.count() > 0) {
        changed_.wait_for(lock, timeout, [this] { return closed_ || !blocks_.empty(); });
    }
    std::vector<Block> taken(std::make_move_iterator(blocks_.begin()), std::make_move_iterator(blocks_.end()));
    blocks_.clear();
    queuedSamples_ = 0;
    changed_.notify_all();
    return taken;
}

bool BlockQueue::finished() const {
    const std::lock_guard lock(mutex_);
    return closed_ && blocks_.empty();
}

void BlockQueue::close() {
    const std::lock_guard lock(mutex_);
    closed_ = true;
    changed_.notify_all();
}

void BlockQueue::push(Block block, double rateHz, bool sourceCanWait, const std::stop_token& stop) {
    const auto capacity = static_cast<SampleIndex>(capacityS_ * rateHz);
    std::unique_lock lock(mutex_);
    if (sourceCanWait && delivery_ == Delivery::complete) {
        changed_.wait(lock, stop,
                      [&] { return closed_ || blocks_.empty() || queuedSamples_ + block.sampleCount() <= capacity; });
    }
    if (closed_ || stop.stop_requested()) {
        return;
    }
    queuedSamples_ += block.sampleCount();
    blocks_.push_back(std::move(block));
    while (queuedSamples_ > capacity && blocks_.size() > 1) {
        const Block dropped = std::move(blocks_.front());
        blocks_.pop_front();
        queuedSamples_ -= dropped.sampleCount();
        Block& next = blocks_.front();
        const Gap missed =
            mergedGap(dropped.gap, {next.first, dropped.sampleCount(), Message("The computer fell behind.")});
        next.gap = next.gap ? mergedGap(missed, *next.gap) : missed;
    }
    changed_.notify_all();
}

} // namespace flexor
