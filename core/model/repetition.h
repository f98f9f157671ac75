// Where in its recordings a model's windows came from.
#pragma once

#include "core/signal/channel.h"

namespace flexor {

/// For gestures, channels and repetitions, which are counted in ints.
constexpr std::size_t at(int index) {
    return static_cast<std::size_t>(index);
}

/// One span of one recording.
struct Repetition {
    int recording = 0; ///< in the order given
    int gesture = 0;
    int number = 1; ///< as the recording counts it
    SampleIndex start = 0;
    SampleIndex end = 0;
    bool learnt = true; ///< false if it was left out of training, but is still tested on
    bool operator==(const Repetition&) const = default;
};

/// A window that lies wholly inside a span and holds no gap.
struct Window {
    int repetition = 0; ///< index into the repetitions
    SampleIndex end = 0;
    bool trains = false; ///< the pipeline's segmentation chose it
    bool scored = false; ///< it starts after the time to react, which is the same for every pipeline
    bool operator==(const Window&) const = default;
};

} // namespace flexor
