#include "devices/host/stream_health.h"

#include "core/base/message.h"

#include <algorithm>
#include <utility>

namespace flexor {
namespace {

constexpr double silenceS = 0.7;
constexpr double deadS = 6;
constexpr double zerosS = 0.5;
constexpr double shortestRateWindowS = 2;
constexpr double longestRateWindowS = 30;
constexpr double arrivalSpacingS = 0.1;
constexpr double longestPauseInReceivingS = 0.25;
constexpr double steadyLagS = 0.05;

/// A block that brings this share of the samples that were due in a silence shows that they were only late.
constexpr double caughtUpShare = 0.8;

double secondsBetween(StreamHealth::Time from, StreamHealth::Time to) {
    return std::chrono::duration<double>(to - from).count();
}

} // namespace

double StreamHealth::overdueS(Time now) const {
    return secondsBetween(lastArrival_, now) - 1 / rateHz_;
}

bool StreamHealth::silent(Time now) const {
    return overdueS(now) > silenceS;
}

bool StreamHealth::dead(Time now) const {
    return overdueS(now) > deadS;
}

bool StreamHealth::allZeros() const {
    return static_cast<double>(zeroSamples_) >= zerosS * rateHz_;
}

// Only a read that came back empty proves a silence: a long wait between two full reads is the computer's doing.
void StreamHealth::noteNothing(Time now) {
    sawSilence_ = silent(now);
}

// Samples that were lost uncounted, or a slow clock, raise the lag for good, while that of a backlog shrinks as it is
// delivered. So a lag that has held still for two seconds of receiving is the new measure of being on time.
double StreamHealth::latenessS(const Block& block, Time now) {
    const double lagS = secondsBetween(Time(), now) - static_cast<double>(block.end()) / rateHz_;
    const double lostS = static_cast<double>(block.gap.value_or(Gap()).lostSamples.value_or(0)) / rateHz_;
    onTimeLagS_ = std::min(lagS, onTimeLagS_.value_or(lagS) + lostS);
    leastLagS_ = std::min(leastLagS_, lagS);
    receivingS_ += std::min(secondsBetween(lastArrival_, now), longestPauseInReceivingS);
    if (receivingS_ >= 1) {
        onTimeLagS_ = std::abs(leastLagS_ - leastLagBeforeS_) <= steadyLagS ? leastLagS_ : *onTimeLagS_;
        leastLagBeforeS_ = std::exchange(leastLagS_, INFINITY);
        receivingS_ = 0;
    }
    return lagS - *onTimeLagS_;
}

void StreamHealth::noteBlock(Block& block, Time now) {
    block.due = now - std::chrono::duration_cast<Time::duration>(std::chrono::duration<double>(latenessS(block, now)));
    block.late = sawSilence_ && !arrivals_.empty();
    const double waitedS = secondsBetween(lastArrival_, now);
    if (block.late && !block.gap && static_cast<double>(block.sampleCount()) < caughtUpShare * waitedS * rateHz_) {
        block.gap = Gap{block.first, {}, Message("Nothing arrived for %1 s.").with(formatFixed(waitedS, 1)).english()};
    }
    sawSilence_ = false;
    lastArrival_ = now;

    const auto last = std::find_if(block.values.rbegin(), block.values.rend(), [](float value) { return value != 0; });
    const auto zeros = (last - block.values.rbegin()) / static_cast<SampleIndex>(block.channelCount);
    zeroSamples_ = zeros + (last == block.values.rend() ? zeroSamples_ : 0);

    if (block.gap) {
        arrivals_.clear();
    }
    if (arrivals_.empty() || secondsBetween(arrivals_.back().time, now) >= arrivalSpacingS) {
        arrivals_.push_back({now, block.end()});
    }
    while (secondsBetween(arrivals_.front().time, now) > longestRateWindowS) {
        arrivals_.pop_front();
    }
}

// The slope of a least-squares line, which one late block at either end hardly moves.
double StreamHealth::measuredRateHz() const {
    if (arrivals_.empty() || secondsBetween(arrivals_.front().time, arrivals_.back().time) < shortestRateWindowS) {
        return 0;
    }
    double sumT = 0, sumN = 0, sumTT = 0, sumTN = 0;
    for (const auto& arrival : arrivals_) {
        const double t = secondsBetween(arrivals_.front().time, arrival.time);
        const auto n = static_cast<double>(arrival.end - arrivals_.front().end);
        sumT += t;
        sumN += n;
        sumTT += t * t;
        sumTN += t * n;
    }
    const auto count = static_cast<double>(arrivals_.size());
    return (count * sumTN - sumT * sumN) / (count * sumTT - sumT * sumT);
}

} // namespace flexor
