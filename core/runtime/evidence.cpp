#include "evidence.h"

#include "clamped.h"

#include <math.h>
#include <string.h>

// Margins are natural logarithms of odds. docs/control.md says how they were chosen.

namespace flexor::runtime {
namespace {

/// The share of the evidence that one window passes on to the next.
constexpr float evidenceKept = 0.55F;

/// Bounds on what one window can say and on what is remembered, so that two clear windows overturn any past.
constexpr float mostFromOneWindow = 14;
constexpr float mostRemembered = 4;
constexpr float usualConfidenceLogOdds = 3; ///< a setting above it raises both bounds, so that it can be met

/// A real gesture begins with a change of the levels. Without one, a new winner is more likely a slip of the
/// classifier, and the gesture in hand is more likely to go on.
struct Margins {
    float startAlways;
    float startWhileSteady;
    float keepAllowance;
    float keepForSteepFall;
};
constexpr Margins rawMargins = {0, 2, 5.6F, 2};
/// An envelope is smoothed already, so its changes are slow and say less.
constexpr Margins envelopeMargins = {0.3F, 1, 7, 0};
constexpr float keepMarginWhileChanging = 3;

constexpr float startMarginPerStrangeness = 2.1F;
constexpr float keepMarginPerStrangeness = 11.5F;

/// Levels are compared, as logarithms, with an average that moves by this share each window.
constexpr float levelFollowing = 0.3F;
constexpr float fullChange = 0.55F;

/// Muscles that let go pass through the patterns of other gestures. A slight fall only holds back a start, and
/// a steep one also ends the movement in hand.
constexpr float harmlessFall = 0.1F;
constexpr float marginPerFall = 15;
constexpr float mostMarginForFall = 5;
constexpr float marginForSlightFall = 3;

/// Added to each level, as a share of the channels' mean: the flicker of a silent channel is no change.
constexpr float levelFloorShare = 0.03F;

const Margins& marginsFor(const Program& program) {
    for (int32_t channel = 0; channel < program.channels; ++channel) {
        if (program.isEnvelope[channel] == 0) {
            return rawMargins;
        }
    }
    return envelopeMargins;
}

float logOddsOf(float probability) {
    return logf(probability / (1 - probability + 1e-7F));
}

} // namespace

void Evidence::start(const Program& program, float unit, float* memory) {
    program_ = &program;
    unit_ = unit;
    logOdds_ = memory;
    recentLogLevels_ = memory + program.gestures;
    restart();
}

void Evidence::restart() {
    memset(logOdds_, 0, sizeof(float) * static_cast<size_t>(floatsNeeded(*program_)));
    change_ = 0;
    relaxing_ = 0;
    hasHistory_ = false;
}

void Evidence::add(const Decision& decision, float trust, const Settings& settings) {
    const float kept = settings.vote > 1 ? evidenceKept : 0;
    const float extra = 2 * clamped(logOddsOf(settings.confidence) - usualConfidenceLogOdds, 0, INFINITY);
    const float most = mostFromOneWindow + extra;
    const float remembered = unit_ * mostRemembered + 0.75F * extra;
    float top = -INFINITY;
    for (int32_t gesture = 0; gesture < program_->gestures; ++gesture) {
        const float latest = logf(clamped(decision.scores[gesture] / decision.confidence, 1e-30F, 1));
        logOdds_[gesture] =
            kept * clamped(logOdds_[gesture], -remembered, 0) + (1 - kept) * trust * clamped(latest, -most, 0);
        top = logOdds_[gesture] > top ? logOdds_[gesture] : top;
    }
    for (int32_t gesture = 0; gesture < program_->gestures; ++gesture) {
        logOdds_[gesture] -= top;
    }
    followLevels(decision.levels);
}

void Evidence::followLevels(const float* levels) {
    const auto channels = static_cast<float>(program_->channels);
    float floor = 1e-30F;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        floor += levelFloorShare * levels[channel] / channels;
    }
    float sum = 0;
    float squares = 0;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        const float rise = logf(levels[channel] + floor) - recentLogLevels_[channel];
        recentLogLevels_[channel] += hasHistory_ ? levelFollowing * rise : rise;
        sum += rise;
        squares += rise * rise;
    }
    change_ = hasHistory_ ? clamped(sqrtf(squares / channels) / fullChange, 0, 1) : 1;
    relaxing_ = hasHistory_ ? clamped(marginPerFall * (-sum / channels - harmlessFall), 0, mostMarginForFall) : 0;
    hasHistory_ = true;
}

/// Over the nearest rival; negative if that is ahead.
float Evidence::leadOf(int32_t gesture) const {
    float rival = -INFINITY;
    for (int32_t other = 0; other < program_->gestures; ++other) {
        rival = other != gesture && logOdds_[other] > rival ? logOdds_[other] : rival;
    }
    return logOdds_[gesture] - rival;
}

bool Evidence::suffices(int32_t gesture, float strangeness, const Settings& settings) const {
    const Margins& margins = marginsFor(*program_);
    const float margin = margins.startWhileSteady * (1 - change_) +
                         startMarginPerStrangeness * clamped(strangeness, 0, INFINITY) + relaxing_;
    return leadOf(gesture) >= logOddsOf(settings.confidence) + margins.startAlways + unit_ * margin;
}

bool Evidence::stillSuffices(int32_t gesture, float strangeness, const Settings& settings) const {
    const Margins& margins = marginsFor(*program_);
    const float margin = keepMarginWhileChanging * change_ +
                         margins.keepForSteepFall * clamped(relaxing_ - marginForSlightFall, 0, INFINITY) +
                         keepMarginPerStrangeness * clamped(strangeness, 0, INFINITY);
    return leadOf(gesture) >= logOddsOf(settings.confidence) + unit_ * (margin - margins.keepAllowance);
}

} // namespace flexor::runtime
