#include "core/compare/candidates.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/ranges.h"
#include "core/methods/moments.h"
#include "core/recording/compatibility.h"
#include "core/training/cross_validation.h"
#include "core/training/feature_design.h"

#include <thread>

namespace flexor {
namespace {

/// A note that all candidates share is about the recordings, and is said once.
void gatherCommonNotes(Comparison& comparison) {
    for (const auto& note : Notes(comparison.candidates[comparison.best].notes)) {
        if (std::ranges::all_of(comparison.candidates, [&](const Candidate& candidate) {
                return !candidate.ran() || contains(candidate.notes, note);
            })) {
            comparison.notes.push_back(note);
            std::ranges::for_each(comparison.candidates,
                                  [&](Candidate& candidate) { std::erase(candidate.notes, note); });
        }
    }
}

} // namespace

Comparison beginComparison(std::string subject, std::span<const Recording> recordings, const CompareOptions& options) {
    if (options.split == Split::none) {
        throw UsageError(Message("A comparison needs something to test on. Choose another split."));
    }
    requireDistinct(recordings);
    Comparison comparison{std::move(subject), false, options.split};
    if (std::ranges::any_of(recordings, [](const Recording& recording) { return recording.info.simulated; })) {
        comparison.notes.push_back(Message("These figures come from simulated data, and say nothing about a person."));
    }
    return comparison;
}

void runCandidates(std::span<Candidate> candidates, const std::function<void(Candidate&, const Progress&)>& work,
                   const Progress& progress) {
    const auto attempt = [&work](Candidate& candidate, const Progress& own) {
        try {
            work(candidate, own);
        } catch (const Cancelled&) {
            throw;
        } catch (const UsageError&) {
            throw;
        } catch (const Error& error) {
            candidate.refusal = error.what();
        }
    };
    // A few candidates do better one after another, each spreading its own folds over the cores.
    if (candidates.size() >= std::min(4U, std::thread::hardware_concurrency())) {
        progress.report(0);
        parallelFor(
            candidates.size(), [&](std::size_t index) { attempt(candidates[index], progress.silent()); }, progress);
        return;
    }
    const auto count = static_cast<double>(candidates.size());
    double done = 0;
    for (auto& candidate : candidates) {
        attempt(candidate, progress.stage(done / count, (done + 1) / count));
        ++done;
    }
}

Dataset datasetOf(Candidate& candidate, std::span<const Recording> recordings, const CompareOptions& options,
                  const Progress& progress) {
    Subset subset = options.subset;
    subset.channels = candidate.channels.empty() ? subset.channels : candidate.channels;
    candidate.pipeline = forRecordings(completed(candidate.pipeline), recordings, subset);
    Dataset dataset = extractDataset(recordings, candidate.pipeline, subset, progress);
    candidate.notes = dataset.notes;
    return dataset;
}

Fold sessionFold(const Dataset& dataset, int lastLearnt, int tested) {
    Fold fold;
    for (std::size_t window = 0; window < dataset.windows.size(); ++window) {
        const int recording = dataset.repetitionOf(window).recording;
        if (recording <= lastLearnt && dataset.windows[window].trains) {
            fold.train.push_back(static_cast<int>(window));
        } else if (recording == tested && dataset.windows[window].scored) {
            fold.test.push_back(static_cast<int>(window));
        }
    }
    return fold;
}

std::vector<Fold> foldsOf(const Dataset& dataset, Split split) {
    std::vector<Fold> folds;
    const int last = dataset.repetitions.back().recording;
    if (split == Split::trainingData) {
        folds = {{trainingRows(dataset), trainingRows(dataset)}};
    } else if (split != Split::otherSessions) {
        folds = makeFolds(dataset, split);
    } else if (last > 0) {
        folds = {sessionFold(dataset, last - 1, last)};
    }
    if (folds.empty()) {
        throw Error(split == Split::sessions || split == Split::otherSessions
                        ? Message("Nothing can be held out: that takes at least two sessions with the same gestures.")
                        : Message("Nothing can be held out: that takes at least two repetitions of each gesture."));
    }
    return folds;
}

Evaluation measure(Candidate& candidate, const Dataset& dataset, std::span<const Fold> folds, Split split,
                   const Progress& progress) {
    ScatterCache cache(trainingSetOf(dataset, trainingRows(dataset)));
    Evaluation evaluation = crossValidateVote(dataset, candidate.pipeline, folds, split, progress, &cache);
    if (evaluation.predictions.empty()) {
        throw Error(Message("The session to test on has none of the gestures."));
    }
    candidate.accuracy = evaluation.balancedAccuracy().value_or(0);
    candidate.votedAccuracy = evaluation.commandRates().value().right;
    candidate.foldAccuracies = evaluation.foldAccuracies();
    return evaluation;
}

void conclude(Comparison& comparison) {
    auto& candidates = comparison.candidates;
    const auto best = std::ranges::max_element(
        candidates, {}, [](const Candidate& candidate) { return candidate.ran() ? candidate.accuracy : -1; });
    if (best == candidates.end()) {
        throw UsageError(Message("There is nothing to compare."));
    }
    if (!best->ran()) {
        throw Error(best->refusal);
    }
    comparison.best = static_cast<std::size_t>(best - candidates.begin());
    std::vector<std::vector<double>> groups;
    for (auto& candidate : candidates) {
        if (candidate.ran()) {
            groups.push_back(candidate.foldAccuracies);
        }
        if (const auto test = pairedTTest(candidate.foldAccuracies, best->foldAccuracies);
            test && &candidate != &*best) {
            candidate.pAgainstBest = test->p;
        }
    }
    comparison.anova = analysisOfVariance(groups);
    gatherCommonNotes(comparison);
}

} // namespace flexor
