#include "core/training/folds.h"

#include "core/base/error.h"
#include "core/base/quantile.h"
#include "core/base/ranges.h"

#include <algorithm>
#include <random>
#include <set>

namespace flexor {
namespace {

constexpr int mostFolds = 5;
constexpr int neverHeldOut = -1;

/// Deals each gesture's units (repetitions or recordings) into runs of neighbours, one run to a fold.
/// Returns each repetition's fold. Spans of one recording with the same gesture and number stay together.
std::vector<int> dealRepetitions(const Dataset& dataset, Split split) {
    const auto unitOf = [split](const Repetition& repetition) {
        return std::pair(repetition.recording, split == Split::sessions ? 0 : repetition.number);
    };
    std::vector<std::map<std::pair<int, int>, int>> units(dataset.gestures.size());
    for (const auto& repetition : dataset.repetitions) {
        auto& own = units[at(repetition.gesture)];
        own.emplace(unitOf(repetition), static_cast<int>(own.size()));
    }
    std::vector<float> counts;
    for (const auto& own : units) {
        if (own.size() > 1) {
            counts.push_back(static_cast<float>(own.size()));
        }
    }
    const int folds = std::min(mostFolds, static_cast<int>(quantile(counts, 0.49)));
    std::vector<int> dealt;
    for (const auto& repetition : dataset.repetitions) {
        const auto& own = units[at(repetition.gesture)];
        const auto count = static_cast<int>(own.size());
        dealt.push_back(count > 1 ? own.at(unitOf(repetition)) * folds / count : neverHeldOut);
    }
    return dealt;
}

std::vector<int> foldOfEachWindow(const Dataset& dataset, Split split) {
    std::vector<int> folds;
    const auto dealt = dealRepetitions(dataset, split);
    std::mt19937 random(1);
    for (const auto& window : dataset.windows) {
        folds.push_back(split == Split::randomWindows ? static_cast<int>(random() % mostFolds)
                                                      : dealt[at(window.repetition)]);
    }
    return folds;
}

std::vector<Fold> foldsFrom(const Dataset& dataset, std::span<const int> foldOf, std::size_t fewestTested) {
    std::vector<Fold> folds;
    for (int index = 0; index < mostFolds; ++index) {
        Fold fold;
        std::set<int> learnt;
        std::set<int> tested;
        for (std::size_t window = 0; window < foldOf.size(); ++window) {
            if (foldOf[window] == index && dataset.windows[window].scored) {
                fold.test.push_back(static_cast<int>(window));
                tested.insert(dataset.gestureOf(window));
            } else if (foldOf[window] != index && dataset.windows[window].trains) {
                fold.train.push_back(static_cast<int>(window));
                learnt.insert(dataset.gestureOf(window));
            }
        }
        if (learnt.size() == dataset.gestures.size() && tested.size() >= fewestTested) {
            folds.push_back(std::move(fold));
        }
    }
    return folds;
}

} // namespace

std::vector<int> trainingRows(const Dataset& dataset) {
    std::vector<int> rows;
    for (std::size_t window = 0; window < dataset.windows.size(); ++window) {
        if (dataset.windows[window].trains) {
            rows.push_back(static_cast<int>(window));
        }
    }
    return rows;
}

TrainingSet trainingSetOf(const Dataset& dataset, std::vector<int> rows) {
    TrainingSet set{&dataset.features, std::move(rows), {}, {}, static_cast<int>(dataset.gestures.size()),
                    dataset.columns};
    set.hasRest = dataset.hasRest();
    const auto dealt = dealRepetitions(dataset, Split::repetitions);
    for (const int row : set.rows) {
        const auto window = static_cast<std::size_t>(row);
        set.gestures.push_back(dataset.gestureOf(window));
        set.groups.push_back(std::max(0, dealt[static_cast<std::size_t>(dataset.windows[window].repetition)]));
    }
    return set;
}

std::vector<Fold> makeFolds(const Dataset& dataset, Split split) {
    if (split == Split::none) {
        return {};
    }
    if (split == Split::otherSessions || split == Split::trainingData || split == Split::conditions) {
        throw UsageError(Message("Cross-validation splits by repetitions, sessions or random."));
    }
    const auto folds = foldsFrom(dataset, foldOfEachWindow(dataset, split), 1);
    // If only rest has two repetitions, cross-validation would score nothing else, and the figure would flatter.
    const bool onlyRest = std::ranges::all_of(folds, [&](const Fold& fold) {
        return std::ranges::all_of(fold.test, [&](int row) { return dataset.isRest(static_cast<std::size_t>(row)); });
    });
    return onlyRest ? std::vector<Fold>() : folds;
}

std::vector<Fold> foldsByGroup(const Dataset& dataset, std::span<const int> groups) {
    const int count = std::ranges::max(groups) + 1;
    const auto foldOf = mapped(dataset.windows, [&](const Window& window) {
        return groups[at(window.repetition)] * std::min(count, mostFolds) / count;
    });
    return foldsFrom(dataset, foldOf, dataset.gestures.size());
}

} // namespace flexor
