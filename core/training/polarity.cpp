#include "core/training/polarity.h"

#include "core/runtime/self_check.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

/// A channel is reversed if its signed features and the reference's make an angle whose cosine is below this.
constexpr double reversedCosine = -0.5;

/// Patterns that stand out by less, in squared standard deviations for each gesture, could be chance.
constexpr double faintestPattern = 1;

struct SignedColumn {
    std::size_t index;
    std::size_t first;
    std::size_t second; ///< the same as `first`, unless it describes a pair of channels

    bool comesFrom(std::size_t channel) const { return first == channel || second == channel; }
};

std::vector<SignedColumn> signedColumnsOf(const Dataset& dataset) {
    const std::vector<bool> isSigned = signedFeatures(dataset.engine, dataset.columns);
    std::vector<SignedColumn> columns;
    for (const int index : dataset.usedColumns) {
        if (const auto [first, second] = sourcesOf(dataset.columns[at(index)]); isSigned[at(index)] && first >= 0) {
            columns.push_back({at(index), at(first), at(second)});
        }
    }
    return columns;
}

/// Each gesture's means of the signed columns, and their variances within a gesture.
struct Pattern {
    Table means;
    std::vector<bool> hasGesture;
    std::vector<float> variances;
};

Pattern patternOf(const Dataset& dataset, std::span<const SignedColumn> columns, int recording) {
    const std::size_t gestures = dataset.gestures.size();
    Pattern pattern{{columns.size(), std::vector<float>(gestures * columns.size())},
                    std::vector<bool>(gestures),
                    std::vector<float>(columns.size())};
    std::vector<float> counts(gestures);
    float total = 0;
    for (std::size_t window = 0; window < dataset.windows.size(); ++window) {
        if (!dataset.windows[window].trains || dataset.repetitionOf(window).recording != recording) {
            continue;
        }
        const auto gesture = at(dataset.gestureOf(window));
        const auto means = pattern.means.row(gesture);
        pattern.hasGesture[gesture] = true;
        const float share = 1 / ++counts[gesture];
        ++total;
        for (std::size_t column = 0; column < columns.size(); ++column) {
            const float offset = dataset.features.row(window)[columns[column].index] - means[column];
            means[column] += share * offset;
            pattern.variances[column] += (1 - share) * offset * offset;
        }
    }
    std::ranges::for_each(pattern.variances, [total](float& sum) { sum /= std::max(total, 1.0F); });
    return pattern;
}

Pattern patternOf(const Moments& moments, std::span<const SignedColumn> columns) {
    Pattern pattern{{columns.size()}, std::vector<bool>(moments.means.rows(), true), {}};
    for (std::size_t gesture = 0; gesture < moments.means.rows(); ++gesture) {
        pattern.means.append(
            mapped(columns, [&](const auto& column) { return moments.means.row(gesture)[column.index]; }));
    }
    pattern.variances =
        mapped(columns, [&](const auto& column) { return moments.within.row(column.index)[column.index]; });
    return pattern;
}

/// Of the two patterns' columns that come from one channel; 0 if either is too faint to tell.
double cosineAt(std::size_t channel, std::span<const SignedColumn> columns, const Pattern& one, const Pattern& other) {
    double product = 0;
    double oneSquares = 0;
    double otherSquares = 0;
    double faintest = 0;
    for (std::size_t gesture = 0; gesture < one.hasGesture.size(); ++gesture) {
        if (!one.hasGesture[gesture] || !other.hasGesture[gesture]) {
            continue;
        }
        faintest += faintestPattern;
        for (std::size_t column = 0; column < columns.size(); ++column) {
            const double variance = (one.variances[column] + other.variances[column]) / 2;
            if (columns[column].comesFrom(channel) && variance > 0) {
                const double first = one.means.row(gesture)[column];
                const double second = other.means.row(gesture)[column];
                product += first * second / variance;
                oneSquares += first * first / variance;
                otherSquares += second * second / variance;
            }
        }
    }
    return std::min(oneSquares, otherSquares) > faintest ? product / std::sqrt(oneSquares * otherSquares) : 0;
}

