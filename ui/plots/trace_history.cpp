#include "ui/plots/trace_history.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace flexor {

TraceHistory::TraceHistory(std::size_t channelCount, SampleIndex capacity)
    : channelCount_(channelCount), capacity_(std::max<SampleIndex>(capacity, 1)) {}

void TraceHistory::append(std::span<const float> values) {
    const std::size_t full = static_cast<std::size_t>(capacity_) * channelCount_;
    while (channelCount_ > 0 && values.size() >= channelCount_) {
        const std::size_t at = static_cast<std::size_t>(end_ % capacity_) * channelCount_;
        const std::size_t count = std::min(values.size() - values.size() % channelCount_, full - at);
        ring_.reserve(full);
        ring_.resize(std::max(ring_.size(), at + count));
        std::copy_n(values.data(), count, ring_.data() + at);
        end_ += static_cast<SampleIndex>(count / channelCount_);
        values = values.subspan(count);
    }
}

const TraceColumns& TraceHistory::columns(SampleIndex spanSamples, int width) {
    if (channelCount_ == 0) {
        return columns_;
    }
    const double step = std::max(1.0, static_cast<double>(spanSamples) / std::max(width, 1));
    const SampleIndex oldest = std::max<SampleIndex>(0, end_ - std::min(spanSamples, capacity_));
    const auto first = static_cast<SampleIndex>(std::ceil(static_cast<double>(oldest) / step));
    const auto last = static_cast<SampleIndex>(static_cast<double>(end_) / step + 1e-6);
    const auto startOf = [&](SampleIndex column) {
        return std::clamp(static_cast<SampleIndex>(static_cast<double>(column) * step + 1e-6), oldest, end_);
    };

    auto& extremes = columns_.extremes;
    const auto channels = static_cast<SampleIndex>(channelCount_);
    const auto held = std::ssize(extremes) / channels;
    const bool reusable = step == columns_.samplesPerColumn && first >= firstColumn_;
    extremes.erase(extremes.begin(),
                   extremes.begin() + (reusable ? std::min(first - firstColumn_, held) : held) * channels);
    firstColumn_ = first;
    columns_.firstSample = static_cast<double>(first) * step;
    columns_.samplesPerColumn = step;

    constexpr float largest = std::numeric_limits<float>::max();
    for (SampleIndex column = first + std::ssize(extremes) / channels; column < last; ++column) {
        extremes.resize(extremes.size() + channelCount_, {largest, -largest});
        ValueRange* ranges = &extremes[extremes.size() - channelCount_];
        for (SampleIndex sample = startOf(column), stop = startOf(column + 1); sample < stop; ++sample) {
            const float* values = &ring_[static_cast<std::size_t>(sample % capacity_) * channelCount_];
            for (std::size_t channel = 0; channel < channelCount_; ++channel) {
                if (std::isfinite(values[channel])) {
                    ranges[channel].low = std::min(ranges[channel].low, values[channel]);
                    ranges[channel].high = std::max(ranges[channel].high, values[channel]);
                }
            }
        }
    }
    return columns_;
}

} // namespace flexor
