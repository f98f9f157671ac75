// How active the muscles are over time, and where contractions begin and end. No threshold assumes a unit.
#pragma once

#include "core/base/table.h"
#include "core/signal/filters.h"

namespace flexor {

/// Each channel's mean absolute value in the EMG band, in frames of about 20 ms. One thread at a time.
class LevelMeter {
public:
    LevelMeter(std::span<const Channel> channels, double rateHz);

    SampleIndex frameSamples() const { return frameSamples_; }

    /// Returns a row for each frame that these samples (channels interleaved) complete.
    Table push(std::span<const float> values);

private:
    Filter filter_;
    SampleIndex frameSamples_;
    SampleIndex gathered_ = 0;
    std::vector<float> sums_;
};

struct Levels {
    SampleIndex start = 0;
    SampleIndex frameSamples = 1;
    double rateHz = 0;
    Table frames{}; ///< a row for each frame, a column for each channel
};

/// One frame's levels as a multiple of `quiet`, averaged over the channels that are not flat: about 1 at rest.
float activityOf(std::span<const float> levels, std::span<const float> quiet);

/// Stretches of at least 300 ms that stand clearly above rest. The levels must hold some rest.
std::vector<SampleRange> findContractions(const Levels& levels);

} // namespace flexor
