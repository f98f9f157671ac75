// What the fuzzers of the import require.
#pragma once

#include "core/base/encoding.h"
#include "core/import/importer.h"
#include "tests/fuzz/fuzzing.h"

#include <algorithm>
#include <cmath>

namespace flexor::fuzz {

/// Whatever imports must be fit to store as a session.
inline void checkRecording(const Recording& recording) {
    const RecordingInfo& info = recording.info;
    const std::vector<float> values = recording.read(0, info.sampleCount);
    require(!values.empty() && std::ranges::all_of(values, [](float value) { return std::isfinite(value); }));
    require(info.rateHz >= 1 && info.rateHz <= 200'000);
    for (const Channel& channel : info.channels) {
        require(!channel.name.empty() && isUtf8(channel.name) && isUtf8(channel.unit));
    }
    SampleIndex end = 0;
    for (const Span& span : info.spans) {
        require(span.start >= end && span.end > span.start && span.end <= info.sampleCount);
        require(span.repetition >= 1 && !span.gesture.empty() && isUtf8(span.gesture));
        end = span.end;
    }
    SampleIndex last = 0;
    for (const Gap& gap : info.gaps) {
        require(gap.sample > last && gap.sample < info.sampleCount);
        last = gap.sample;
    }
}

} // namespace flexor::fuzz
