// Recordings of noise whose strength on each channel is chosen, for tests that plant a cause.
#pragma once

#include "core/recording/recording.h"

#include <functional>

namespace flexor::test {

struct Planted {
    std::vector<std::string> gestures{"rest", "HO", "HC", "FP", "FS"}; ///< each is strong on two channels of its own
    int repetitions = 4;
    int channels = 6;
    unsigned seed = 1;
    /// May change the strength of each channel in one repetition.
    std::function<void(const Span&, std::vector<float>& strengths)> change{};
};

/// Of the gesture at this place in Planted::gestures; the first is quiet.
std::vector<float> plantedStrengths(int gesture, int channels = 6);

/// At 1000 Hz, with repetitions of two seconds.
Recording plantedRecording(const Planted& planted = {});

} // namespace flexor::test
