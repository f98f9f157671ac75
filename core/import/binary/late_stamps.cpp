#include "core/import/binary/late_stamps.h"

#include "core/base/quantile.h"

#include <algorithm>
#include <cmath>
#include <deque>

namespace flexor::importing {
namespace {

/// A sender that has not caught up after this long never will.
constexpr double patienceS = 5;

/// Enough for a median that a gap or two do not move.
constexpr std::size_t fewestStretches = 9;

/// How far a sample's stamp is behind an even clock.
double lagS(std::span<const double> stampsS, double stepS, std::size_t sample) {
    return stampsS[sample] - stampsS[0] - stepS * static_cast<double>(sample);
}

std::size_t samplesWithinPatience(double stepS, std::size_t most) {
    return static_cast<std::size_t>(std::max(std::min(patienceS / stepS, static_cast<double>(most)), 1.0));
}

/// The lateness that is made up for again as a matter of course. A loss is never made up for, so it does not count.
double jitterS(std::span<const double> stampsS, double stepS) {
    const std::size_t stretch = samplesWithinPatience(stepS, stampsS.size() / fewestStretches);
    std::vector<double> recoveriesS;
    for (std::size_t start = 0; start < stampsS.size(); start += stretch) {
        double latestS = lagS(stampsS, stepS, start);
        double& recoveryS = recoveriesS.emplace_back(0);
        for (std::size_t i = start; i <= start + stretch && i < stampsS.size(); ++i) {
            latestS = std::max(latestS, lagS(stampsS, stepS, i));
            recoveryS = std::max(recoveryS, latestS - lagS(stampsS, stepS, i));
        }
    }
    // In a short file most stretches may lie within one chunk, whose stamps are even.
    constexpr double ordinaryJitterS = 0.01;
    return std::max(median(recoveriesS), std::min(std::ranges::max(recoveriesS), ordinaryJitterS));
}

} // namespace

double typicalStepS(std::span<const double> stampsS) {
    if (stampsS.size() < 2) {
        return 0;
    }
    const double stepS = (stampsS.back() - stampsS[0]) / static_cast<double>(stampsS.size() - 1);
    const std::size_t stretch = samplesWithinPatience(stepS > 0 ? stepS : 1e-3, (stampsS.size() - 1) / fewestStretches);
    std::vector<double> stepsS;
    for (std::size_t end = stretch; end < stampsS.size(); end += stretch) {
        stepsS.push_back((stampsS[end] - stampsS[end - stretch]) / static_cast<double>(stretch));
    }
    return median(stepsS);
}

std::vector<Gap> lastingJumps(std::span<const double> stampsS, double stepS) {
    const auto lag = [&](std::size_t sample) { return lagS(stampsS, stepS, sample); };
    const double toleranceS = 0.75 * stepS + 3 * jitterS(stampsS, stepS);
    const std::size_t reach = samplesWithinPatience(stepS, stampsS.size());
    // Each queue starts with the least late sample of its stretch: the one before this sample, and the one from it on.
    std::deque<std::size_t> before;
    std::deque<std::size_t> after;
    const auto enter = [&](std::deque<std::size_t>& queue, std::size_t sample, std::size_t oldest) {
        while (!queue.empty() && lag(queue.back()) >= lag(sample)) {
            queue.pop_back();
        }
        queue.push_back(sample);
        while (queue.front() < oldest) {
            queue.pop_front();
        }
    };
    std::vector<Gap> gaps;
    for (std::size_t sample = 1, ahead = 1; sample < stampsS.size(); ++sample) {
        enter(before, sample - 1, sample - std::min(sample, reach));
        for (; ahead < sample + reach; ++ahead) {
            enter(after, std::min(ahead, stampsS.size() - 1), sample);
        }
        const double jumpS = lag(sample) - lag(sample - 1);
        const double lostS = lag(after.front()) - lag(before.front());
        if (jumpS > toleranceS && lostS > toleranceS) {
            gaps.push_back({static_cast<SampleIndex>(sample), std::llround(std::min(lostS / stepS, 1e12))});
            before.clear();
        } else if (stampsS[sample] < stampsS[sample - 1] - patienceS) {
            gaps.push_back({static_cast<SampleIndex>(sample)});
            before.clear();
        }
    }
    return gaps;
}

void removeLateness(std::span<double> stampsS, double stepS) {
    // A little less than a step, or its error would add up over a long recording.
    const double leastStepS = 0.99 * std::max(stepS, 0.0);
    for (std::size_t i = stampsS.size(); i-- > 1;) {
        stampsS[i - 1] = std::min(stampsS[i - 1], stampsS[i] - leastStepS);
    }
}

} // namespace flexor::importing
