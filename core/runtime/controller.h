// From each window's own decision to a command for the hand: fail-safe, rejection, vote, ramp and speed.
// One thread at a time for each Controller; it owns nothing and allocates nothing.
#pragma once

#include "fault_monitor.h"

namespace flexor::runtime {

constexpr int32_t mostGestures = 128;

/// The columns of a gesture's limits. Model files store them in this order. An effort of 1 is the gesture's usual one.
enum GestureLimit : int32_t {
    weakestEffort, ///< below it the window counts as rest
    slowEffort,
    fastEffort,
    strongestEffort, ///< above it the window is unfamiliar
    farthest,        ///< the distance from the gesture's centre beyond which the window is unfamiliar
    gestureLimitCount,
};

/// A model's constants for control. They must outlive the Controller.
struct Limits {
    int32_t restGesture; ///< 0, or noGesture
    int32_t stretchSamples;
    const float* channelLimits; ///< a row for each channel in use
    const float* gestureLimits; ///< a row for each gesture
    const float* effortWeights; ///< for each gesture, a weight for each channel's level
    int32_t axisCount;
    const float* axes;    ///< the floats of an affine step from the features to where distances are measured
    const float* centres; ///< for each gesture, its place on those axes
};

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

    /// Forgets all samples and commands rest, as after a gap.
    void restart();

    /// As Engine::push(). If that completes a window, decision() and command() are new.
    int32_t push(const float* values, int32_t samples);
    bool decided() const { return engine_->windowReady(); }

    /// Turns one scored window into a command. push() calls it; so does cross-validation, with windows that it kept.
    const Command& follow(const Decision& decision, Fault fault = {Status::ok, -1});

    const Decision& decision() const { return decision_; }
    const Command& command() const { return command_; }
    const Settings& settings() const { return settings_; }

    /// The distance of a window's features from a gesture's centre.
    float distanceFrom(int32_t gesture, const float* features);

private:
    void stop(Status status, int32_t channel);
    float effortOf(int32_t gesture) const;
    Status verdict();
    int32_t voteWith(int32_t gesture);
    float rampTowards(int32_t gesture);
    float speedOf(int32_t gesture) const;

    Engine* engine_;
    const Program* program_;
    const Limits* limits_;
    float* projected_;
    Settings settings_;
    FaultMonitor monitor_;
    Decision decision_;
    Command command_;
    int8_t votes_[longestVote]; ///< the newest first
    uint8_t counters_[mostGestures];
};

} // namespace flexor::runtime
