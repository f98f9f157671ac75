#include "core/training/fit_control.h"

#include "core/base/quantile.h"
#include "core/base/ranges.h"
#include "core/model/delay.h"
#include "core/model/sites.h"
#include "core/training/profiles.h"

#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace flexor {
namespace {

constexpr float noLimit = std::numeric_limits<float>::max();

/// The shortest stretch in which a live channel is sure to move.
constexpr double stretchS = 0.03;
constexpr int fewestStretchSamples = 20;

/// The confidence that starts a movement follows the one that all but this share of the right decisions reach: as log
/// odds, it is `confidenceSlope` times that, plus `confidenceMargin`.
constexpr double doubtfulShare = 0.05;
constexpr float confidenceSlope = 0.3F;
constexpr float confidenceMargin = 1.45F;
constexpr float highestConfidence = 0.95F;
constexpr float highestUntestedConfidence = 0.7F;
constexpr std::size_t scoredExamples = 100;

/// The log odds by which a decisive classifier puts a typical training window's gesture ahead of the next.
constexpr float decisiveLead = 4;
constexpr float smallestEvidenceUnit = 0.02F;

/// Of a co-contraction that switches. It shows in the signals for a window's length more.
constexpr double longestSwitchMs = 800;

bool isOn(const Method& method, const std::string& key) {
    return method.text(key) == "on";
}

std::array<float, runtime::channelLimitCount> limitsOfChannel(const Channel& channel,
                                                              const std::vector<float>& levels) {
    const float least = std::ranges::min(levels);
    const float quiet = quantile(levels, 0.05);
    // A converter so coarse that it all but stood still in training may do so again.
    const bool alwaysMoves = least > 0.1F * quiet;
    std::array<float, runtime::channelLimitCount> limits{
        alwaysMoves ? 0.05F * least : 0, std::max(15 * quiet, quantile(levels, 0.9)), -noLimit, noLimit};
    if (channel.kind == SignalKind::envelope && limits[runtime::flatBelow] <= 0) {
        limits[runtime::flatBelow] = -noLimit;
    }
    if (channel.range) {
        const float margin = 0.0025F * channel.range->high - 0.0025F * channel.range->low;
        limits[runtime::lowRail] = channel.range->low + margin;
        limits[runtime::highRail] = channel.range->high - margin;
    }
    return limits;
}

/// Projects the levels onto the gesture's own pattern, so that its usual effort is 1.
std::vector<float> effortWeightsOf(const Table& levels) {
    std::vector<double> means(levels.columns);
    for (std::size_t index = 0; index < levels.values.size(); ++index) {
        means[index % levels.columns] += levels.values[index] / static_cast<double>(levels.rows());
    }
    const double squares = std::inner_product(means.begin(), means.end(), means.begin(), 0.0);
    return mapped(means, [&](const double mean) { return squares > 1e-60 ? static_cast<float>(mean / squares) : 0; });
}

std::vector<float> effortsOf(const Table& levels, std::span<const float> weights) {
    std::vector<float> efforts;
    for (std::size_t row = 0; row < levels.rows(); ++row) {
        efforts.push_back(std::inner_product(weights.begin(), weights.end(), levels.row(row).begin(), 0.0F));
    }
    return efforts;
}

std::vector<Table> levelsByGesture(const Dataset& dataset, std::span<const int> rows) {
    std::vector<Table> levels(dataset.gestures.size(), Table{dataset.levels.columns});
    for (const int row : rows) {
        levels[at(dataset.gestureOf(at(row)))].append(dataset.levels.row(at(row)));
    }
    return levels;
}

void fitEfforts(ControlLimits& limits, const Classifier& classifier, const Dataset& dataset,
                std::span<const int> trainingRows) {
    limits.effortWeights = {dataset.levels.columns};
    limits.gestureLimits = {runtime::gestureLimitCount};
    for (const Table& levels : levelsByGesture(dataset, trainingRows)) {
        const std::vector<float> weights = effortWeightsOf(levels);
        const std::vector<float> efforts = effortsOf(levels, weights);
        const float low = quantile(efforts, 0.05);
        const float high = std::max(quantile(efforts, 0.95), 1.0F);
        const bool rests = std::cmp_equal(limits.gestureLimits.rows(), classifier.restIndex());
        limits.effortWeights.append(weights);
        limits.gestureLimits.append(
            std::array{0.3F * low, std::min(low, 0.5F), high, (rests ? 10 : 4) * high, noLimit});
    }
}

/// Each gesture's probability, for some of the training windows that are rightly taken for a movement.
std::vector<std::vector<float>> scoresOfRightExamples(const Classifier& classifier) {
    PipelineRunner runner(classifier.engine);
    const Examples& examples = classifier.examples;
    std::vector<std::vector<float>> scores;
    for (std::size_t index = 0; index < examples.windows.size();
         index += 1 + examples.windows.size() / scoredExamples) {
        const auto decision =
            runner.engine().score(examples.levels.row(index).data(), examples.features.row(index).data());
        if (decision.gesture == examples.gestureOf(index) && decision.gesture != classifier.restIndex()) {
            scores.emplace_back(decision.scores, decision.scores + classifier.gestures.size());
        }
    }
    return scores;
}

float evidenceUnitOf(const Classifier& classifier) {
    const auto leads = mapped(scoresOfRightExamples(classifier), [](std::vector<float> scores) {
        std::ranges::sort(scores, std::greater());
        return std::log(scores[0] / std::max(scores[1], 1e-30F));
    });
    return std::clamp(median(leads) / decisiveLead, smallestEvidenceUnit, 1.0F);
}

/// Classifiers differ in what their probabilities mean, so the threshold comes from those of right decisions to move:
/// held-out ones, or else some of the training windows'.
float lowConfidenceOf(const Classifier& classifier, const Evaluation& evaluation) {
    std::vector<float> confidences;
    for (std::size_t index = 0; index < evaluation.predictions.size(); ++index) {
        const Prediction& prediction = evaluation.predictions[index];
        if (prediction.predicted == evaluation.truthOf(prediction) && prediction.predicted != classifier.restIndex()) {
            confidences.push_back(evaluation.scores.row(index)[at(prediction.predicted)]);
        }
    }
    if (!confidences.empty()) {
        return std::min(quantile(confidences, doubtfulShare), highestConfidence);
    }
    confidences =
        mapped(scoresOfRightExamples(classifier), [](const auto& scores) { return std::ranges::max(scores); });
    return std::min(0.8F * quantile(confidences, doubtfulShare), highestUntestedConfidence);
}

float confidenceFor(const Classifier& classifier, const Evaluation& evaluation) {
    const float low = std::max(lowConfidenceOf(classifier, evaluation), 0.01F);
    const float logOdds = confidenceSlope * std::log(low / (1 - low)) + confidenceMargin;
    return 1 / (1 + std::exp(-classifier.limits.evidenceUnit * std::max(logOdds, 0.0F)));
}

} // namespace

