#include "core/recording/overview.h"

#include "core/base/quantile.h"
#include "core/recording/session_file.h"

#include <algorithm>
#include <limits>

namespace flexor {
namespace {

constexpr SampleIndex mostRanges = 4'000'000;
constexpr std::size_t levelRatio = 4;
constexpr std::size_t coarsestBuckets = 1024;
constexpr ValueRange nothing{std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest()};

void widen(ValueRange& range, ValueRange other) {
    range = {std::min(range.low, other.low), std::max(range.high, other.high)};
}

std::optional<double> usualHalfRangeOf(std::span<const ValueRange> ranges, std::span<const Channel> channels) {
    double most = 0;
    for (std::size_t channel = 0; channel < channels.size() && !ranges.empty(); ++channel) {
        if (channels[channel].unit != channels[0].unit || channels[channel].kind != channels[0].kind) {
            return std::nullopt;
        }
        std::vector<double> swings;
        for (std::size_t at = channel; at < ranges.size(); at += channels.size()) {
            const double low = channels[0].kind == SignalKind::raw ? ranges[at].low : std::min(ranges[at].low, 0.0F);
            swings.push_back(ranges[at].high - low);
        }
        most = std::max(most, quantile(std::move(swings), 0.99) / 2);
    }
    return most > 0 ? std::optional(most) : std::nullopt;
}

} // namespace

SampleIndex Overview::finestBucket(const RecordingInfo& info) {
    return std::max<SampleIndex>(8, info.sampleCount * static_cast<SampleIndex>(info.channels.size()) / mostRanges + 1);
}

Overview::Overview(const Recording& recording, const Progress& progress) : channels_(recording.info.channels.size()) {
    const SampleIndex bucket = finestBucket(recording.info);
    std::size_t buckets = static_cast<std::size_t>((recording.info.sampleCount + bucket - 1) / bucket);
    std::vector<ValueRange> finest(buckets * channels_, nothing);
    const auto take = [&](SampleIndex sample, std::span<const float> values) {
        for (std::size_t at = 0; at < values.size(); at += channels_, ++sample) {
            ValueRange* row = &finest[static_cast<std::size_t>(sample / bucket) * channels_];
            for (std::size_t channel = 0; channel < channels_; ++channel) {
                widen(row[channel], {values[at + channel], values[at + channel]});
            }
        }
    };
    forEachBlock(recording, take, progress);
    levels_.push_back({bucket, std::move(finest)});

    while (buckets > coarsestBuckets) {
        const Level& finer = levels_.back();
        buckets = (buckets + levelRatio - 1) / levelRatio;
        Level level{finer.bucket * static_cast<SampleIndex>(levelRatio), std::vector(buckets * channels_, nothing)};
        for (std::size_t row = 0; row * channels_ < finer.ranges.size(); ++row) {
            for (std::size_t channel = 0; channel < channels_; ++channel) {
                widen(level.ranges[row / levelRatio * channels_ + channel], finer.ranges[row * channels_ + channel]);
            }
        }
        levels_.push_back(std::move(level));
    }
    usualHalfRange_ = usualHalfRangeOf(levels_.back().ranges, recording.info.channels);
}

std::vector<ValueRange> Overview::extremes(SampleIndex start, SampleIndex end, std::size_t columns) const {
    std::vector<ValueRange> result(columns * channels_, nothing);
    const auto parts = static_cast<SampleIndex>(columns);
    const Level* level = &levels_.front();
    for (const Level& coarser : levels_) {
        if (2 * coarser.bucket * parts <= end - start) {
            level = &coarser;
        }
    }
    const auto buckets = static_cast<SampleIndex>(level->ranges.size() / channels_);
    for (SampleIndex column = 0; column < parts; ++column) {
        const SampleIndex from = start + (end - start) * column / parts;
        const SampleIndex last = std::max(from, start + (end - start) * (column + 1) / parts - 1);
        const SampleIndex lastRow = std::min(last / level->bucket, buckets - 1);
        for (SampleIndex row = std::max<SampleIndex>(from / level->bucket, 0); row <= lastRow; ++row) {
            for (std::size_t channel = 0; channel < channels_; ++channel) {
                widen(result[static_cast<std::size_t>(column) * channels_ + channel],
                      level->ranges[static_cast<std::size_t>(row) * channels_ + channel]);
            }
        }
    }
    return result;
}

} // namespace flexor
