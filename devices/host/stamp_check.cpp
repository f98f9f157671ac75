#include "devices/host/stamp_check.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace flexor {
namespace {

constexpr double evenWithinSamples = 0.1;

/// Within a chunk all stamps are even, so exactness takes several chunks to show, and a jump the next one to confirm.
constexpr double exactAfterS = 0.5;
constexpr double exactAfterWaits = 3;
constexpr double exactSettleS = 0.1;
constexpr double exactSettleInWaits = 1.5;

/// Catching up sets the stamps back by a chunk at most. Beyond these, the sender's clock was set.
constexpr double furthestStepBackS = 5;
constexpr double furthestStepOnS = 1e6;

} // namespace

/// By how many sample periods the stamp lies after the one that was due.
double StampCheck::stepAt(double stampS) {
    if (stampS == 0 || !std::isfinite(stampS)) {
        lastStampS_.reset();
        return 0;
    }
    const auto lastS = std::exchange(lastStampS_, stampS);
    if (!lastS || stampS - *lastS < -furthestStepBackS || stampS - *lastS > furthestStepOnS) {
        return 0;
    }
    const double step = (stampS - *lastS) * rateHz_ - 1;
    return std::abs(step) > evenWithinSamples ? step : 0;
}

LossFinder::Limits StampCheck::limitsNow(const LossFinder::Limits& uneven) const {
    if (!jitters_) {
        const double unprovenS = std::max(exactAfterS, exactAfterWaits * uneven.waitS) - elapsedSamples_ / rateHz_;
        return {0.5 / rateHz_, std::max({exactSettleS, exactSettleInWaits * uneven.waitS, unprovenS}), uneven.waitS};
    }
    return {std::max(0.5 / rateHz_, uneven.jitterS), uneven.settleS, uneven.waitS};
}

std::vector<Block> StampCheck::take(const Block& block, std::span<const double> stampsS,
                                    const LossFinder::Limits& uneven) {
    Block piece{block.first, block.channelCount, {}, block.gap, block.labels, block.late};
    const auto passOn = [&] {
        const SampleIndex end = piece.end();
        finder_.add(std::exchange(piece, {end, block.channelCount}), elapsedSamples_ / rateHz_, limitsNow(uneven));
    };
    for (std::size_t row = 0; row < stampsS.size(); ++row) {
        const double step = stepAt(stampsS[row]);
        const bool wholeSamples = step > 0 && std::abs(step - std::round(step)) < evenWithinSamples;
        // Steps at one sample after another are those of another rate.
        const bool isAlone = !std::exchange(lastStepped_, step != 0);
        const bool mayBeLoss = step / rateHz_ > uneven.jitterS || (wholeSamples && isAlone);
        jitters_ |= step != 0 && !mayBeLoss;
        if (!piece.values.empty() && step / rateHz_ > limitsNow(uneven).jitterS / 2) {
            passOn();
        }
        elapsedSamples_ += 1 + step;
        const auto sample = std::span(block.values).subspan(row * block.channelCount, block.channelCount);
        piece.values.insert(piece.values.end(), sample.begin(), sample.end());
    }
    passOn();
    return finder_.take();
}

std::vector<Block> StampCheck::finish() {
    finder_.finish();
    return finder_.take();
}

} // namespace flexor
