#include "core/compare/trials.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/control/delay.h"
#include "core/training/likeness.h"
#include "core/training/moments.h"

#include <algorithm>
#include <thread>

namespace flexor {
namespace {

/// The vote is centred on each window, as the papers score it; live, that is a delay.
double votedAccuracyOf(Evaluation evaluation, int vote) {
    const std::vector<Outcome> own = evaluation.outcomes;
    const auto reach = static_cast<std::size_t>(vote / 2);
    std::vector<int> votes(evaluation.gestures.size());
    for (std::size_t index = 0; index < own.size(); ++index) {
        std::ranges::fill(votes, 0);
        for (std::size_t other = index - std::min(index, reach); other <= index + reach && other < own.size();
             ++other) {
            if (own[other].repetition == own[index].repetition && own[other].fold == own[index].fold) {
                votes[static_cast<std::size_t>(own[other].predicted)] += 2;
            }
        }
        ++votes[static_cast<std::size_t>(own[index].predicted)];
        evaluation.outcomes[index].predicted = static_cast<int>(std::ranges::max_element(votes) - votes.begin());
    }
    return evaluation.balancedAccuracy().value_or(0);
}

/// A note that all trials share is about the recordings, and is said once.
void gatherCommonNotes(Comparison& comparison) {
    for (const auto& note : Notes(comparison.trials[comparison.best].notes)) {
        if (std::ranges::all_of(comparison.trials, [&](const Trial& trial) {
                return !trial.ran() || std::ranges::count(trial.notes, note) > 0;
            })) {
            comparison.notes.push_back(note);
            std::ranges::for_each(comparison.trials, [&](Trial& trial) { std::erase(trial.notes, note); });
        }
    }
}

} // namespace

Comparison beginComparison(std::string subject, std::span<const Recording> recordings, const CompareOptions& options) {
    if (options.split == Split::none) {
        throw UsageError(Text::tr("A comparison needs something to test on. Choose another split."));
    }
    requireDistinct(recordings);
    Comparison comparison{std::move(subject), false, options.split};
    if (std::ranges::any_of(recordings, [](const Recording& recording) { return recording.info.simulated; })) {
        comparison.notes.push_back(Text::tr("These figures come from simulated data, and say nothing about a person."));
    }
    return comparison;
}

void runTrials(std::span<Trial> trials, const std::function<void(Trial&, const Progress&)>& work,
               const Progress& progress) {
    const auto attempt = [&work](Trial& trial, const Progress& own) {
        try {
            work(trial, own);
        } catch (const Cancelled&) {
            throw;
        } catch (const UsageError&) {
            throw;
        } catch (const Error& error) {
            trial.refusal = error.what();
        }
    };
    // A few trials do better one after another, each spreading its own folds over the cores.
    if (trials.size() >= std::min(4U, std::thread::hardware_concurrency())) {
        progress.report(0);
        parallelFor(
            trials.size(), [&](std::size_t index) { attempt(trials[index], progress.silent()); }, progress);
        return;
    }
    const auto count = static_cast<double>(trials.size());
    double done = 0;
    for (auto& trial : trials) {
        attempt(trial, progress.stage(done / count, (done + 1) / count));
        ++done;
    }
}

Dataset datasetOf(Trial& trial, std::span<const Recording> recordings, const CompareOptions& options,
                  const Progress& progress) {
    Selection selection = options.selection;
    selection.channels = trial.channels.empty() ? selection.channels : trial.channels;
    trial.pipeline = completed(trial.pipeline);
    Dataset dataset = extractDataset(recordings, trial.pipeline, selection, progress);
    trial.notes = dataset.notes;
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
                        ? Text::tr("Nothing can be held out: that takes at least two sessions with the same gestures.")
                        : Text::tr("Nothing can be held out: that takes at least two repetitions of each gesture."));
    }
    return folds;
}

Evaluation measure(Trial& trial, const Dataset& dataset, std::span<const Fold> folds, Split split,
                   const Progress& progress) {
    ScatterCache cache(trainingSetOf(dataset, trainingRows(dataset)));
    Evaluation evaluation = crossValidate(dataset, trial.pipeline, folds, split, progress, &cache);
    if (evaluation.outcomes.empty()) {
        throw Error(Text::tr("The session to test on has none of the gestures."));
    }
    trial.accuracy = evaluation.balancedAccuracy().value_or(0);
    trial.votedAccuracy = votedAccuracyOf(evaluation, voteOf(trial.pipeline));
    trial.foldAccuracies = evaluation.foldAccuracies();
    return evaluation;
}

void conclude(Comparison& comparison) {
    auto& trials = comparison.trials;
    const auto best =
        std::ranges::max_element(trials, {}, [](const Trial& trial) { return trial.ran() ? trial.accuracy : -1; });
    if (best == trials.end()) {
        throw UsageError(Text::tr("There is nothing to compare."));
    }
    if (!best->ran()) {
        throw Error(best->refusal);
    }
    comparison.best = static_cast<std::size_t>(best - trials.begin());
    std::vector<std::vector<double>> groups;
    for (auto& trial : trials) {
        if (trial.ran()) {
            groups.push_back(trial.foldAccuracies);
        }
        if (const auto test = pairedTTest(trial.foldAccuracies, best->foldAccuracies); test && &trial != &*best) {
            trial.pAgainstBest = test->p;
        }
    }
    comparison.anova = analysisOfVariance(groups);
    gatherCommonNotes(comparison);
}

} // namespace flexor
