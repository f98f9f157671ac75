// Follows the muscles during a guided recording: sums up each hold, and reads the effort. One thread at a time.
#pragma once

#include "core/protocol/cues.h"
#include "core/protocol/repetition_check.h"
#include "core/signal/activity.h"

#include <deque>

namespace flexor {

/// Shares of the effort bar, 0 to 1.
struct EffortReading {
    float level = 0;
    std::optional<ValueRange> target{}; ///< empty until the gesture has been held once
};

class MuscleMonitor {
public:
    MuscleMonitor(std::vector<Channel> channels, double rateHz);

    /// Samples from `first` on, channels interleaved. Stretches may be left out.
    void push(SampleIndex first, std::span<const float> values);
    SampleIndex end() const { return end_; }

    /// Sums up a hold that has been pushed, and checks all again. Returns its index, or nothing if it was not seen.
    std::optional<std::size_t> addHold(const Span& span, double effort = 0);
    void exclude(std::size_t index);

    const std::vector<HoldSummary>& repetitions() const { return repetitions_; }
    const std::optional<RepetitionFlag>& flag(std::size_t index) const { return flags_.at(index); }

    /// The last third of a second against the subject's own earlier holds of the cue's gesture. No strongest
    /// contraction is measured: those holds count as the effort that their cues asked for.
    EffortReading effort(const Cue& cue) const;

private:
    /// A frame's highest or lowest value. A converter that clips gives that very value again and again.
    struct Extreme {
        float value = 0;
        int exactly = 0;
        int nearly = 0;
    };
    struct Frame {
        SampleIndex start = 0;
        std::vector<float> levels{};
        std::vector<Extreme> extremes{}; ///< the highest and the negated lowest of each channel
    };

    void addFrame(SampleIndex start, std::span<const float> values);
    std::vector<const Frame*> framesWithin(SampleIndex start, SampleIndex end) const;
    std::vector<float> levelsOf(std::span<const Frame* const> frames, double share) const;
    std::optional<std::size_t> clippedChannel(std::span<const Frame* const> frames) const;
    SampleIndex samplesIn(double seconds) const;

    std::vector<Channel> channels_;
    double rateHz_;
    LevelMeter meter_;
    SampleIndex frameSamples_;
    SampleIndex end_ = 0;
    std::vector<float> pending_;
    std::deque<Frame> frames_;
    std::vector<HoldSummary> repetitions_;
    std::vector<std::optional<RepetitionFlag>> flags_;
    StrengthScale strengthOf_{{}};
};

} // namespace flexor
