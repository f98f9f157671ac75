#include "devices/host/rhythm.h"

#include <algorithm>
#include <vector>

namespace flexor {
namespace {

constexpr double rhythmWindowS = 15;
constexpr std::size_t fewestBursts = 3;

/// Nothing tells how long the very first samples had been waiting.
constexpr double assumedFirstPauseS = 3;

/// Reading a large chunk takes a while, so a burst may last a share of the wait before it.
constexpr double shortestBurstS = 0.05;
constexpr double longestBurstS = 0.2;
constexpr double burstShareOfWait = 0.2;

} // namespace

double Rhythm::Burst::waitS() const {
    return std::min(pauseS, durationS);
}

bool Rhythm::isLearnt() const {
    return bursts_.size() >= fewestBursts;
}

void Rhythm::add(double durationS, double timeS) {
    const bool isNew =
        bursts_.empty() || timeS - bursts_.back().startS >
                               std::clamp(burstShareOfWait * bursts_.back().waitS(), shortestBurstS, longestBurstS);
    if (isNew) {
        bursts_.push_back({timeS, bursts_.empty() ? assumedFirstPauseS : timeS - lastS_});
    }
    bursts_.back().durationS += durationS;
    lastS_ = timeS;
    if (!isNew && bursts_.back().pauseS < shortestBurstS) {
        return; // the samples of a fast stream, which change neither figure
    }
    while (timeS - bursts_.front().startS > rhythmWindowS && bursts_.size() > fewestBursts) {
        bursts_.pop_front();
    }

    std::vector<Burst> sorted(bursts_.begin(), bursts_.end());
    std::ranges::sort(sorted, {}, &Burst::waitS);
    if (!isLearnt()) {
        usualWaitS_ = longWaitS_ = sorted.back().waitS();
        return;
    }
    const Burst longest = sorted.back();
    sorted.pop_back();
    longWaitS_ = timeS - longest.startS < longest.waitS() ? longest.waitS() : sorted.back().waitS();
    double untilHalfS = 0;
    for (const Burst& burst : sorted) {
        untilHalfS += burst.durationS / 2;
    }
    for (auto burst = sorted.rbegin(); burst != sorted.rend() && untilHalfS > 0; ++burst) {
        usualWaitS_ = burst->waitS();
        untilHalfS -= burst->durationS;
    }
}

} // namespace flexor
