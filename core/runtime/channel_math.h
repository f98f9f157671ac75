// Small calculations that the files of ChannelTracker share. Any thread.
#pragma once

#include "clamped.h"
#include "profiles.h"

#include <math.h>
#include <string.h>

namespace flexor::runtime {

constexpr float negligible = 1e-9F;

/// A look teaches nothing of gain or contact if the levels of many channels are off by more than this. Otherwise a
/// signal that is like no gesture would be explained away, one channel after another, until it moved the hand.
constexpr float strayLevel = 0.6F;

inline void clear(float* values, int32_t count) {
    memset(values, 0, sizeof(float) * static_cast<size_t>(count));
}

inline float positivePart(float value) {
    return value > 0 ? value : 0;
}

/// Whether at most one channel in four strays, `spared` aside. `offsets` lie `step` apart; `gains` and `ignored` do
/// not.
inline bool fewStray(int32_t channels, const float* offsets, int32_t step, float effort, const float* gains,
                     const float* ignored, int32_t spared) {
    int32_t count = 0;
    for (int32_t channel = 0; channel < channels; ++channel) {
        const bool strays = fabsf(offsets[channel * step] - gains[channel] - effort) > strayLevel;
        count += strays && channel != spared && ignored[channel] == 0 ? 1 : 0;
    }
    return count <= 1 || 4 * count <= channels;
}

inline float signOf(const int32_t* source, const float* signs) {
    return signs[source[firstChannel]] *
           (source[firstChannel] == source[secondChannel] ? 1 : signs[source[secondChannel]]);
}

} // namespace flexor::runtime
