#include "channel_tracker.h"

#include "clamped.h"
#include "lanes.h"

#include <string.h>

// Windows overlap, so the tracker takes a look only every half window: ten times a second by default. Each look first
// guesses the gesture from the features that belong to one channel and ignore its sign. Doubts about a channel are
// cumulative sums (Page's test), which sink to a credit while it behaves. docs/control.md says how the constants were
// chosen.

namespace flexor::runtime {
namespace {

// The guess. A channel's bands all tell of the same level, so the level is taken out of them and counted once.
constexpr float levelWeight = 18;
constexpr float effortWeight = 80;
constexpr float oddLevelSquared = 2.8F; ///< no single channel's level counts for more

/// A look teaches nothing of gain or contact if the levels of many channels are off by more than this. Otherwise a
/// signal that is like no gesture would be explained away, one channel after another, until it moved the hand.
constexpr float strayLevel = 0.6F;

// Polarity. A look adds at most 1 to the doubt.
constexpr float faintPattern = 10; ///< signed features whose squared means sum to this get half a say
constexpr float sayOfRest = 0.3F;
constexpr float polarityDoubtLeak = 0.1F;
constexpr float reversedAt = 1.5F;
constexpr float polarityCredit = 5;
constexpr float gesturesBeforeNaming = 3.5F; ///< one gesture may show that a pair disagrees, but not which is to blame

// Contact.
constexpr float ignoredAt = 10;
constexpr float looseAt = 22;
constexpr float contactCredit = 25;
constexpr float restFollowing = 0.1F;
constexpr float restingRise = 0.7F; ///< the level of a channel without muscle stays within this of rest
constexpr float usualShortfall = 0.3F;
constexpr float plausibleMisfit = 0.3F; ///< a gesture that fits worse by this share is asked for 1 less of a rise
constexpr float riseWeight = 0.9F;
constexpr float shapeWeight = 0.4F;
constexpr float contactDoubtLeak = 0.25F;
constexpr float blameSpending = 0.2F;
constexpr float blameRecovery = 0.016F;
constexpr float trustWithoutChannel = 0.55F;
constexpr float clearMisfitLead = 0.05F;

// Gain. A real change shows in every gesture alike; what one gesture shows may be how it was done this time.
constexpr float gainFilling = 0.2F;
constexpr float gainForgetting = 0.002F;
constexpr float gestureVariance = 0.15F * 0.15F;
constexpr float sittingVariance = 0.1F * 0.1F;
constexpr float changeVariance = 0.6F * 0.6F;
constexpr float changeLogOdds = -3;
constexpr float smallestGain = 0.05F;
constexpr float largestGain = 1.1F; ///< a factor of 3

constexpr float negligible = 1e-9F;
constexpr int32_t floatsPerChannel = 11;
constexpr int32_t floatsPerPlace = 6;
constexpr int32_t floatsPerGesture = 4;

void clear(float* values, int32_t count) {
    memset(values, 0, sizeof(float) * static_cast<size_t>(count));
}

float positivePart(float value) {
    return value > 0 ? value : 0;
}

/// The channel of a feature that tells of that channel alone, whatever its polarity; otherwise noChannel.
int32_t soleChannelOf(const Profiles& profiles, int32_t feature) {
    const int32_t* source = profiles.sources + feature * sourceColumnCount;
    return source[changesSign] == 0 && source[firstChannel] == source[secondChannel] ? source[firstChannel] : noChannel;
}

/// Whether at most one channel in four strays, `spared` aside. `offsets` lie `step` apart; `gains` and `ignored` do
/// not.
bool fewStray(int32_t channels, const float* offsets, int32_t step, float effort, const float* gains,
              const float* ignored, int32_t spared) {
    int32_t count = 0;
    for (int32_t channel = 0; channel < channels; ++channel) {
        const bool strays = fabsf(offsets[channel * step] - gains[channel] - effort) > strayLevel;
        count += strays && channel != spared && ignored[channel] == 0 ? 1 : 0;
    }
    return count <= 1 || 4 * count <= channels;
}

float signOf(const int32_t* source, const float* signs) {
    return signs[source[firstChannel]] *
           (source[firstChannel] == source[secondChannel] ? 1 : signs[source[secondChannel]]);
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

// Pairs of channels look the same with some electrodes reversed as with all the others reversed instead. The smaller
// set is the likelier.
void ChannelTracker::reverse(int32_t channel) {
    signs_[channel] = -signs_[channel];
    float sum = 0;
    for (int32_t other = 0; other < program_->channels; ++other) {
        sum += signs_[other];
    }
    for (int32_t other = 0; other < program_->channels; ++other) {
        signs_[other] = sum < 0 ? -signs_[other] : signs_[other];
        namedReversed_[other] = signs_[other] < 0 ? namedReversed_[other] : 0;
    }
}

// Regresses the signed features of each channel on the gesture's: the slope is near 1, or near -1 if it is reversed.
void ChannelTracker::followPolarity(const float* features) {
    const int32_t channels = program_->channels;
    float* products = channelWork_;
    float* squares = channelWork_ + channels;
    clear(channelWork_, 2 * channels);
    for (int32_t feature = 0; feature < profiles_->featureCount; ++feature) {
        const int32_t* source = profiles_->sources + feature * sourceColumnCount;
        if (source[changesSign] == 0 || comesFrom(*profiles_, feature, ignored_)) {
            continue;
        }
        const float mean = profiles_->means[feature * program_->gestures + gesture_];
        const float product = mean * features[feature] * profiles_->scales[feature] * signOf(source, signs_);
        products[source[firstChannel]] += product;
        squares[source[firstChannel]] += mean * mean;
        if (source[secondChannel] != source[firstChannel]) {
            products[source[secondChannel]] += product;
            squares[source[secondChannel]] += mean * mean;
        }
    }
    int32_t worst = 0;
    int32_t newlyConfirmed = noChannel;
    float highestRank = 0;
    for (int32_t channel = 0; channel < channels; ++channel) {
        float& doubt = polarityDoubts_[channel];
        const float slope = clamped(products[channel] / (squares[channel] + negligible), -1, 1);
        const float say =
            squares[channel] / (faintPattern + squares[channel]) * (hasRest_ && gesture_ == 0 ? sayOfRest : 1);
        // A channel that may be loose has no polarity to speak of.
        if (contactDoubts_[channel] <= 0 || slope > 0) {
            doubt = clamped(doubt - say * (slope + (doubt >= 0 ? polarityDoubtLeak : 0)), -polarityCredit, INFINITY);
        }
        const bool confirmed = signs_[channel] < 0 && doubt <= -polarityCredit && namedReversed_[channel] == 0;
        newlyConfirmed = confirmed ? channel : newlyConfirmed;
        highestRank = namedReversed_[channel] > highestRank ? namedReversed_[channel] : highestRank;
        worst = doubt > polarityDoubts_[worst] ? channel : worst;
    }
    float seen = 0;
    for (int32_t gesture = 0; gesture < program_->gestures; ++gesture) {
        seen += seen_[gesture];
    }
    if (newlyConfirmed != noChannel &&
        (seen >= gesturesBeforeNaming || seen + 0.5F >= static_cast<float>(program_->gestures))) {
        namedReversed_[newlyConfirmed] = highestRank + 1;
    }
    if (polarityDoubts_[worst] > reversedAt) {
        // Doubt is bounded, so a neighbour may have as much as the culprit. The culprit disagrees in more features.
        const float least = polarityDoubts_[worst] / 2;
        for (int32_t channel = 0; channel < channels; ++channel) {
            worst = polarityDoubts_[channel] > least && products[channel] < products[worst] ? channel : worst;
        }
        reverse(worst);
        // Its neighbours were doubted for the pairs that they share with it.
        for (int32_t channel = 0; channel < channels; ++channel) {
            polarityDoubts_[channel] = clamped(polarityDoubts_[channel], -polarityCredit, 0);
        }
    }
}

// In a weak contraction the faint channels sink into the noise first, so only the strong ones show how weak it is. Of
// the two strongest the better counts, since the other may be the one that is loose.
void ChannelTracker::measureWeakness() {
    for (int32_t gesture = 0; gesture < program_->gestures; ++gesture) {
        float rises[2] = {-INFINITY, -INFINITY};
        float offsets[2] = {0, 0};
        for (int32_t channel = 0; channel < program_->channels; ++channel) {
            const float rise = usualLevels_[place(channel, gesture)] - usualLevels_[place(channel, 0)];
            const int32_t lower = rises[0] < rises[1] ? 0 : 1;
            if (ignored_[channel] == 0 && rise > rises[lower]) {
                rises[lower] = rise;
                offsets[lower] = levelOffsets_[place(channel, gesture)] - gains_[channel];
            }
        }
        const float strongest = offsets[0] > offsets[1] ? offsets[0] : offsets[1];
        weakness_[gesture] = positivePart(-(strongest < efforts_[gesture] ? strongest : efforts_[gesture]));
    }
}

// A channel without muscle stays at its resting level and keeps the shape of rest, while the others show a gesture in
// which it used to rise. Its resting level is today's, because a loose electrode often picks up more noise.
float ChannelTracker::contactDoubtOf(int32_t channel) {
    const int32_t rest = place(channel, 0);
    const auto othersMisfit = [&](int32_t gesture) {
        return totalMisfits_[gesture] - (ignored_[channel] != 0 ? 0 : misfits_[rest + gesture]);
    };
    int32_t guess = 0;
    for (int32_t gesture = 0; gesture < program_->gestures; ++gesture) {
        guess = othersMisfit(gesture) < othersMisfit(guess) ? gesture : guess;
        blameSpent_[rest + gesture] *= 1 - blameRecovery;
    }
    restOffsets_[channel] += guess == 0 ? restFollowing * (levelOffsets_[rest] - restOffsets_[channel]) : 0;
    const float rise = positivePart(levelOffsets_[rest] - restOffsets_[channel]);
    const float squaredRise = rise * rise / (restingRise * restingRise);
    const float alive = riseWeight * logf(1 + squaredRise * squaredRise);
    if (guess == 0) {
        return rise < restingRise ? 0 : -alive;
    }

    const float best = positivePart(othersMisfit(guess)) + negligible;
    float dueRise = INFINITY;
    for (int32_t gesture = 0; gesture < program_->gestures; ++gesture) {
        const float own = positivePart(usualLevels_[rest + gesture] - usualLevels_[rest] - weakness_[gesture]);
        const float due = own + (othersMisfit(gesture) / best - 1) / plausibleMisfit;
        dueRise = due < dueRise ? due : dueRise;
    }
    const float shortfall = positivePart(dueRise - rise) / usualShortfall;
    const float doubt = logf(1 + shortfall * shortfall) - alive - contactDoubtLeak +
                        shapeWeight * logf(shapeMisfits_[rest + guess] / shapeMisfits_[rest]);
    if (doubt <= 0) {
        return doubt;
    }
    if (!fewStray(program_->channels, levelOffsets_ + guess, program_->gestures, efforts_[guess], gains_, ignored_,
                  channel)) {
        return 0;
    }
    // One gesture that is done differently today must not be able to condemn a channel.
    const float unspent = 1 - blameSpent_[rest + guess];
    blameSpent_[rest + guess] += blameSpending * unspent;
    return doubt * unspent;
}

void ChannelTracker::followContact() {
    measureWeakness();
    int32_t worst = noChannel;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        float& doubt = contactDoubts_[channel];
        doubt = clamped(doubt + contactDoubtOf(channel), -contactCredit, looseAt);
        namedLoose_[channel] = doubt >= looseAt ? 1 : (doubt <= 0 ? 0 : namedLoose_[channel]);
        const bool due = ignored_[channel] == 0 && doubt >= (ignoredCount_ == 0 ? ignoredAt : looseAt);
        worst = due && (worst == noChannel || doubt > contactDoubts_[worst]) ? channel : worst;
    }
    // One change a look, and one channel always remains to judge the others by.
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        if (ignored_[channel] != 0 && contactDoubts_[channel] <= 0) {
            ignored_[channel] = 0;
            --ignoredCount_;
            return;
        }
    }
    if (worst != noChannel && ignoredCount_ + 1 < program_->channels) {
        ignored_[worst] = 1;
        ++ignoredCount_;
        // What looked like a falling gain was the loss of contact.
        clear(meanOffsets_ + place(worst, 0), program_->gestures);
        gains_[worst] = 0;
    }
}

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
