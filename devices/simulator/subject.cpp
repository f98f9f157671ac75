#include "devices/simulator/subject.h"

#include "core/recording/recording.h"

#include <cmath>

namespace flexor::simulator {
namespace {

constexpr double shortestReactionS = 0.16;
constexpr double reactionSpreadS = 0.14;
constexpr float riseS = 0.07F;
constexpr float fallS = 0.09F;
constexpr float wanderS = 0.4F;
constexpr float restingTone = 0.004F;

// Standard deviations of natural logarithms.
constexpr float effortSpread = 0.12F;
constexpr float muscleSpread = 0.2F;
constexpr float wanderSpread = 0.12F;
constexpr float conditionSpread = 0.15F;

} // namespace

Subject::Subject(Habits habits, double rateHz, std::int64_t stepSamples)
    : habits_(habits), rateHz_(rateHz), stepS_(static_cast<float>(static_cast<double>(stepSamples) / rateHz)),
      choices_(habits.seed, "choices"), tremor_(habits.seed, "tremor"),
      reactionSamples_(samplesIn(shortestReactionS + reactionSpreadS / 2)), nextFidget_(samplesIn(2)) {}

std::int64_t Subject::samplesIn(double seconds) const {
    return std::llround(seconds * rateHz_);
}

void Subject::cue(const plugin::Cue& cue) {
    habits_.fidgets = false;
    while (!heard_.empty() && heard_.back().fromSample >= cue.fromSample) {
        heard_.pop_back();
    }
    heard_.push_back(cue);
}

void Subject::follow(const plugin::Cue& cue) {
    if (cue.gesture != doing_.gesture) {
        reactionSamples_ = samplesIn(shortestReactionS + reactionSpreadS * choices_.uniform());
        repetition_ += cue.gesture != restGesture && !habits_.fidgets ? 1 : 0;
        const float effort = effortSpread * choices_.normal();
        std::ranges::generate(
            manner_, [&] { return std::exp(habits_.variation * (effort + muscleSpread * choices_.normal())); });
    }
    doing_ = cue;
    const bool missed = repetition_ > 0 && repetition_ == habits_.missedRepetition;
    const float effort = missed || !(cue.effort > 0) ? 0 : static_cast<float>(std::min(cue.effort, 1.0));
    Noise posture(0, cue.condition);
    target_ = musclesFor(cue);
    for (std::size_t muscle = 0; muscle < muscleCount; ++muscle) {
        const float shift = cue.condition.empty() ? 1 : std::exp(conditionSpread * posture.normal());
        target_[muscle] *= effort * manner_[muscle] * shift;
    }
}

void Subject::fidget(std::int64_t sample) {
    if (!habits_.fidgets || sample < nextFidget_) {
        return;
    }
    const bool resting = doing_.gesture == restGesture;
    plugin::Cue idea;
    if (resting) {
        idea.gesture = "fidget " + std::to_string(static_cast<int>(choices_.uniform() * 6));
    }
    follow(idea);
    nextFidget_ = sample + samplesIn(resting ? 1.5 : 2.5);
}

const Muscles& Subject::step(std::int64_t sample) {
    fidget(sample);
    for (; !heard_.empty() && heard_.front().fromSample + reactionSamples_ <= sample; heard_.pop_front()) {
        follow(heard_.front());
    }
    const float rise = 1 - std::exp(-stepS_ / riseS);
    const float fall = 1 - std::exp(-stepS_ / fallS);
    const float kept = std::exp(-stepS_ / wanderS);
    const float renewed = wanderSpread * habits_.variation * std::sqrt(1 - kept * kept);
    for (std::size_t muscle = 0; muscle < muscleCount; ++muscle) {
        const float change = target_[muscle] + restingTone - level_[muscle];
        level_[muscle] += change * (change > 0 ? rise : fall);
        wander_[muscle] = kept * wander_[muscle] + renewed * tremor_.normal();
        activity_[muscle] = level_[muscle] * std::exp(wander_[muscle]);
    }
    return activity_;
}

} // namespace flexor::simulator
