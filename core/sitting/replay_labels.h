// The labels that a replay brings, to look up as it plays. Any thread.
#pragma once

#include "core/recording/recording.h"

#include <algorithm>
#include <deque>
#include <mutex>

namespace flexor {

class ReplayLabels {
public:
    /// In order, as they come with the samples.
    void add(std::span<const Span> labels) {
        const std::scoped_lock lock(mutex_);
        labels_.insert(labels_.end(), labels.begin(), labels.end());
        while (labels_.size() > mostKept) {
            labels_.pop_front();
        }
    }

    /// The gesture at that sample of the stream; empty between labels.
    std::string gestureAt(SampleIndex sample) const {
        const std::scoped_lock lock(mutex_);
        const auto label = std::ranges::upper_bound(labels_, sample, {}, &Span::end);
        return label != labels_.end() && label->start <= sample ? label->gesture : std::string();
    }

private:
    /// A replay may repeat for hours, and decisions lag it by seconds at most.
    static constexpr std::size_t mostKept = 1000;

    mutable std::mutex mutex_;
    std::deque<Span> labels_;
};

} // namespace flexor
