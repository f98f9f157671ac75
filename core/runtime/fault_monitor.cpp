#include "fault_monitor.h"

#include "clamped.h"

#include <math.h>

namespace flexor::runtime {
namespace {

/// An unclipped signal reaches its highest and lowest value once each.
constexpr float clippedShare = 0.15F;
constexpr float naturalExtremes = 2;

enum Kept : int32_t { highest, lowest, atHighest, atLowest };

void keepExtreme(float value, const float* limits, float* kept) {
    if (!isfinite(value)) {
        kept[atHighest] = NAN;
        return;
    }
    value = value > limits[highRail] ? limits[highRail] : (value < limits[lowRail] ? limits[lowRail] : value);
    if (value >= kept[highest]) {
        // Multiplied rather than set, so that the mark of a value that was not finite stays.
        kept[atHighest] = kept[atHighest] * (value > kept[highest] ? 0.0F : 1.0F) + 1;
        kept[highest] = value;
    }
    if (value <= kept[lowest]) {
        kept[atLowest] = value < kept[lowest] ? 1 : kept[atLowest] + 1;
        kept[lowest] = value;
    }
}

} // namespace

void FaultMonitor::start(const Program& program, const float* limits, int32_t stretchSamples, int32_t fewestClipped,
                         float* memory) {
    program_ = &program;
    limits_ = limits;
    stretchSamples_ = stretchSamples;
    fewestClipped_ = fewestClipped;
    memory_ = memory;
    restart();
}

void FaultMonitor::restart() {
    faultLeft_ = 0;
    beginStretch();
}

void FaultMonitor::beginStretch() {
    seen_ = 0;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        float* kept = memory_ + channel * floatsPerChannel;
        kept[highest] = -INFINITY;
        kept[lowest] = INFINITY;
        kept[atHighest] = 0;
        kept[atLowest] = 0;
    }
}

void FaultMonitor::watch(const float* values, int32_t samples) {
    const int32_t channels = program_->channels;
    const int32_t* places = program_->channelMap;
    for (int32_t sample = 0; sample < samples; ++sample, values += program_->inputChannels) {
        float* kept = memory_;
        for (int32_t channel = 0; channel < channels; ++channel, kept += floatsPerChannel) {
            const float value = values[places[channel]];
            if (!(value < kept[highest] && value > kept[lowest])) {
                keepExtreme(value, limits_ + channel * channelLimitCount, kept);
            }
        }
    }
    seen_ += samples;
}

Status FaultMonitor::judge(int32_t channel) const {
    const float* limits = limits_ + channel * channelLimitCount;
    const float* kept = memory_ + channel * floatsPerChannel;
    if (isnan(kept[atHighest])) {
        return Status::notFinite;
    }
    if (seen_ < stretchSamples_) {
        return Status::ok;
    }
    const float span = kept[highest] - kept[lowest];
    const float allowed = clamped(clippedShare * static_cast<float>(seen_) + naturalExtremes,
                                  static_cast<float>(fewestClipped_ - 1), INFINITY);
    if (program_->isEnvelope[channel] != 0) {
        // An envelope may stand still, and it rests at its lower rail.
        const bool stuck = kept[highest] >= limits[highRail] && kept[atHighest] > allowed;
        return stuck ? Status::clipping : (kept[highest] < limits[flatBelow] ? Status::flat : Status::ok);
    }
    if (kept[lowest] >= limits[highRail] || kept[highest] <= limits[lowRail]) {
        return Status::clipping;
    }
    if (span < limits[flatBelow]) {
        return Status::flat;
    }
    return span > limits[clipsAbove] && kept[atHighest] + kept[atLowest] > allowed ? Status::clipping : Status::ok;
}

Fault FaultMonitor::finishWindow() {
    faultLeft_ = faultLeft_ > program_->stepSamples ? faultLeft_ - program_->stepSamples : 0;
    Fault found = {Status::ok, -1};
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        const Status status = judge(channel);
        found = status > found.status ? Fault{status, program_->channelMap[channel]} : found;
    }
    if (found.status != Status::ok) {
        fault_ = found;
        // The fault may have lasted into the next stretch without spoiling all of it.
        faultLeft_ = program_->windowSamples + stretchSamples_;
    }
    if (seen_ >= stretchSamples_) {
        beginStretch();
    }
    return faultLeft_ > 0 ? fault_ : Fault{Status::ok, -1};
}

} // namespace flexor::runtime
