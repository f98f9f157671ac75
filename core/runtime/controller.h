// From each window's own decision to a command for the hand: fail-safe, correction of channels, rejection, vote,
// evidence or two-site control, ramp and speed.
// One thread at a time for each Controller; it owns nothing and allocates nothing.
#pragma once

#include "channel_tracker.h"
#include "evidence.h"
#include "fault_monitor.h"
#include "two_site.h"

namespace flexor::runtime {

/// The columns of a gesture's limits. Model files store them in this order. An effort of 1 is the gesture's usual one.
enum GestureLimit : int32_t {
    weakestEffort, ///< below it the window counts as rest
    slowEffort,
    fastEffort,
    strongestEffort, ///< above it the window is unfamiliar
    farthest,        ///< the distance from the gesture beyond which the window is unfamiliar
    gestureLimitCount,
};

/// A model's constants for control. They must outlive the Controller.
struct Limits {
    int32_t restGesture; ///< 0, or noGesture
    int32_t stretchSamples;
    const float* channelLimits; ///< a row for each channel in use
    const float* gestureLimits; ///< a row for each gesture
    const float* effortWeights; ///< for each gesture, a weight for each channel's level
    // A model of format 1 measures distances on axes, and goes by the vote alone. Later ones have no axes.
    int32_t axisCount;
    const float* axes;    ///< the floats of an affine step from the features to where distances are measured
    const float* centres; ///< for each gesture, its place on those axes
    Profiles profiles;
    float evidenceUnit; ///< see Evidence::start()
};

/// Up to this share of its `farthest` distance, a window is no stranger to a gesture than those of training.
constexpr float familiarShare = 0.41F;

constexpr int32_t axesFloats(int32_t axisCount, int32_t featureCount) {
    return axisCount == 0 ? 0 : featureCount + axisCount + featureCount * axisCount;
}

/// The gesture that holds more than half of the `count` votes, or else `otherwise`.
int32_t majorityOf(const int8_t* votes, int32_t count, int32_t otherwise);

class Controller {
public:
    static int32_t floatsNeeded(const Program& program, const Limits& limits);

    /// `engine` must have been started on `program`. False if the memory is too small or a setting out of range.
    bool start(Engine& engine, const Program& program, const Limits& limits, const Settings& settings, float* memory,
               int32_t floatCount);

    /// Takes effect at the next window. False, and no change, if a setting is out of range.
    bool change(const Settings& settings);

    /// Forgets all samples and commands rest, as after a gap. The mode, and what was found out about the
    /// electrodes, stay.
    void restart();

    /// As Engine::push(). If that completes a window, decision() and command() are new.
    int32_t push(const float* values, int32_t samples);
    bool decided() const { return engine_->windowReady(); }

    /// Turns one scored window into a command. push() calls it; so does cross-validation, with windows that it kept.
    const Command& follow(const Decision& decision, Fault fault = {Status::ok, -1});

    /// The latest window, corrected for the state of the electrodes.
    const Decision& decision() const { return decision_; }
    /// The same without any correction, and so without memory.
    int32_t rawGesture() const { return rawGesture_; }
    float rawConfidence() const { return rawConfidence_; }

    const Command& command() const { return command_; }
    const Settings& settings() const { return settings_; }

    /// Of the channel at this place in an input sample.
    ChannelState stateOf(int32_t place) const;

private:
    bool hasProfiles() const { return limits_->profiles.featureCount > 0; }
    bool tracksChannels() const { return limits_->profiles.sources != nullptr; }
    bool weighsEvidence() const { return hasProfiles() && settings_.confidence > 0; }
    const float* ignoredChannels() const { return tracksChannels() ? tracker_.ignored() : nullptr; }

    void stop(Status status, int32_t channel);
    float effortOf(int32_t gesture) const;
    float distanceOnAxes(int32_t gesture);
    Status fitTo(int32_t gesture, float& strangeness);
    int32_t voteWith(int32_t gesture);
    int32_t weigh(int32_t voted, Status status, float strangeness);
    Status reasonToRest(Status status, float strangeness) const;
    const Command& followSites();
    float rampTowards(int32_t gesture);
    float effortShare(int32_t gesture) const;
    float speedOf(int32_t gesture, float ramp) const;

    Engine* engine_;
    const Program* program_;
    const Limits* limits_;
    float* projected_;
    Settings settings_;
    FaultMonitor monitor_;
    ChannelTracker tracker_;
    Evidence evidence_;
    TwoSiteControl sites_;
    Decision decision_;
    int32_t rawGesture_;
    float rawConfidence_;
    Command command_;
    float heldStrangeness_;     ///< of the gesture that is being commanded, averaged over time
    uint64_t objections_;       ///< a bit for each window since it began, the newest lowest: 1 if that would end it
    int8_t votes_[longestVote]; ///< the newest first
    uint8_t counters_[mostGestures];
};

} // namespace flexor::runtime
