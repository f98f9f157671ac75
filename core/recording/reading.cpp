#include "core/recording/reading.h"

#include <algorithm>

namespace flexor {

constexpr SampleIndex filterBlockSamples = 8192;

void forEachUnbrokenRun(const Recording& recording, const std::function<void(SampleIndex)>& begin,
                        const std::function<void(std::span<const float>)>& use, const Progress& progress) {
    const RecordingInfo& info = recording.info;
    for (SampleIndex start = 0; start < info.sampleCount;) {
        const auto gap = std::ranges::upper_bound(info.gaps, start, {}, &Gap::sample);
        const SampleIndex unbroken = gap != info.gaps.end() ? gap->sample : info.sampleCount;
        begin(start);
        while (start < unbroken) {
            const SampleIndex end = std::min(unbroken, start + filterBlockSamples);
            use(recording.read(start, end));
            progress.report(static_cast<double>(end) / static_cast<double>(info.sampleCount));
            start = end;
        }
    }
}

Levels measureLevels(const Recording& recording, SampleIndex start, SampleIndex end, const Progress& progress) {
    LevelMeter meter(recording.info.channels, recording.info.rateHz);
    Levels levels{start, meter.frameSamples(), recording.info.rateHz, Table{recording.info.channels.size()}};
    for (SampleIndex first = start; first < end; first += filterBlockSamples) {
        progress.report(static_cast<double>(first - start) / static_cast<double>(end - start));
        levels.frames.append(meter.push(recording.read(first, std::min(end, first + filterBlockSamples))).values);
    }
    return levels;
}

} // namespace flexor