/// One at a time, the clearest first: a reversed channel also lowers the cosines of its neighbours.
std::set<std::size_t> reversedAgainst(const Pattern& reference, Pattern pattern, std::span<const SignedColumn> columns,
                                      std::size_t channels) {
    std::set<std::size_t> reversed;
    for (std::size_t turn = 0; turn < 2 * channels; ++turn) {
        std::vector<double> cosines;
        for (std::size_t channel = 0; channel < channels; ++channel) {
            cosines.push_back(cosineAt(channel, columns, pattern, reference));
        }
        const auto worst = static_cast<std::size_t>(std::ranges::min_element(cosines) - cosines.begin());
        if (cosines[worst] > reversedCosine) {
            break;
        }
        if (reversed.erase(worst) == 0) {
            reversed.insert(worst);
        }
        for (std::size_t index = 0; index < pattern.means.values.size(); ++index) {
            pattern.means.values[index] *= columns[index % columns.size()].comesFrom(worst) ? -1.0F : 1.0F;
        }
    }
    return reversed;
}

void reverseChannel(Dataset& dataset, std::span<const SignedColumn> columns, int recording, std::size_t channel) {
    for (std::size_t window = 0; window < dataset.windows.size(); ++window) {
        if (dataset.repetitionOf(window).recording != recording) {
            continue;
        }
        for (const SignedColumn& column : columns) {
            dataset.features.row(window)[column.index] *= column.comesFrom(channel) ? -1.0F : 1.0F;
        }
    }
}

int lastRecordingOf(const Dataset& dataset) {
    return std::ranges::max(dataset.repetitions, {}, &Repetition::recording).recording;
}

} // namespace

// A feature of one channel is signed if it changes sign with the whole signal, which is tried. One of a pair does not,
// since both signs turn, but it is signed by its nature.
std::vector<bool> signedFeatures(const CompiledPipeline& engine, std::span<const FeatureColumn> columns) {
    PipelineRunner runner(engine);
    const auto featuresAt = [&](float amplitude) {
        const std::vector<float> amplitudes(at(engine.inputChannels), amplitude);
        std::vector<float> sample(amplitudes.size());
        const float* values =
            runtime::testFeatures(runner.engine(), runner.program(), amplitudes.data(), sample.data());
        return std::vector(values, values + columns.size());
    };
    const std::vector<float> plain = featuresAt(1);
    const std::vector<float> negated = featuresAt(-1);
    std::vector<bool> isSigned;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const auto [first, second] = sourcesOf(columns[index]);
        const bool turns = std::abs(plain[index] + negated[index]) < 1e-3F * std::abs(plain[index]);
        isSigned.push_back(first >= 0 && engine.isEnvelope[at(first)] == 0 && (first != second || turns));
    }
    return isSigned;
}

std::vector<std::vector<int>> alignPolarity(Dataset& dataset) {
    const int last = lastRecordingOf(dataset);
    std::vector<std::vector<int>> reversed(at(last + 1));
    if (last > 0) {
        const std::vector<SignedColumn> columns = signedColumnsOf(dataset);
        const Pattern reference = patternOf(dataset, columns, last);
        for (int recording = 0; recording < last; ++recording) {
            for (const std::size_t channel :
                 reversedAgainst(reference, patternOf(dataset, columns, recording), columns, dataset.levels.columns)) {
                reverseChannel(dataset, columns, recording, channel);
                reversed[at(recording)].push_back(dataset.engine.channelMap[channel]);
            }
        }
    }
    return reversed;
}

std::set<int> reversedChannels(const Dataset& dataset, const Classifier& classifier) {
    const std::vector<SignedColumn> columns = signedColumnsOf(dataset);
    const Pattern reference = patternOf(classifier.moments, columns);
    std::set<int> reversed;
    for (int recording = 0; recording <= lastRecordingOf(dataset); ++recording) {
        for (const std::size_t channel :
             reversedAgainst(reference, patternOf(dataset, columns, recording), columns, dataset.levels.columns)) {
            reversed.insert(dataset.engine.channelMap[channel]);
        }
    }
    return reversed;
}

} // namespace flexor
