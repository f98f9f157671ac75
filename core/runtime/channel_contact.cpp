// The part of ChannelTracker that finds electrodes that carry no muscle.
#include "channel_math.h"
#include "channel_tracker.h"

namespace flexor::runtime {
namespace {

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

} // namespace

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

} // namespace flexor::runtime
