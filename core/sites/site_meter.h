// Measures each channel at rest and in two opposing gestures. Its only clock is the samples. One thread at a time.
#pragma once

#include "core/quality/signal_views.h"
#include "core/recording/recording.h"
#include "core/sites/site.h"

#include <deque>

namespace flexor {

using GesturePair = std::array<std::string, 2>;

/// What the subject is asked for, one after the other from `start`: rest, the first gesture, rest, and the second.
std::vector<Span> siteCues(const GesturePair& gestures, SampleIndex start, double rateHz);

class SiteMeter {
public:
    SiteMeter(const std::vector<Channel>& channels, double rateHz);

    /// `values` (channels interleaved) begin at the sample `first`.
    void push(SampleIndex first, std::span<const float> values);
    SampleIndex end() const { return end_; }

    /// The channel's level now, as a multiple of its quiet level in the last seconds.
    double strengthNow(std::size_t channel) const;

    /// Begins a measurement, which takes the first span of rest and of each gesture that it is told of.
    void start(const GesturePair& gestures);
    /// A cue, or a replay's label. Call it before the span's samples are pushed.
    void expect(const Span& span);
    /// Of the three spans, from 0 to 1.
    double progress() const;
    /// For each channel, once all three spans are over.
    std::optional<std::vector<SiteLevels>> levels() const;

private:
    struct Hold {
        std::string gesture{};
        std::optional<SampleRange> range{};
        std::vector<std::vector<float>> levels{}; ///< of each channel
    };

    SignalViews views_;
    SampleIndex frameSamples_;
    SampleIndex end_ = 0;
    std::vector<std::deque<float>> recent_;
    std::array<Hold, 3> holds_; ///< rest, then the two gestures
};

} // namespace flexor
