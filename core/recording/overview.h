// A recording's lowest and highest values at several resolutions, so that drawing any part of it costs the same.
// Any thread.
#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"

namespace flexor {

class Overview {
public:
    /// Reads the recording once. Holds about 45 MB at most, however long it is.
    explicit Overview(const Recording& recording, const Progress& progress = {});

    /// The samples in the finest bucket. Columns narrower than that need the samples themselves.
    static SampleIndex finestBucket(const RecordingInfo& info);

    /// `columns` equal parts of samples `start` to `end`, channels interleaved. No extreme is ever lost: a column takes
    /// in the whole of each bucket that it touches.
    std::vector<ValueRange> extremes(SampleIndex start, SampleIndex end, std::size_t columns) const;

    /// Half of the swing that the strongest channel stays within, brief artefacts aside.
    /// Empty if the channels differ in unit or kind, or are all flat.
    std::optional<double> usualHalfRange() const { return usualHalfRange_; }

private:
    struct Level {
        SampleIndex bucket = 0;
        std::vector<ValueRange> ranges{};
    };

    std::size_t channels_;
    std::vector<Level> levels_;
    std::optional<double> usualHalfRange_;
};

} // namespace flexor
