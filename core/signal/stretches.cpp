#include "core/signal/stretches.h"

#include <algorithm>

namespace flexor {

void forEachStretch(const Recording& recording, const std::function<void(SampleIndex)>& begin,
                    const std::function<void(std::span<const float>)>& use, const Progress& progress) {
    constexpr SampleIndex blockSamples = 8192;
    const RecordingInfo& info = recording.info;
    for (SampleIndex start = 0; start < info.sampleCount;) {
        const auto gap = std::ranges::upper_bound(info.gaps, start, {}, &Gap::sample);
        const SampleIndex unbroken = gap != info.gaps.end() ? gap->sample : info.sampleCount;
        begin(start);
        while (start < unbroken) {
            const SampleIndex end = std::min(unbroken, start + blockSamples);
            use(recording.read(start, end));
            progress.report(static_cast<double>(end) / static_cast<double>(info.sampleCount));
            start = end;
        }
    }
}

} // namespace flexor
