// Seeded, easily told apart recordings for tests of everything after the device.
#pragma once

#include "core/protocol/protocol.h"
#include "core/recording/recording.h"

namespace flexor::test {

struct Synthetic {
    std::vector<std::string> gestures{"rest", "HO", "HC", "FP"};
    std::size_t channels = 4;
    double rateHz = 1000;
    int repetitions = 3;
    double spanS = 1.5;
    unsigned seed = 1;
    float scale = 1e-5F;      ///< the level at rest
    std::size_t rotation = 0; ///< by how many channels the electrodes have turned
    float crosstalk = 0;      ///< the share of its neighbour's signal that each channel picks up
};

/// Noise in back-to-back spans. Each gesture is strongest on a channel of its own, and rest is quiet.
Recording syntheticRecording(const Synthetic& settings = {});

/// The first `channels` as a prosthetic electrode would give them: rectified, smoothed over 0.1 s, and marked so.
Recording asEnvelopes(const Recording& recording, std::size_t channels);

/// HO and HC, twice each: half a second to get ready, one to hold and half to relax.
Protocol shortProtocol();

/// The same recording with every value passed through `change(sample, channel, value)`.
template <typename Change>
Recording changed(const Recording& recording, Change change) {
    auto values = recording.read(0, recording.info.sampleCount);
    const std::size_t channels = recording.info.channels.size();
    for (std::size_t at = 0; at < values.size(); ++at) {
        values[at] = change(static_cast<SampleIndex>(at / channels), at % channels, values[at]);
    }
    return recordingInMemory(recording.name, recording.info, std::move(values));
}

} // namespace flexor::test
