// The part of ChannelTracker that follows each electrode's gain.
#include "channel_math.h"
#include "channel_tracker.h"

namespace flexor::runtime {
namespace {

// A real change shows in every gesture alike; what one gesture shows may be how it was done this time.
constexpr float gainFilling = 0.2F;
constexpr float gainForgetting = 0.002F;
constexpr float gestureVariance = 0.15F * 0.15F;
constexpr float sittingVariance = 0.1F * 0.1F;
constexpr float changeVariance = 0.6F * 0.6F;
constexpr float changeLogOdds = -3;
constexpr float smallestGain = 0.05F;
constexpr float largestGain = 1.1F; ///< a factor of 3

} // namespace

// A gain is the mean offset over the gestures seen lately, times the probability that the gain changed at all. What all
// channels share cannot be told from effort, and is left alone.
void ChannelTracker::followGains() {
    if (!fewStray(program_->channels, levelOffsets_ + gesture_, program_->gestures, efforts_[gesture_], gains_,
                  ignored_, noChannel)) {
        return;
    }
    float seen = 0;
    for (int32_t gesture = 0; gesture < program_->gestures; ++gesture) {
        seen_[gesture] *= 1 - gainForgetting;
        seen_[gesture] += gesture == gesture_ ? gainFilling * (1 - seen_[gesture]) : 0;
        seen += seen_[gesture];
    }
    float* offsets = channelWork_ + program_->channels;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        const int32_t at = place(channel, gesture_);
        const float latest = ignored_[channel] != 0 ? 0 : levelOffsets_[at] - efforts_[gesture_];
        meanOffsets_[at] += gainFilling / seen_[gesture_] * (latest - meanOffsets_[at]);
        offsets[channel] = 0;
        for (int32_t gesture = 0; gesture < program_->gestures; ++gesture) {
            offsets[channel] += seen_[gesture] / seen * meanOffsets_[place(channel, gesture)];
        }
    }
    const float shared = medianOf(offsets, 1, nullptr);
    const float ifSame = gestureVariance / seen + sittingVariance;
    const float ifChanged = ifSame + changeVariance;
    const float logOdds = changeLogOdds + logf(ifSame / ifChanged) / 2;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        const float offset = ignored_[channel] != 0 ? 0 : offsets[channel] - shared;
        const float changed = 1 / (1 + expf(-logOdds - offset * offset * (1 / ifSame - 1 / ifChanged) / 2));
        const float gain = changed * offset * changeVariance / ifChanged;
        gains_[channel] = fabsf(gain) >= smallestGain ? clamped(gain, -largestGain, largestGain) : 0;
    }
}

} // namespace flexor::runtime
