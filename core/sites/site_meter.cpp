#include "core/sites/site_meter.h"

#include "core/base/quantile.h"

#include <cmath>

namespace flexor {
namespace {

constexpr double siteFrameS = 0.02;
constexpr std::size_t recentFrames = 750;
/// A shorter label has too few frames for a median.
constexpr SampleIndex fewestHoldFrames = 15;

} // namespace

std::vector<Span> siteCues(const GesturePair& gestures, SampleIndex start, double rateHz) {
    const std::string rest(restGesture);
    std::vector<Span> cues;
    for (const auto& [gesture, seconds] : {std::pair(rest, 3.0), {gestures[0], 3.0}, {rest, 2.0}, {gestures[1], 3.0}}) {
        cues.push_back({start, start + std::llround(seconds * rateHz), gesture});
        start = cues.back().end;
    }
    return cues;
}

SiteMeter::SiteMeter(const std::vector<Channel>& channels, double rateHz)
    : views_(channels, rateHz), frameSamples_(std::max<SampleIndex>(1, std::llround(siteFrameS * rateHz))),
      recent_(channels.size()) {}

void SiteMeter::push(SampleIndex first, std::span<const float> values) {
    const std::vector<float> envelope = views_.push(values).envelope;
    const std::size_t channels = recent_.size();
    end_ = first + static_cast<SampleIndex>(values.size() / channels);
    for (SampleIndex sample = (first + frameSamples_ - 1) / frameSamples_ * frameSamples_; sample < end_;
         sample += frameSamples_) {
        for (std::size_t channel = 0; channel < channels; ++channel) {
            const float value = envelope[static_cast<std::size_t>(sample - first) * channels + channel];
            const float level = std::isfinite(value) ? value : 0;
            recent_[channel].push_back(level);
            if (recent_[channel].size() > recentFrames) {
                recent_[channel].pop_front();
            }
            for (Hold& hold : holds_) {
                // The first third is for the subject to react in.
                if (hold.range && 3 * sample >= 2 * hold.range->start + hold.range->end && sample < hold.range->end) {
                    hold.levels[channel].push_back(level);
                }
            }
        }
    }
}

double SiteMeter::strengthNow(std::size_t channel) const {
    const auto& levels = recent_.at(channel);
    return levels.empty() ? 0 : strengthOver(quantile(std::vector(levels.begin(), levels.end()), 0.15), levels.back());
}

void SiteMeter::start(const GesturePair& gestures) {
    holds_ = {Hold{std::string(restGesture)}, Hold{gestures[0]}, Hold{gestures[1]}};
}

void SiteMeter::expect(const Span& span) {
    for (Hold& hold : holds_) {
        if (!hold.range && hold.gesture == span.gesture && !span.excluded &&
            span.end - span.start >= fewestHoldFrames * frameSamples_) {
            hold.range = {span.start, span.end};
            hold.levels.resize(recent_.size());
        }
    }
}

double SiteMeter::progress() const {
    double done = 0;
    for (const Hold& hold : holds_) {
        if (const auto& range = hold.range) {
            done += std::clamp(
                static_cast<double>(end_ - range->start) / static_cast<double>(range->end - range->start), 0.0, 1.0);
        }
    }
    return done / static_cast<double>(holds_.size());
}

std::optional<std::vector<SiteLevels>> SiteMeter::levels() const {
    if (progress() < 1) {
        return std::nullopt;
    }
    std::vector<SiteLevels> levels;
    for (std::size_t channel = 0; channel < recent_.size(); ++channel) {
        const auto usual = [&](std::size_t hold) -> double { return median(holds_[hold].levels[channel]); };
        levels.push_back({usual(0), {usual(1), usual(2)}});
    }
    return levels;
}

} // namespace flexor
