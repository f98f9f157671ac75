// Watches the unfiltered samples for channels that are flat, clipping or not finite. One thread at a time.
#pragma once

#include "command.h"
#include "engine.h"

namespace flexor::runtime {

/// The columns of a channel's limits, all in the signal's own unit. Model files store them in this order.
enum ChannelLimit : int32_t {
    flatBelow,  ///< a stretch whose highest and lowest values are closer than this is flat
    clipsAbove, ///< only a stretch that spans more than this can clip: a quiet one repeats its values by rounding
    lowRail,    ///< values beyond the rails count as on them
    highRail,
    channelLimitCount,
};

struct Fault {
    Status status;
    int32_t channel;
};

class FaultMonitor {
public:
    static constexpr int32_t floatsPerChannel = 4;

    /// `limits` has a row for each channel in use. A stretch is judged once it has `stretchSamples` samples, and
    /// clips only if at least `fewestClipped` of them do.
    void start(const Program& program, const float* limits, int32_t stretchSamples, int32_t fewestClipped,
               float* memory);
    void restart();
    void watch(const float* values, int32_t samples);

    /// Call at the end of each window. A fault lasts until it has left the window.
    Fault finishWindow();

private:
    void beginStretch();
    Status judge(int32_t channel) const;

    const Program* program_;
    const float* limits_;
    float* memory_;
    int32_t stretchSamples_;
    int32_t fewestClipped_;
    int32_t seen_;
    int32_t faultLeft_; ///< in samples
    Fault fault_;
};

} // namespace flexor::runtime
