// Weighs the windows' probabilities over time, so that a movement is hard to start, easy to keep and quick to stop.
// One thread at a time; it owns nothing and allocates nothing.
#pragma once

#include "command.h"
#include "engine.h"

namespace flexor::runtime {

class Evidence {
public:
    static int32_t floatsNeeded(const Program& program) { return program.gestures + program.channels; }

    /// `unit` scales every margin: 1 for a classifier that is decisive, less for one whose probabilities lie close.
    void start(const Program& program, float unit, float* memory);
    void restart();

    /// Adds a window, counted by `trust` from 0 to 1. With a vote of 1, earlier windows count for nothing.
    void add(const Decision& decision, float trust, const Settings& settings);

    // `strangeness` is at most 0 for a window as near to the gesture as those of training, and 1 for one twice as far.
    bool suffices(int32_t gesture, float strangeness, const Settings& settings) const;
    bool stillSuffices(int32_t gesture, float strangeness, const Settings& settings) const;

private:
    void followLevels(const float* levels);
    float leadOf(int32_t gesture) const;

    const Program* program_;
    float unit_;
    float* logOdds_; ///< of each gesture against the likeliest, averaged over time
    float* recentLogLevels_;
    float change_;    ///< of the levels: 0 in a steady contraction, 1 as one begins or ends
    float relaxing_;  ///< the log odds that falling levels ask for in addition
    bool hasHistory_; ///< of levels
};

} // namespace flexor::runtime
