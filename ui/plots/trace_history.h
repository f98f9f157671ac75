// The latest samples of a stream, and their lowest and highest value per pixel column. One thread at a time.
#pragma once

#include "core/recording/recording.h"

#include <span>
#include <vector>

namespace flexor {

/// Evenly spaced columns, channels interleaved. A column without a finite value has `low` above `high`.
struct TraceColumns {
    double firstSample = 0;
    double samplesPerColumn = 1;
    std::vector<ValueRange> extremes{};
};

class TraceHistory {
public:
    TraceHistory() = default;
    TraceHistory(std::size_t channelCount, SampleIndex capacity);

    /// Whole samples, channels interleaved.
    void append(std::span<const float> values);
    /// The number of samples ever appended.
    SampleIndex end() const { return end_; }

    /// The complete columns among the last `spanSamples`, of which `width` would fill the span. They are anchored to
    /// the stream's start, so that a burst keeps its shape while it scrolls and only new columns cost time.
    const TraceColumns& columns(SampleIndex spanSamples, int width);

private:
    std::size_t channelCount_ = 0;
    SampleIndex capacity_ = 1;
    SampleIndex end_ = 0;
    std::vector<float> ring_;
    TraceColumns columns_;
    SampleIndex firstColumn_ = 0;
};

} // namespace flexor
