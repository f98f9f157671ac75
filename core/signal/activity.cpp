#include "core/signal/activity.h"

#include "core/base/quantile.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

constexpr double frameS = 0.02;
constexpr double shortestContractionS = 0.3;
constexpr double longestDipS = 0.5;
constexpr std::size_t smoothingFrames = 2; // on each side
constexpr float leastRise = 1.5F;

/// Each channel's level while the muscles rest, taken as its tenth percentile.
std::vector<float> quietLevels(const Table& frames) {
    std::vector<float> quiet(frames.columns);
    for (std::size_t channel = 0; channel < quiet.size(); ++channel) {
        quiet[channel] = quantile(frames.column(channel), 0.1);
    }
    return quiet;
}

std::vector<float> smoothedActivity(const Table& frames, std::span<const float> quiet) {
    std::vector<float> activity(frames.rows());
    for (std::size_t frame = 0; frame < activity.size(); ++frame) {
        activity[frame] = activityOf(frames.row(frame), quiet);
    }
    std::vector<float> smoothed(activity.size());
    for (std::size_t frame = 0; frame < activity.size(); ++frame) {
        const std::size_t first = frame - std::min(frame, smoothingFrames);
        const std::size_t end = std::min(activity.size(), frame + smoothingFrames + 1);
        smoothed[frame] = median(std::vector(activity.data() + first, activity.data() + end));
    }
    return smoothed;
}

} // namespace

LevelMeter::LevelMeter(std::span<const Channel> channels, double rateHz)
    : filter_(emgBand(rateHz), channels), frameSamples_(std::max<SampleIndex>(1, std::llround(frameS * rateHz))),
      sums_(channels.size()) {}

Table LevelMeter::push(std::span<const float> values) {
    std::vector<float> filtered(values.begin(), values.end());
    filter_.process(filtered);
    Table frames{sums_.size()};
    for (std::size_t at = 0; at < filtered.size(); at += sums_.size()) {
        for (std::size_t channel = 0; channel < sums_.size(); ++channel) {
            const float value = std::abs(filtered[at + channel]);
            sums_[channel] += std::isfinite(value) ? value / static_cast<float>(frameSamples_) : 0;
        }
        if (++gathered_ == frameSamples_) {
            frames.append(sums_);
            std::ranges::fill(sums_, 0.0F);
            gathered_ = 0;
        }
    }
    return frames;
}

float activityOf(std::span<const float> levels, std::span<const float> quiet) {
    float sum = 0;
    float live = 0;
    for (std::size_t channel = 0; channel < levels.size(); ++channel) {
        if (quiet[channel] > 0) {
            sum += levels[channel] / quiet[channel];
            ++live;
        }
    }
    return live > 0 ? sum / live : 0;
}

std::vector<SampleRange> findContractions(const Levels& levels) {
    const auto activity = smoothedActivity(levels.frames, quietLevels(levels.frames));
    const float rest = std::max(1.0F, quantile(activity, 0.1));
    // A third of the way from rest to a strong contraction, on a logarithmic scale.
    const float threshold = rest * std::max(leastRise, std::cbrt(quantile(activity, 0.9) / rest));
    const auto seconds = [&](SampleIndex samples) { return static_cast<double>(samples) / levels.rateHz; };

    std::vector<SampleRange> found;
    for (std::size_t frame = 0; frame < activity.size(); ++frame) {
        const SampleIndex start = levels.start + static_cast<SampleIndex>(frame) * levels.frameSamples;
        if (activity[frame] < threshold) {
            continue;
        }
        if (found.empty() || seconds(start - found.back().end) > longestDipS) {
            found.push_back({start, start});
        }
        found.back().end = start + levels.frameSamples;
    }
    std::erase_if(found, [&](const auto& range) { return seconds(range.end - range.start) < shortestContractionS; });
    return found;
}

} // namespace flexor
