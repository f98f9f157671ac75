// The filtered signal and its envelope, for the eye alone: nothing is stored or decided from them. One thread at a
// time.
#pragma once

#include "core/signal/filters.h"

namespace flexor {

class SignalViews {
public:
    SignalViews(std::vector<Channel> channels, double rateHz);

    /// Channels interleaved. A channel that is an envelope already passes unchanged in both.
    struct Views {
        std::vector<float> filtered; ///< the EMG band, without mains hum
        std::vector<float> envelope; ///< that, rectified and smoothed
    };
    Views push(std::span<const float> values);

private:
    std::vector<Channel> channels_;
    Filter band_;
    Filter smoothing_;
};

} // namespace flexor
