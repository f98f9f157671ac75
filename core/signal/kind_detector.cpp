#include "core/signal/kind_detector.h"

#include "core/base/quantile.h"
#include "core/base/ranges.h"

#include <cmath>

namespace flexor {
namespace {

using Frame = KindDetector::Frame;

constexpr double kindFrameS = 0.1;
constexpr double fewestFrameSamples = 4;
constexpr double enoughFrameSamples = 25;
constexpr std::size_t keptFrames = 1800;
constexpr int fewestActiveFrames = 5;

/// The highest resting level of an envelope, as a share of its peak. Raw EMG on an offset rests at half or more.
constexpr float highestRest = 0.3F;

/// How far an envelope may dip below zero or below its resting level, as a share of its peak.
constexpr float deepestDip = 0.1F;

/// An envelope stands this many of its own deviations above rest. Rectified EMG that is not smoothed reaches 1.3.
constexpr float leastSmoothness = 2;

/// A deviation below this share of the peak may be a single step of the converter.
constexpr float smallestActivity = 0.005F;

struct ChannelEvidence {
    std::optional<SignalKind> kind{};
    float lowest = 0;
    float peak = 0;
};

/// Whether the level both rises and falls by this much. Drift goes one way.
bool risesAndFalls(std::span<const Frame> frames, float distance) {
    float lowest = frames.front().mean;
    float highest = lowest;
    bool rose = false;
    bool fell = false;
    for (const Frame& frame : frames) {
        lowest = std::min(lowest, frame.mean);
        highest = std::max(highest, frame.mean);
        rose = rose || frame.mean - lowest > distance;
        fell = fell || highest - frame.mean > distance;
    }
    return rose && fell;
}

/// The level and the deviation of the calmest tenth of the frames. A signal that clips is calm at its peak too.
Frame restOf(std::vector<Frame> frames, float peak) {
    std::erase_if(frames, [peak](const Frame& frame) { return frame.mean >= peak - 0.01F * std::abs(peak); });
    const float calm = quantile(mapped(frames, &Frame::deviation), 0.1);
    std::erase_if(frames, [calm](const Frame& frame) { return frame.deviation > calm; });
    return {frames.empty() ? peak : quantile(mapped(frames, &Frame::mean), 0.75), calm};
}

/// Whether the signal at times swings far more than at rest, while its mean stays where it is.
bool burstsInPlace(const std::vector<Frame>& frames, const Frame& rest) {
    const float swing = quantile(mapped(frames, &Frame::deviation), 0.98);
    const float shift =
        quantile(mapped(frames, [&](const Frame& frame) { return std::abs(frame.mean - rest.mean); }), 0.98);
    return rest.deviation > 0 && swing > 5 * rest.deviation && swing > shift;
}

bool swingsAboutZero(const std::deque<Frame>& frames) {
    const auto centred = [](const Frame& frame) { return std::abs(frame.mean) < frame.deviation; };
    return 2 * std::ranges::count_if(frames, centred) > std::ssize(frames);
}

ChannelEvidence evidenceOf(const std::deque<Frame>& kept) {
    if (kept.empty()) {
        return {};
    }
    const std::vector<Frame> frames(kept.begin(), kept.end());
    const auto [lowest, peak] = std::ranges::minmax(mapped(frames, &Frame::mean));
    const Frame rest = restOf(frames, peak);
    const float activity = std::max(3 * rest.deviation, smallestActivity * std::abs(peak));
    int raised = 0;
    int swinging = 0;
    for (const Frame& frame : frames) {
        const float rise = frame.mean - rest.mean;
        raised += rise > leastSmoothness * std::max(frame.deviation, activity) ? 1 : 0;
        swinging += frame.deviation > activity && frame.deviation > rise ? 1 : 0;
    }
    if (swinging >= fewestActiveFrames && swinging > raised && burstsInPlace(frames, rest)) {
        return {SignalKind::raw, lowest, peak};
    }
    const bool restsNearZero = rest.mean < highestRest * peak && lowest > std::max(rest.mean, 0.0F) - deepestDip * peak;
    const bool envelope = raised >= fewestActiveFrames && raised > 4 * swinging && restsNearZero &&
                          risesAndFalls(frames, (peak - rest.mean) / 2);
    return {envelope ? std::optional(SignalKind::envelope) : std::nullopt, lowest, peak};
}

} // namespace

KindDetector::KindDetector(std::size_t channels, double rateHz)
    : sampleStep_(static_cast<std::size_t>(std::max(1.0, kindFrameS * rateHz / enoughFrameSamples))),
      frameSamples_(static_cast<std::size_t>(
          std::max(fewestFrameSamples, std::round(kindFrameS * rateHz / static_cast<double>(sampleStep_))))),
      frames_(channels) {}

void KindDetector::push(std::span<const float> values) {
    const std::size_t channels = frames_.size();
    const std::size_t samples = values.size() / channels;
    for (; untilNext_ < samples; untilNext_ += sampleStep_) {
        const auto sample = values.subspan(untilNext_ * channels, channels);
        gathered_.insert(gathered_.end(), sample.begin(), sample.end());
        if (gathered_.size() == frameSamples_ * channels) {
            finishFrame();
        }
    }
    untilNext_ -= samples;
}

void KindDetector::finishFrame() {
    const auto count = static_cast<double>(frameSamples_);
    for (std::size_t channel = 0; channel < frames_.size(); ++channel) {
        const double origin = gathered_[channel]; // keeps an offset out of the squares
        double sum = 0;
        double squares = 0;
        for (std::size_t index = channel; index < gathered_.size(); index += frames_.size()) {
            sum += gathered_[index] - origin;
            squares += (gathered_[index] - origin) * (gathered_[index] - origin);
        }
        if (std::isfinite(squares)) {
            const double variance = std::max(0.0, squares - sum * sum / count) / count;
            frames_[channel].push_back(
                {static_cast<float>(origin + sum / count), static_cast<float>(std::sqrt(variance))});
        }
        if (frames_[channel].size() > keptFrames) {
            frames_[channel].pop_front();
        }
    }
    gathered_.clear();
}

bool KindDetector::full() const {
    return contains(frames_, keptFrames, [](const std::deque<Frame>& frames) { return frames.size(); });
}

std::vector<std::optional<SignalKind>> KindDetector::kinds() const {
    const auto evidence = mapped(frames_, evidenceOf);
    auto kinds = mapped(evidence, &ChannelEvidence::kind);
    float peak = 0;
    for (const ChannelEvidence& channel : evidence) {
        peak = channel.kind == SignalKind::envelope ? std::max(peak, channel.peak) : peak;
    }
    // Among envelopes alone, an electrode that is dead or whose muscle has not worked yet is one of them.
    if (peak > 0 && !contains(kinds, SignalKind::raw)) {
        for (std::size_t channel = 0; channel < kinds.size(); ++channel) {
            if (std::abs(evidence[channel].lowest) < deepestDip * peak && !swingsAboutZero(frames_[channel])) {
                kinds[channel] = SignalKind::envelope;
            }
        }
    }
    return kinds;
}

std::vector<std::string> unmarkedEnvelopes(std::span<const Channel> channels,
                                           std::span<const std::optional<SignalKind>> kinds) {
    std::vector<std::string> names;
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        if (channels[channel].kind == SignalKind::raw && kinds[channel] == SignalKind::envelope) {
            names.push_back(channels[channel].name);
        }
    }
    return names;
}

} // namespace flexor
