#include "core/coach/measures.h"

#include "core/base/message.h"
#include "core/base/quantile.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace flexor {
namespace {

constexpr double almostRecall = 0.75;
/// The factor from which one channel's change is more than muscles do between repetitions.
constexpr double oddGain = 3;
/// Of a channel's highest to its lowest level over the gestures.
constexpr float idleContrast = 1.3F;
constexpr float usualContrast = 2.5F;

using Point = std::vector<float>;

/// Along discriminant axes the shared covariance is the identity, so this is ½·√((a-b)ᵀS⁻¹(a-b)).
double distance(std::span<const float> a, std::span<const float> b) {
    const auto squared = [](float x, float y) { return static_cast<double>(x - y) * (x - y); };
    return 0.5 * std::sqrt(std::inner_product(a.begin(), a.end(), b.begin(), 0.0, std::plus(), squared));
}

/// Each repetition's mean row; empty for one without examples.
std::vector<Point> meansOfRepetitions(const Examples& examples, const Table& table) {
    std::vector<Point> means(examples.repetitions.size());
    std::vector<float> counts(means.size());
    for (std::size_t example = 0; example < examples.windows.size(); ++example) {
        const std::size_t index = at(examples.windows[example].repetition);
        means[index].resize(table.columns);
        ++counts[index];
        for (std::size_t column = 0; column < table.columns; ++column) {
            means[index][column] += (table.row(example)[column] - means[index][column]) / counts[index];
        }
    }
    return means;
}

Table rowsOfGesture(const Examples& examples, std::span<const Point> means, std::size_t gesture) {
    Table rows;
    for (std::size_t index = 0; index < means.size(); ++index) {
        if (at(examples.repetitions[index].gesture) == gesture && !means[index].empty()) {
            rows.columns = means[index].size();
            rows.append(means[index]);
        }
    }
    return rows;
}

std::optional<double> repeatabilityOf(const Table& means) {
    if (means.rows() < 2) {
        return std::nullopt;
    }
    Point centre(means.columns);
    const auto count = static_cast<float>(means.rows());
    for (std::size_t index = 0; index < means.values.size(); ++index) {
        centre[index % means.columns] += means.values[index] / count;
    }
    double sum = 0;
    for (std::size_t row = 0; row < means.rows(); ++row) {
        sum += distance(means.row(row), centre);
    }
    // One of n points lies n / (n - 1) times as far from the mean of the others as from the mean of all.
    return sum / (count - 1);
}

Recognition recognitionOf(const Evaluation& evaluation, int gesture,
                          const std::function<bool(const Repetition&)>& wanted) {
    const std::vector<double> zeros(evaluation.gestures.size());
    Recognition shares{.commanded = zeros, .takenFor = zeros};
    double total = 0;
    for (const Prediction& prediction : evaluation.predictions) {
        if (wanted(evaluation.repetitions[at(prediction.repetition)])) {
            ++total;
            ++shares.takenFor[at(prediction.predicted)];
            if (prediction.command != runtime::noGesture) {
                ++shares.commanded[at(prediction.command)];
            }
        }
    }
    for (std::size_t other = 0; total > 0 && other < zeros.size(); ++other) {
        shares.takenFor[other] /= total;
        shares.commanded[other] /= total;
        shares.wrong += other != at(gesture) && evaluation.gestures[other] != restGesture ? shares.commanded[other] : 0;
    }
    shares.recall = total > 0 ? std::optional(shares.commanded[at(gesture)]) : std::nullopt;
    return shares;
}

void measureDistances(const Model& model, Measures& measures) {
    const Classifier& classifier = *model.classifier;
    const std::vector<FittedStep> axes{discriminantAxes(classifier.moments)};
    const Table centres = applyTransforms(axes, classifier.moments.means);
    const auto means = meansOfRepetitions(classifier.examples, applyTransforms(axes, classifier.examples.features));
    for (std::size_t gesture = 0; gesture < centres.rows(); ++gesture) {
        GestureMeasures& own = measures.gestures[gesture];
        own.rival = gesture == 0 ? 1 : 0;
        for (std::size_t other = 0; other < centres.rows(); ++other) {
            own.distances.push_back(distance(centres.row(gesture), centres.row(other)));
            if (other != gesture && other > at(own.rival) && own.distances.back() < own.distances[at(own.rival)]) {
                own.rival = static_cast<int>(other);
            }
        }
        own.separability = own.distances[at(own.rival)];
        own.repeatability = repeatabilityOf(rowsOfGesture(classifier.examples, means, gesture));
    }
}

void compareLevels(const Model& model, const Point& levels, std::span<const float> usual, RepetitionMeasures& own) {
    Point changes;
    for (std::size_t channel = 0; channel < levels.size(); ++channel) {
        // A level of 0 is a channel that dropped out: far, but not infinitely far.
        changes.push_back(usual[channel] > 0 ? std::log(std::max(levels[channel] / usual[channel], 0.01F)) : 0);
    }
    const float common =
        changes.size() > 2 ? median(changes) : std::ranges::min(changes, {}, [](float x) { return std::abs(x); });
    own.strength = std::exp(common);
    Point departures;
    std::ranges::transform(changes, std::back_inserter(departures), [&](float x) { return std::abs(x - common); });
    const auto worst = static_cast<std::size_t>(std::ranges::max_element(departures) - departures.begin());
    const float largest = std::exchange(departures[worst], 0);
    if (std::min(largest, std::abs(changes[worst])) >= std::log(oddGain) &&
        std::ranges::max(departures) < largest / 2) {
        own.oddChannel = model.classifier->engine.channelMap[worst];
        own.channelGain = std::exp(changes[worst]);
    }
}

void measureLevels(const Model& model, Measures& measures) {
    const Classifier& classifier = *model.classifier;
    const std::size_t channels = classifier.examples.levels.columns;
    const auto means = meansOfRepetitions(classifier.examples, classifier.examples.levels);
    Table usual{channels, Point(channels * classifier.gestures.size())};
    for (std::size_t gesture = 0; gesture < classifier.gestures.size(); ++gesture) {
        const Table rows = rowsOfGesture(classifier.examples, means, gesture);
        for (std::size_t channel = 0; channel < rows.columns; ++channel) {
            usual.row(gesture)[channel] = median(rows.column(channel));
        }
    }
    for (std::size_t index = 0; index < means.size(); ++index) {
        const std::size_t gesture = at(measures.repetitions[index].repetition.gesture);
        // Of two repetitions, neither is the usual one.
        if (!means[index].empty() && measures.gestures[gesture].repetitions > 2) {
            compareLevels(model, means[index], usual.row(gesture), measures.repetitions[index]);
        }
    }
    Point contrasts;
    for (std::size_t channel = 0; channel < channels; ++channel) {
        const auto [low, high] = std::ranges::minmax(usual.column(channel));
        contrasts.push_back(low > 0 ? high / low : usualContrast);
    }
    // With few gestures it is usual that some muscle takes no part.
    if (classifier.gestures.size() > 3 && median(contrasts) >= usualContrast) {
        for (std::size_t channel = 0; channel < channels; ++channel) {
            if (contrasts[channel] < idleContrast) {
                measures.idleChannels.push_back(classifier.engine.channelMap[channel]);
            }
        }
    }
}

} // namespace

