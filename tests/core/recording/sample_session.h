// A small recording that uses every field of a session.
#pragma once

#include "core/recording/recording.h"

namespace flexor::test {

/// Sample `n` of channel `c` is n + c / 4, exactly.
inline std::vector<float> ramp(SampleIndex start, SampleIndex end, int channels = 2) {
    std::vector<float> values;
    for (SampleIndex sample = start; sample < end; ++sample) {
        for (int channel = 0; channel < channels; ++channel) {
            values.push_back(static_cast<float>(sample) + static_cast<float>(channel) / 4);
        }
    }
    return values;
}

inline RecordingInfo sampleSetup() {
    return {.rateHz = 1000,
            .channels = {{"Flexor carpi", "V", SignalKind::raw, Electrode::surface, ValueRange{-5000, 5000}},
                         {"Größe 筋", "", SignalKind::envelope, Electrode::intramuscular}},
            .device = "simulator",
            .settings = {{"seed", "7"}, {"host", ""}},
            .delayMs = 12.5,
            .simulated = true,
            .protocolJson = R"({"id": "basic"})",
            .startTime = "2026-03-01T09:30:15Z",
            .subjectCode = "P001"};
}

inline Recording sampleRecording(SampleIndex samples = 1000) {
    RecordingInfo info = sampleSetup();
    info.spans = {{0, 200, "rest", 1}, {200, 500, "HO", 1, true, "arm up"}, {600, 1000, "HO", 2}};
    info.gaps = {{550, 20, "queue full"}, {560, std::nullopt, "unplugged"}};
    return recordingInMemory("sample", info, ramp(0, samples));
}

} // namespace flexor::test
