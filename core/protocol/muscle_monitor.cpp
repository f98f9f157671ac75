#include "core/protocol/muscle_monitor.h"

#include "core/base/quantile.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace flexor {
namespace {

constexpr SampleIndex meterFramesPerFrame = 5;
constexpr double historyS = 660; // a little more than the longest hold
constexpr double reactionS = 0.7;
constexpr double clippedShare = 0.02;
constexpr float comfortableEffort = 0.5F;
constexpr float targetTolerance = 0.3F;
constexpr float restTarget = 0.1F;

float effortOrComfortable(double effort) {
    return effort > 0 ? static_cast<float>(effort) : comfortableEffort;
}

} // namespace

MuscleMonitor::MuscleMonitor(std::vector<Channel> channels, double rateHz)
    : channels_(std::move(channels)), rateHz_(rateHz), meter_(channels_, rateHz),
      frameSamples_(meterFramesPerFrame * meter_.frameSamples()) {}

SampleIndex MuscleMonitor::samplesIn(double seconds) const {
    return std::llround(seconds * rateHz_);
}

void MuscleMonitor::push(SampleIndex first, std::span<const float> values) {
    if (first != end_) {
        pending_.clear();
    }
    const auto count = channels_.size();
    auto start = first - static_cast<SampleIndex>(pending_.size() / count);
    end_ = first + static_cast<SampleIndex>(values.size() / count);
    pending_.insert(pending_.end(), values.begin(), values.end());
    const auto frameValues = static_cast<std::size_t>(frameSamples_) * count;
    std::size_t used = 0;
    for (; used + frameValues <= pending_.size(); used += frameValues, start += frameSamples_) {
        addFrame(start, std::span(pending_).subspan(used, frameValues));
    }
    pending_.erase(pending_.begin(), pending_.begin() + static_cast<std::ptrdiff_t>(used));
    while (!frames_.empty() && frames_.front().start < end_ - samplesIn(historyS)) {
        frames_.pop_front();
    }
    if (repetitions_.empty() && used > 0) {
        strengthOf_ = StrengthScale({}, levelsOf(framesWithin(end_ - samplesIn(10), end_), 0.2));
    }
}

void MuscleMonitor::addFrame(SampleIndex start, std::span<const float> values) {
    const auto count = channels_.size();
    Frame frame{start, std::vector<float>(count)};
    const auto levels = meter_.push(values);
    for (std::size_t at = 0; at < levels.values.size(); ++at) {
        frame.levels[at % count] += levels.values[at] / meterFramesPerFrame;
    }
    for (std::size_t channel = 0; channel < count; ++channel) {
        ValueRange range{values[channel], values[channel]};
        for (auto at = channel; at < values.size(); at += count) {
            range = {std::min(range.low, values[at]), std::max(range.high, values[at])};
        }
        const float nearby = 0.05F * (range.high - range.low);
        for (const float sign : {1.F, -1.F}) {
            Extreme extreme{sign > 0 ? range.high : -range.low};
            for (auto at = channel; at < values.size(); at += count) {
                const float below = extreme.value - sign * values[at];
                extreme.exactly += below == 0 ? 1 : 0;
                extreme.nearly += below > 0 && below < nearby ? 1 : 0;
            }
            frame.extremes.push_back(extreme);
        }
    }
    frames_.push_back(std::move(frame));
}

std::vector<const MuscleMonitor::Frame*> MuscleMonitor::framesWithin(SampleIndex start, SampleIndex end) const {
    std::vector<const Frame*> found;
    for (auto frame = std::ranges::lower_bound(frames_, start, {}, &Frame::start);
         frame != frames_.end() && frame->start + frameSamples_ <= end; ++frame) {
        found.push_back(&*frame);
    }
    return found;
}

std::vector<float> MuscleMonitor::levelsOf(std::span<const Frame* const> frames, double share) const {
    std::vector<float> levels;
    std::vector<float> column(frames.size());
    for (std::size_t channel = 0; !frames.empty() && channel < channels_.size(); ++channel) {
        std::ranges::transform(frames, column.begin(),
                               [channel](const Frame* frame) { return frame->levels[channel]; });
        levels.push_back(quantile(column, share));
    }
    return levels;
}