std::string readinessName(Readiness readiness) {
    switch (readiness) {
    case Readiness::ready:
        return Message("Ready");
    case Readiness::almost:
        return Message("Almost");
    case Readiness::notReady:
        return Message("Not yet");
    case Readiness::untested:
        break;
    }
    return Message("Not tested");
}

int wholePercent(double share) {
    const auto rounded = [](double value) { return static_cast<int>(std::lround(100 * value)); };
    for (const double threshold : {almostRecall, readyRecall, 1.0}) {
        if (share < threshold) {
            return std::min(rounded(share), rounded(threshold) - 1);
        }
    }
    return 100;
}

Message recallPercent(std::optional<double> share) {
    return percent(share ? std::optional(wholePercent(*share) / 100.0) : share);
}

int mainMistake(const std::vector<double>& takenFor, int own) {
    std::vector<double> others = takenFor;
    others[at(own)] = -1;
    return static_cast<int>(std::ranges::max_element(others) - others.begin());
}

std::vector<GestureMeasures> readinessOf(const Model& model) {
    const Evaluation evaluation = model.ownEvaluation();
    std::vector<GestureMeasures> gestures;
    for (int gesture = 0; gesture < std::ssize(evaluation.gestures); ++gesture) {
        GestureMeasures own{
            recognitionOf(evaluation, gesture, [gesture](const Repetition& one) { return one.gesture == gesture; })};
        if (own.recall && evaluation.hasCommands && isHeldOut(evaluation.split)) {
            const bool ready =
                gesture == model.classifier->restIndex() ? own.wrong <= mostMovementAtRest : *own.recall >= readyRecall;
            own.readiness = ready                         ? Readiness::ready
                            : *own.recall >= almostRecall ? Readiness::almost
                                                          : Readiness::notReady;
        }
        gestures.push_back(std::move(own));
    }
    return gestures;
}

Measures measuresOf(const Model& model) {
    const Evaluation evaluation = model.ownEvaluation();
    Measures measures{readinessOf(model)};
    for (const Repetition& repetition : model.classifier->examples.repetitions) {
        measures.repetitions.push_back(
            {recognitionOf(evaluation, repetition.gesture, [&](const Repetition& one) { return one == repetition; }),
             repetition});
        measures.gestures[at(repetition.gesture)].repetitions += repetition.learnt ? 1 : 0;
    }
    measureDistances(model, measures);
    measureLevels(model, measures);
    return measures;
}

} // namespace flexor
