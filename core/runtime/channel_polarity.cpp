// The part of ChannelTracker that finds reversed electrodes.
#include "channel_math.h"
#include "channel_tracker.h"

namespace flexor::runtime {
namespace {

// A look adds at most 1 to the doubt.
constexpr float faintPattern = 10; ///< signed features whose squared means sum to this get half a say
constexpr float sayOfRest = 0.3F;
constexpr float polarityDoubtLeak = 0.1F;
constexpr float reversedAt = 1.5F;
constexpr float polarityCredit = 5;
constexpr float gesturesBeforeNaming = 3.5F; ///< one gesture may show that a pair disagrees, but not which is to blame

} // namespace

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

} // namespace flexor::runtime
