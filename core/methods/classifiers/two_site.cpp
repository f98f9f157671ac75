// Fits two-site control: chooses the two channels that tell rest and two opposing gestures apart best, and sets their
// gains and thresholds.
#include "core/runtime/two_site.h"

#include "core/base/error.h"
#include "core/base/quantile.h"
#include "core/base/ranges.h"
#include "core/methods/method.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace flexor {
namespace {

constexpr std::size_t siteWindowsPerGesture = 400;

// Later contractions vary more than those of one sitting. These spreads of logarithms are added to the measured ones.
constexpr double laterLevelSpread = 0.3;
constexpr double laterRatioSpread = 0.5;

// As shares of a usual contraction.
constexpr double lowestThreshold = 0.1;
constexpr double highestThreshold = 0.7;
constexpr double signalFloor = 0.05; ///< keeps the ratio of two signals finite
constexpr double levelFloor = 1e-3;

/// The most by which the two gains are set apart, as a logarithm, so that both bars stay readable.
constexpr double mostImbalance = 0.7;

/// Where two groups of values are best parted, and the share of each that then falls on the wrong side.
struct Boundary {
    double value;
    double error;
};

/// As if both were normal, with the same error on either side.
Boundary boundaryBetween(const std::vector<double>& low, const std::vector<double>& high, double addedSpread) {
    const auto normalOf = [addedSpread](const std::vector<double>& values) {
        const auto count = static_cast<double>(values.size());
        const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
        const double squares = std::inner_product(values.begin(), values.end(), values.begin(), 0.0) / count;
        return std::pair(mean, std::sqrt(std::max(squares - mean * mean, 0.0) + addedSpread * addedSpread));
    };
    const auto [lowMean, lowSpread] = normalOf(low);
    const auto [highMean, highSpread] = normalOf(high);
    const double deviations = (highMean - lowMean) / (lowSpread + highSpread);
    return {lowMean + deviations * lowSpread, std::erfc(deviations / std::numbers::sqrt2) / 2};
}

/// A channel as the site of one gesture.
struct SiteCandidate {
    int channel;
    double rest;
    double rise; ///< of a usual contraction above rest
    Boundary threshold;
    std::array<std::vector<double>, runtime::siteCount> logSignals; ///< in each of the two gestures
};

/// The channels that the gesture raises. `levels` has a table for rest and for each gesture.
std::vector<SiteCandidate> candidatesFor(std::size_t gesture, std::span<const Table> levels) {
    std::vector<SiteCandidate> candidates;
    for (std::size_t channel = 0; channel < levels.front().columns; ++channel) {
        const double rest = median(levels.front().column(channel));
        const double rise = median(levels[gesture].column(channel)) - rest;
        if (!(rise > 0)) {
            continue;
        }
        const double floor = levelFloor * (rest + rise);
        const auto logLevels = [&](std::size_t of) {
            return mapped(levels[of].column(channel), [&](double level) { return std::log(level + floor); });
        };
        const auto logSignals = [&](std::size_t of) {
            return mapped(levels[of].column(channel),
                          [&](double level) { return std::log(std::max(level - rest, 0.0) / rise + signalFloor); });
        };
        Boundary threshold = boundaryBetween(logLevels(0), logLevels(gesture), laterLevelSpread);
        threshold.value =
            std::clamp((std::exp(threshold.value) - floor - rest) / rise, lowestThreshold, highestThreshold);
        candidates.push_back({static_cast<int>(channel), rest, rise, threshold, {logSignals(1), logSignals(2)}});
    }
    return candidates;
}

/// Of the logarithm of the first site's signal over the second's.
Boundary balanceOf(const SiteCandidate& first, const SiteCandidate& second) {
    const auto logRatios = [&](std::size_t site) {
        std::vector<double> ratios;
        std::ranges::transform(first.logSignals[site], second.logSignals[site], std::back_inserter(ratios),
                               std::minus());
        return ratios;
    };
    return boundaryBetween(logRatios(1), logRatios(0), laterRatioSpread);
}

/// Sets the constants that follow from the site's signals in its own gesture, whose `levels` are given.
void measureSite(FittedStep& step, int site, const Table& levels) {
    const runtime::Constants sites{step.ints.data(), runtime::siteCount, step.floats.data(),
                                   runtime::siteCount * runtime::siteColumnCount};
    std::vector<float> signals;
    std::vector<float> spills;
    for (std::size_t row = 0; row < levels.rows(); ++row) {
        signals.push_back(runtime::siteSignal(sites, site, levels.row(row).data()));
        if (signals.back() > 0) {
            spills.push_back(std::max(runtime::siteSignal(sites, 1 - site, levels.row(row).data()), 0.0F) /
                             signals.back());
        }
    }
    const std::span constants =
        std::span(step.floats).subspan(static_cast<std::size_t>(site) * runtime::siteColumnCount);
    constants[runtime::siteFullSpeed] = quantile(signals, 0.9);
    constants[runtime::siteSpill] = median(spills);
    // Halfway, as a ratio, between the usual spill and equal signals; but above nearly all spill that was seen.
    constants[runtime::siteCloseness] =
        std::clamp(std::max(std::sqrt(median(spills)), quantile(spills, 0.9)), 0.5F, 0.9F);
}

std::vector<FittedStep> fitTwoSite(const Method& /*method*/, const TrainingSet& set, const FitContext& context) {
    if (!set.hasRest || set.gestureCount != 1 + runtime::siteCount) {
        throw Error(Message("Two-site control takes rest and two opposing gestures, such as wrist flexion and "
                            "extension. Choose those three."));
    }
    std::vector<Table> levels(1 + runtime::siteCount, Table{set.width()});
    for (const std::size_t index : set.sample(siteWindowsPerGesture)) {
        levels[static_cast<std::size_t>(set.gestures[index])].append(set.row(index));
    }
    const auto firsts = candidatesFor(1, levels);
    const auto seconds = candidatesFor(2, levels);
    std::array<const SiteCandidate*, runtime::siteCount> best{};
    double leastError = INFINITY;
    for (const SiteCandidate& first : firsts) {
        context.progress.throwIfCancelled();
        for (const SiteCandidate& second : seconds) {
            const double error = first.threshold.error + second.threshold.error + balanceOf(first, second).error;
            if (first.channel != second.channel && error < leastError) {
                leastError = error;
                best = {&first, &second};
            }
        }
    }
    if (best[0] == nullptr) {
        throw Error(Message("Two-site control needs two electrodes, each stronger in one of the two gestures than at "
                            "rest. Check the electrodes on the Signals page, and record again."));
    }

    // With these gains, the signals are equal just where the two gestures part.
    const double imbalance = std::clamp(balanceOf(*best[0], *best[1]).value, -mostImbalance, mostImbalance);
    FittedStep step{"twoSite"};
    for (const SiteCandidate* site : best) {
        const double factor = std::exp((site == best[0] ? -imbalance : imbalance) / 2);
        std::array<float, runtime::siteColumnCount> constants{static_cast<float>(site->rest),
                                                              static_cast<float>(factor / site->rise),
                                                              static_cast<float>(factor * site->threshold.value)};
        step.ints.push_back(site->channel);
        step.floats.insert(step.floats.end(), constants.begin(), constants.end());
    }
    measureSite(step, 0, levels[1]);
    measureSite(step, 1, levels[2]);
    return {step};
}

} // namespace

std::vector<MethodInfo> twoSiteClassifiers() {
    return {{Stage::classifier, "two-site", Message("Two-site direct control"), {}, fitTwoSite}};
}

} // namespace flexor
