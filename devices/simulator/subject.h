// The virtual subject: follows cues late, unevenly and never twice in quite the same way. One thread at a time.
#pragma once

#include "devices/simulator/forearm.h"
#include "devices/simulator/noise.h"

#include <deque>

namespace flexor::simulator {

struct Habits {
    std::uint64_t seed = 1;
    float variation = 1;      ///< 0 repeats each gesture exactly
    int missedRepetition = 0; ///< the one that the subject sleeps through, counted from 1; 0 for none
    bool fidgets = false;     ///< makes gestures of its own until the first cue
};

class Subject {
public:
    Subject(Habits habits, double rateHz, std::int64_t stepSamples);

    void cue(const plugin::Cue& cue);

    /// Each muscle's activity for the step that starts at this sample. Call it once for each step, in order.
    const Muscles& step(std::int64_t sample);

private:
    void follow(const plugin::Cue& cue);
    void fidget(std::int64_t sample);
    std::int64_t samplesIn(double seconds) const;

    Habits habits_;
    double rateHz_;
    float stepS_;
    Noise choices_;
    Noise tremor_;
    std::deque<plugin::Cue> heard_;
    plugin::Cue doing_;
    std::int64_t reactionSamples_;
    std::int64_t nextFidget_;
    int repetition_ = 0;
    Muscles manner_{}; ///< this repetition's departure from the usual, as factors
    Muscles target_{};
    Muscles level_{};
    Muscles wander_{};
    Muscles activity_{};
};

} // namespace flexor::simulator
