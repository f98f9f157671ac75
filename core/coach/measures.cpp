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

/// Turns counts into shares, and returns the one at `own`.
std::optional<double> makeShares(std::vector<double>& counts, std::size_t own) {
    const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
    if (total == 0) {
        return std::nullopt;
    }
    for (double& count : counts) {
        count /= total;
    }
    return counts[own];
}

void measurePredictions(const Model& model, Measures& measures) {
    std::vector<std::vector<double>> counts(model.evaluation.repetitions.size(),
                                            std::vector<double>(model.classifier->gestures.size()));
    for (const Prediction& prediction : model.evaluation.predictions) {
        ++counts[at(prediction.repetition)][at(prediction.predicted)];
        ++measures.gestures[at(model.evaluation.truthOf(prediction))].takenFor[at(prediction.predicted)];
    }
    for (auto& own : measures.repetitions) {
        const auto& tested = model.evaluation.repetitions;
        if (const auto found = std::ranges::find(tested, own.repetition); found != tested.end()) {
            own.takenFor = counts[static_cast<std::size_t>(found - tested.begin())];
            own.recall = makeShares(own.takenFor, at(own.repetition.gesture));
        }
    }
    for (std::size_t gesture = 0; gesture < model.classifier->gestures.size(); ++gesture) {
        GestureMeasures& own = measures.gestures[gesture];
        own.recall = makeShares(own.takenFor, gesture);
        if (own.recall) {
            own.readiness = *own.recall >= readyRecall    ? Readiness::ready
                            : *own.recall >= almostRecall ? Readiness::almost
                                                          : Readiness::notReady;
        }
    }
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

struct SetScore {
    double accuracy = 0;
    double lowest = 1;
    double shortfall = 0; ///< the recall that the gestures lack to be ready, summed
    int weakest = 0;
    int thief = 0; ///< what the weakest is most often taken for
};

/// Each window goes to the gesture with the highest score among those that are kept.
SetScore scoreOfSet(const Evaluation& evaluation, const std::vector<int>& kept) {
    const std::size_t count = evaluation.gestures.size();
    std::vector<std::vector<double>> rows(count);
    for (const int gesture : kept) {
        rows[at(gesture)].resize(count);
    }
    for (std::size_t index = 0; index < evaluation.predictions.size(); ++index) {
        const int truth = evaluation.truthOf(evaluation.predictions[index]);
        int choice = evaluation.predictions[index].predicted;
        if (rows[at(truth)].empty()) {
            continue;
        }
        if (rows[at(choice)].empty()) {
            const auto scores = evaluation.scores.row(index);
            // Scores may have underflowed to 0. A tie counts as a mistake.
            choice =
                std::ranges::max(kept, {}, [&](int other) { return std::pair(scores[at(other)], other != truth); });
        }
        ++rows[at(truth)][at(choice)];
    }
    SetScore score{.weakest = kept.front()};
    int tested = 0;
    for (const int gesture : kept) {
        if (const auto recall = makeShares(rows[at(gesture)], at(gesture))) {
            score.accuracy += (*recall - score.accuracy) / ++tested;
            score.shortfall += std::max(0.0, readyRecall - *recall);
            if (*recall < score.lowest) {
                score.lowest = *recall;
                score.weakest = gesture;
            }
        }
    }
    score.thief = std::ranges::max(
        kept, {}, [&](int other) { return other == score.weakest ? -1 : rows[at(score.weakest)][at(other)]; });
    return score;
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

Measures measuresOf(const Model& model) {
    Measures measures;
    measures.gestures.assign(model.classifier->gestures.size(),
                             {.takenFor = std::vector<double>(model.classifier->gestures.size())});
    for (const Repetition& repetition : model.classifier->examples.repetitions) {
        measures.repetitions.push_back({repetition});
        ++measures.gestures[at(repetition.gesture)].repetitions;
    }
    measurePredictions(model, measures);
    measureDistances(model, measures);
    measureLevels(model, measures);
    return measures;
}

std::optional<GestureSet> workingSet(const Evaluation& evaluation) {
    const auto recalls = evaluation.recalls();
    std::vector<int> kept;
    for (int gesture = 0; gesture < std::ssize(recalls); ++gesture) {
        if (recalls[at(gesture)] || evaluation.gestures[at(gesture)] == restGesture) {
            kept.push_back(gesture);
        }
    }
    if (kept.size() < 2) {
        return std::nullopt;
    }
    std::vector<int> dropped;
    const auto without = [&](int gesture) {
        auto fewer = kept;
        std::erase(fewer, gesture);
        return fewer;
    };
    const auto cost = [&](int gesture) {
        const SetScore score = scoreOfSet(evaluation, without(gesture));
        return std::tuple(evaluation.gestures[at(gesture)] == restGesture, score.shortfall, -score.accuracy);
    };
    for (SetScore score = scoreOfSet(evaluation, kept); score.shortfall > 0; score = scoreOfSet(evaluation, kept)) {
        if (kept.size() <= 2) {
            return std::nullopt;
        }
        dropped.push_back(cost(score.weakest) <= cost(score.thief) ? score.weakest : score.thief);
        kept = without(dropped.back());
    }
    if (kept.size() == recalls.size()) {
        return std::nullopt;
    }
    // A gesture that went early may fit again now that its rival has gone too.
    for (const int gesture : dropped) {
        kept.insert(std::ranges::lower_bound(kept, gesture), gesture);
        if (scoreOfSet(evaluation, kept).shortfall > 0) {
            kept = without(gesture);
        }
    }
    return GestureSet{kept, scoreOfSet(evaluation, kept).accuracy};
}

} // namespace flexor
