#include "core/training/cross_validation.h"

#include "core/base/parallel.h"
#include "core/model/controller.h"
#include "core/model/delay.h"
#include "core/training/fit.h"
#include "core/training/fit_control.h"

#include <algorithm>

namespace flexor {
namespace {

TrainingSet learningSetOf(const Dataset& dataset, const Fold& fold, ScatterCache* cache) {
    TrainingSet set = trainingSetOf(dataset, fold.train);
    set.cache = cache;
    return set;
}

/// Sets the commands of a fold's predictions, which are those of `rows`. A command depends on the windows before it, so
/// each repetition is followed from its first window: `restart()` is called there, then `commandFor(window)` on each.
void followRepetitions(const Dataset& dataset, std::span<const int> rows, Evaluation& evaluation, auto restart,
                       auto commandFor) {
    std::size_t next = 0;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const int repetition = dataset.windows[at(rows[index])].repetition;
        if (index == 0 || repetition != dataset.windows[at(rows[index - 1])].repetition) {
            next = static_cast<std::size_t>(
                std::ranges::lower_bound(dataset.windows, repetition, {}, &Window::repetition) -
                dataset.windows.begin());
            restart();
        }
        for (; next <= at(rows[index]); ++next) {
            evaluation.predictions[index].command = commandFor(next);
        }
    }
}

/// All of the folds' results, or all but one's.
Evaluation pooled(const Dataset& dataset, std::span<const Evaluation> folds, Split split,
                  const Evaluation* leftOut = nullptr) {
    Evaluation evaluation{
        folds.empty() ? Split::none : split, dataset.gestures, dataset.repetitions, {}, Table{dataset.gestures.size()}};
    for (const Evaluation& fold : folds) {
        if (&fold != leftOut) {
            evaluation.predictions.insert(evaluation.predictions.end(), fold.predictions.begin(),
                                          fold.predictions.end());
            evaluation.scores.append(fold.scores.values);
        }
    }
    return evaluation;
}

} // namespace

void scoreRows(const Dataset& dataset, const CompiledPipeline& compiled, std::span<const int> rows, int fold,
               Evaluation& evaluation) {
    PipelineRunner runner(compiled);
    evaluation.scores.columns = dataset.gestures.size();
    for (const int row : rows) {
        const Window& window = dataset.windows[at(row)];
        const auto decision =
            runner.engine().score(dataset.levels.row(at(row)).data(), dataset.features.row(at(row)).data());
        evaluation.predictions.push_back({window.repetition, window.end, decision.gesture, fold});
        evaluation.scores.append({decision.scores, dataset.gestures.size()});
    }
}

Evaluation crossValidate(const Dataset& dataset, const Pipeline& pipeline, std::span<const Fold> folds, Split split,
                         const Model* earlier, const Progress& progress, ScatterCache* cache) {
    std::vector<Classifier> classifiers(folds.size(), Classifier{pipeline});
    std::vector<Evaluation> results(folds.size());
    const auto fit = [&](std::size_t index) {
        Classifier& classifier = classifiers[index];
        fitClassifier(classifier, dataset, learningSetOf(dataset, folds[index], cache), progress.silent());
        classifier.limits = fitLimits(classifier, dataset, folds[index].train);
        scoreRows(dataset, classifier.engine, folds[index].test, static_cast<int>(index), results[index]);
    };
    parallelFor(folds.size(), fit, progress.stage(0, 0.9));

    // The settings come from held-out scores, so a fold takes them from the other folds.
    std::vector<ControlSettings> settings;
    for (std::size_t index = 0; index < folds.size(); ++index) {
        const auto trained = fitSettings(classifiers[index], pooled(dataset, results, split, &results[index]));
        settings.push_back(earlier != nullptr ? withUsersChanges(trained, *earlier) : trained);
    }
    const auto command = [&](std::size_t index) {
        Controller controller({sealed(std::move(classifiers[index])), settings[index]});
        followRepetitions(
            dataset, folds[index].test, results[index], [&] { controller.restart(); },
            [&](std::size_t window) {
                return controller.follow(dataset.levels.row(window), dataset.features.row(window)).gesture;
            });
    };
    parallelFor(folds.size(), command, progress.stage(0.9, 1));
    return pooled(dataset, results, split);
}

Evaluation crossValidateVote(const Dataset& dataset, const Pipeline& pipeline, std::span<const Fold> folds, Split split,
                             const Progress& progress, ScatterCache* cache) {
    const int rest = dataset.hasRest() ? 0 : runtime::noGesture;
    std::vector<Evaluation> results(folds.size());
    const auto work = [&](std::size_t index) {
        Notes notes;
        const auto compiled =
            fitPipeline(dataset, pipeline, learningSetOf(dataset, folds[index], cache), {progress.silent(), notes});
        Evaluation& result = results[index];
        scoreRows(dataset, compiled, folds[index].test, static_cast<int>(index), result);
        PipelineRunner runner(compiled);
        std::vector<std::int8_t> votes(at(voteOf(pipeline)));
        std::size_t scored = 0;
        followRepetitions(
            dataset, folds[index].test, result, [&] { std::ranges::fill(votes, rest); },
            [&](std::size_t window) {
                const int decision =
                    at(folds[index].test[scored]) == window
                        ? result.predictions[scored++].predicted
                        : runner.engine()
                              .score(dataset.levels.row(window).data(), dataset.features.row(window).data())
                              .gesture;
                votes[window % votes.size()] = static_cast<std::int8_t>(decision);
                return runtime::majorityOf(votes.data(), static_cast<std::int32_t>(votes.size()), rest);
            });
    };
    parallelFor(folds.size(), work, progress);
    return pooled(dataset, results, split);
}

} // namespace flexor
