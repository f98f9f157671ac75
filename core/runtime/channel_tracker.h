// Finds electrodes that are reversed, loose or at another gain than in training, without labels, and corrects the
// features for them. It needs nothing of the classifier, so a wrong correction cannot confirm itself through it.
// One thread at a time; it owns nothing and allocates nothing.
#pragma once

#include "command.h"
#include "engine.h"
#include "profiles.h"

namespace flexor::runtime {

class ChannelTracker {
public:
    static int32_t floatsNeeded(const Program& program, const Profiles& profiles);

    /// `profiles` must have sources. `hasRest`: gesture 0 is rest, without which no channel is found loose.
    void start(const Program& program, const Profiles& profiles, bool hasRest, float* memory);

    /// Learns from a sound window's features, as the engine gave them.
    void add(const float* features);

    /// Whether the two calls below would change anything. Their results hold until they are next called.
    bool corrects() const;
    const float* correctedFeatures(const float* features);
    const float* correctedLevels(const float* levels);

    /// Null, or for each channel 1 if its features are being replaced and 0 if not.
    const float* ignored() const { return ignoredCount_ > 0 ? ignored_ : nullptr; }

    /// How far the corrected window can be trusted: 1 with all channels, 0 if the remaining ones do not suffice.
    float trust() const { return trust_; }

    /// Corrections begin at the first good evidence, but a channel is named only once there is no doubt.
    ChannelState stateOf(int32_t channel) const;

    /// A loose channel, or else the one last found reversed, or else noChannel.
    int32_t namedChannel() const;

private:
    void measureMisfits(const float* features);
    void findGesture();
    void reverse(int32_t channel);
    void followPolarity(const float* features);
    void followContact();
    void measureWeakness();
    float contactDoubtOf(int32_t channel);
    void followGains();
    float medianOf(const float* values, int32_t step, const float* offsets);
    int32_t place(int32_t channel, int32_t gesture) const { return channel * program_->gestures + gesture; }

    const Program* program_;
    const Profiles* profiles_;

    // For each channel. Levels and gains are natural logarithms.
    float* signs_;
    float* gains_;
    float* polarityDoubts_;
    float* contactDoubts_;
    float* ignored_;       ///< 1 or 0
    float* namedReversed_; ///< 0, or a rank: the one found last has the highest
    float* namedLoose_;    ///< 1 or 0
    float* restOffsets_;   ///< today's level at rest, less that of training
    float* growthSquares_;
    float* channelWork_; ///< two values a channel

    // For each channel and gesture: see place().
    float* usualLevels_;
    float* levelOffsets_; ///< the latest window's level, less the usual one
    float* shapeMisfits_; ///< the latest window's squared distance, the level aside
    float* misfits_;      ///< with the level
    float* meanOffsets_;  ///< of the level, beyond the effort, while the gesture was held
    float* blameSpent_;   ///< from 0 to 1: how much of its say about the channel's contact the gesture has had

    // For each gesture.
    float* efforts_;
    float* totalMisfits_; ///< of the channels that are not ignored
    float* weakness_;     ///< by how much the level of the gesture's strongest channels falls short
    float* seen_;         ///< from 0 to 1: how much and how lately

    float* corrected_;
    int32_t gesture_; ///< whose profile fits the latest window best
    int32_t ignoredCount_;
    int32_t untilLook_;
    float trust_;
    bool hasRest_;
};

} // namespace flexor::runtime
