#include "channel_tracker.h"

#include "channel_math.h"
#include "lanes.h"

// Windows overlap, so the tracker takes a look only every half window: ten times a second by default. Each look first
// guesses the gesture from the features that belong to one channel and ignore its sign. Doubts about a channel are
// cumulative sums (Page's test), which sink to a credit while it behaves. docs/control.md says how the constants were
// chosen. This file makes the guess and the corrections; channel_polarity.cpp, channel_contact.cpp and channel_gain.cpp
// follow one kind of change each.

namespace flexor::runtime {
namespace {

// The guess. A channel's bands all tell of the same level, so the level is taken out of them and counted once.
constexpr float levelWeight = 18;
constexpr float effortWeight = 80;
constexpr float oddLevelSquared = 2.8F; ///< no single channel's level counts for more

constexpr float trustWithoutChannel = 0.55F;
constexpr float clearMisfitLead = 0.05F;

constexpr int32_t floatsPerChannel = 11;
constexpr int32_t floatsPerPlace = 6;
constexpr int32_t floatsPerGesture = 4;

/// The channel of a feature that tells of that channel alone, whatever its polarity; otherwise noChannel.
int32_t soleChannelOf(const Profiles& profiles, int32_t feature) {
    const int32_t* source = profiles.sources + feature * sourceColumnCount;
    return source[changesSign] == 0 && source[firstChannel] == source[secondChannel] ? source[firstChannel] : noChannel;
}

FLEXOR_HOT void sumOffsets(const Profiles& profiles, int32_t gestures, const float* features, float* squares,
                           float* alongGrowth) {
    for (int32_t feature = 0; feature < profiles.featureCount; ++feature) {
        const int32_t channel = soleChannelOf(profiles, feature);
        if (channel == noChannel) {
            continue;
        }
        const float value = features[feature] * profiles.scales[feature];
        const float growth = profiles.growth[feature] * profiles.scales[feature];
        const float* __restrict means = profiles.means + feature * gestures;
        float* __restrict ownSquares = squares + channel * gestures;
        float* __restrict ownAlong = alongGrowth + channel * gestures;
        for (int32_t gesture = 0; gesture < gestures; ++gesture) {
            const float offset = value - means[gesture];
            ownSquares[gesture] += offset * offset;
            ownAlong[gesture] += offset * growth;
        }
    }
}

} // namespace

int32_t ChannelTracker::floatsNeeded(const Program& program, const Profiles& profiles) {
    return program.channels * (floatsPerChannel + floatsPerPlace * program.gestures) +
           floatsPerGesture * program.gestures + profiles.featureCount;
}

void ChannelTracker::start(const Program& program, const Profiles& profiles, bool hasRest, float* memory) {
    program_ = &program;
    profiles_ = &profiles;
    hasRest_ = hasRest;
    gesture_ = 0;
    ignoredCount_ = 0;
    untilLook_ = 0;
    trust_ = 1;

    clear(memory, floatsNeeded(program, profiles));
    const auto reserve = [&memory](int32_t count, auto*&... arrays) { ((arrays = memory, memory += count), ...); };
    reserve(program.channels, signs_, gains_, polarityDoubts_, contactDoubts_, ignored_, namedReversed_, namedLoose_,
            restOffsets_, growthSquares_);
    reserve(2 * program.channels, channelWork_);
    reserve(program.channels * program.gestures, usualLevels_, levelOffsets_, shapeMisfits_, misfits_, meanOffsets_,
            blameSpent_);
    reserve(program.gestures, efforts_, totalMisfits_, weakness_, seen_);
    reserve(profiles.featureCount, corrected_);

    for (int32_t feature = 0; feature < profiles.featureCount; ++feature) {
        const int32_t channel = soleChannelOf(profiles, feature);
        const float growth = profiles.growth[feature] * profiles.scales[feature];
        for (int32_t gesture = 0; channel != noChannel && gesture < program.gestures; ++gesture) {
            usualLevels_[place(channel, gesture)] += growth * profiles.means[feature * program.gestures + gesture];
            growthSquares_[channel] += gesture == 0 ? growth * growth : 0;
        }
    }
    for (int32_t channel = 0; channel < program.channels; ++channel) {
        signs_[channel] = 1;
        growthSquares_[channel] += negligible;
        for (int32_t gesture = 0; gesture < program.gestures; ++gesture) {
            usualLevels_[place(channel, gesture)] /= growthSquares_[channel];
        }
    }
}

void ChannelTracker::add(const float* features) {
    const bool looks = untilLook_ <= 0;
    untilLook_ = (looks ? program_->windowSamples / 2 - program_->stepSamples / 2 : untilLook_) - program_->stepSamples;
    if (!looks && ignoredCount_ == 0) {
        return;
    }
    measureMisfits(features);
    if (const int32_t before = ignoredCount_; looks && hasRest_) {
        followContact();
        if (ignoredCount_ != before) {
            measureMisfits(features);
        }
    }
    findGesture();
    if (looks) {
        followPolarity(features);
        followGains();
    }
}

/// Over the channels that are not ignored, of values that lie `step` apart, each less its offset if there are offsets.
float ChannelTracker::medianOf(const float* values, int32_t step, const float* offsets) {
    float* sorted = channelWork_;
    int32_t count = 0;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        if (ignored_[channel] != 0) {
            continue;
        }
        const float value = values[channel * step] - (offsets == nullptr ? 0 : offsets[channel]);
        int32_t at = count++;
        for (; at > 0 && sorted[at - 1] > value; --at) {
            sorted[at] = sorted[at - 1];
        }
        sorted[at] = value;
    }
    return (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
}

void ChannelTracker::measureMisfits(const float* features) {
    const int32_t gestures = program_->gestures;
    clear(shapeMisfits_, program_->channels * gestures);
    clear(levelOffsets_, program_->channels * gestures);
    sumOffsets(*profiles_, gestures, features, shapeMisfits_, levelOffsets_);
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        for (int32_t at = place(channel, 0); at < place(channel, gestures); ++at) {
            const float level = levelOffsets_[at] / growthSquares_[channel];
            shapeMisfits_[at] = positivePart(shapeMisfits_[at] - level * levelOffsets_[at]) + negligible;
            levelOffsets_[at] = level;
        }
    }
    for (int32_t gesture = 0; gesture < gestures; ++gesture) {
        const float effort = medianOf(levelOffsets_ + gesture, gestures, gains_);
        efforts_[gesture] = effort;
        totalMisfits_[gesture] = effortWeight * effort * effort;
        for (int32_t channel = 0; channel < program_->channels; ++channel) {
            const int32_t at = place(channel, gesture);
            const float level = levelOffsets_[at] - gains_[channel] - effort;
            misfits_[at] = shapeMisfits_[at] + levelWeight * level * level / (1 + level * level / oddLevelSquared);
            totalMisfits_[gesture] += ignored_[channel] != 0 ? 0 : misfits_[at];
        }
    }
}