std::optional<std::size_t> MuscleMonitor::clippedChannel(std::span<const Frame* const> frames) const {
    const double samples = static_cast<double>(frames.size()) * static_cast<double>(frameSamples_);
    for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
        // An envelope lies on its floor whenever the muscle rests.
        const std::size_t sides = channels_[channel].kind == SignalKind::envelope ? 1 : 2;
        int clipped = 0;
        for (auto side = 2 * channel; side < 2 * channel + sides; ++side) {
            Extreme rail = frames.front()->extremes[side];
            for (const auto* frame : frames.subspan(1)) {
                const auto& extreme = frame->extremes[side];
                if (extreme.value > rail.value) {
                    rail = extreme;
                } else if (extreme.value == rail.value) {
                    rail = {rail.value, rail.exactly + extreme.exactly, rail.nearly + extreme.nearly};
                }
            }
            // A flat or coarsely quantised channel repeats its extreme too, but has no values just short of it.
            clipped += rail.nearly > 0 && rail.exactly > 4 && 2 * rail.exactly > rail.nearly ? rail.exactly : 0;
        }
        if (clipped > clippedShare * samples) {
            return channel;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> MuscleMonitor::addHold(const Span& span, double effort) {
    const auto frames = framesWithin(span.start, span.end);
    const auto length = span.end - span.start;
    const auto steady = framesWithin(span.start + std::min(samplesIn(reactionS), length / 2), span.end);
    if (steady.empty() || static_cast<SampleIndex>(frames.size() + 2) * frameSamples_ < length) {
        return std::nullopt;
    }
    HoldSummary repetition{span, effort, static_cast<double>(frameSamples_) / rateHz_, Table{channels_.size()},
                           levelsOf(steady, 0.5)};
    for (const auto* frame : frames) {
        repetition.frames.append(frame->levels);
    }
    const auto relaxedFrom = repetitions_.empty() ? 0 : repetitions_.back().span.end + samplesIn(reactionS);
    repetition.before =
        levelsOf(framesWithin(std::max(relaxedFrom, span.start - samplesIn(2)), span.start - samplesIn(0.3)), 0.5);
    repetition.clippedChannel = clippedChannel(frames);
    repetitions_.push_back(std::move(repetition));
    strengthOf_ = StrengthScale(repetitions_);
    flags_ = checkRepetitions(repetitions_, channels_);
    return repetitions_.size() - 1;
}

void MuscleMonitor::exclude(std::size_t index) {
    if (!std::exchange(repetitions_.at(index).span.excluded, true)) {
        flags_ = checkRepetitions(repetitions_, channels_);
    }
}

EffortReading MuscleMonitor::effort(const Cue& cue) const {
    std::vector<float> own;
    std::vector<float> any;
    for (std::size_t at = 0; at < repetitions_.size(); ++at) {
        const auto& repetition = repetitions_[at];
        if (!repetition.span.excluded && !flags_[at] && repetition.span.gesture != restGesture) {
            any.push_back(strengthOf_(repetition.steady) / effortOrComfortable(repetition.effort));
            if (repetition.span.gesture == cue.gesture) {
                own.push_back(any.back());
            }
        }
    }
    const auto recent = levelsOf(framesWithin(end_ - 4 * frameSamples_, end_), 0.5);
    const float strength = recent.empty() ? 0 : strengthOf_(recent);
    const float full = median(own.empty() ? any : own);
    // With nothing to compare with, the bar still answers the muscles but never reaches its end.
    constexpr float typicalRise = 6;
    EffortReading reading{std::min(strength / (full > 0 ? full : strength + typicalRise), 1.F)};
    if (cue.kind != CueKind::hold || cue.gesture == restGesture) {
        reading.target = {0, restTarget};
    } else if (!own.empty()) {
        const float wanted = effortOrComfortable(cue.effort);
        reading.target = {wanted * (1 - targetTolerance), std::min(wanted * (1 + targetTolerance), 1.F)};
    }
    return reading;
}

} // namespace flexor