ControlSettings fitSettings(const Classifier& classifier, const Evaluation& heldOut) {
    const Method& method = classifier.pipeline.control;
    ControlSettings settings{isOn(method, "rejection") ? confidenceFor(classifier, heldOut) : 0,
                             isOn(method, "novelty") ? 1.0F : 0,
                             voteOf(classifier.pipeline),
                             method.integer("ramp"),
                             1,
                             isOn(method, "proportional")};
    if (const auto sites = sitesOf(classifier); !sites.empty()) {
        settings.thresholds = {sites[0].threshold, sites[1].threshold};
        settings.switchSteps =
            static_cast<int>(std::lround((longestSwitchMs + classifier.windowMs()) / classifier.stepMs()));
    }
    return settings;
}

ControlLimits fitLimits(const Classifier& classifier, const Dataset& dataset, std::span<const int> trainingRows) {
    ControlLimits limits;
    limits.stretchSamples = std::max(fewestStretchSamples, static_cast<int>(stretchS * classifier.rateHz));
    limits.channelLimits = {runtime::channelLimitCount};
    for (std::size_t column = 0; column < dataset.levels.columns; ++column) {
        const Channel& channel = classifier.channels[static_cast<std::size_t>(classifier.engine.channelMap[column])];
        limits.channelLimits.append(limitsOfChannel(channel, dataset.levels.column(column)));
    }
    fitEfforts(limits, classifier, dataset, trainingRows);
    fitProfiles(limits, classifier, dataset.usedColumns);
    limits.evidenceUnit = evidenceUnitOf(classifier);
    return limits;
}

} // namespace flexor