void ChannelTracker::findGesture() {
    float best = INFINITY;
    float second = INFINITY;
    for (int32_t gesture = 0; gesture < program_->gestures; ++gesture) {
        const float misfit = totalMisfits_[gesture];
        gesture_ = misfit < best ? gesture : gesture_;
        second = misfit < best ? best : (misfit < second ? misfit : second);
        best = misfit < best ? misfit : best;
    }
    trust_ = 1;
    if (ignoredCount_ == 0) {
        return;
    }
    // The missing features are filled in from the guess, so the classifier tends to agree with it. Where only the
    // missing channel could tell two gestures apart, that agreement is worth nothing.
    const bool othersSuffice = 3 * ignoredCount_ <= program_->channels;
    const float lead = (second - best) / (positivePart(best) + negligible);
    trust_ = othersSuffice ? trustWithoutChannel * clamped(lead / clearMisfitLead, 0, 1) : 0;
}

bool ChannelTracker::corrects() const {
    bool corrects = ignoredCount_ > 0;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        corrects = corrects || signs_[channel] < 0 || gains_[channel] != 0;
    }
    return corrects;
}

const float* ChannelTracker::correctedFeatures(const float* features) {
    for (int32_t feature = 0; feature < profiles_->featureCount; ++feature) {
        const int32_t* source = profiles_->sources + feature * sourceColumnCount;
        const float growth = profiles_->growth[feature];
        const float scale = profiles_->scales[feature];
        if (comesFrom(*profiles_, feature, ignored_) && scale > 0) {
            corrected_[feature] =
                profiles_->means[feature * program_->gestures + gesture_] / scale + growth * efforts_[gesture_];
        } else if (source[changesSign] != 0) {
            corrected_[feature] = features[feature] * signOf(source, signs_);
        } else {
            corrected_[feature] = features[feature] - growth * gains_[source[firstChannel]];
        }
    }
    return corrected_;
}

const float* ChannelTracker::correctedLevels(const float* levels) {
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        channelWork_[channel] = ignored_[channel] != 0 ? 0 : levels[channel] * expf(-gains_[channel]);
    }
    return channelWork_;
}

ChannelState ChannelTracker::stateOf(int32_t channel) const {
    if (namedLoose_[channel] != 0) {
        return ChannelState::loose;
    }
    return namedReversed_[channel] != 0 ? ChannelState::reversed : ChannelState::asTrained;
}

int32_t ChannelTracker::namedChannel() const {
    int32_t named = 0;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        if (namedLoose_[channel] != 0) {
            return channel;
        }
        named = namedReversed_[channel] > namedReversed_[named] ? channel : named;
    }
    return namedReversed_[named] != 0 ? named : noChannel;
}

} // namespace flexor::runtime
