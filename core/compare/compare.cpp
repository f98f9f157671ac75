#include "core/compare/compare.h"

#include "core/base/quantile.h"
#include "core/base/text.h"
#include "core/compare/trials.h"
#include "core/control/delay.h"
#include "core/export/footprint.h"
#include "core/training/train.h"

#include <nlohmann/json.hpp>

#include <chrono>

namespace flexor {
namespace {

constexpr double significantP = 0.05;
constexpr SampleIndex timedSteps = 15;

/// The median over some steps of a gesture, so that a busy computer matters little.
double computingMsOf(const Model& model, const Dataset& dataset, std::span<const Recording> recordings) {
    const Repetition& repetition =
        *std::ranges::find(dataset.repetitions, std::ssize(dataset.gestures) - 1, &Repetition::gesture);
    const SampleIndex length = model.engine.windowSamples + timedSteps * model.engine.stepSamples;
    const auto values = recordings[static_cast<std::size_t>(repetition.recording)].read(
        repetition.start, std::min(repetition.end, repetition.start + length));
    Runner runner(model.engine);
    std::vector<float> times;
    auto before = std::chrono::steady_clock::now();
    runner.push(values, [&](SampleIndex /*end*/, runtime::Engine& engine) {
        engine.decide();
        const auto now = std::chrono::steady_clock::now();
        times.push_back(std::chrono::duration<float, std::milli>(now - before).count());
        before = now;
    });
    return median(times);
}

/// The size and the speed depend on what was learnt, so this fits the model that adopting the trial would give.
DeviceCost costOf(Trial& trial, const Dataset& dataset, Evaluation evaluation, std::span<const Recording> recordings,
                  const Progress& progress) {
    Model model{trial.pipeline};
    model.evaluation = std::move(evaluation);
    fitModel(model, dataset, trainingSetOf(dataset, trainingRows(dataset)), progress);
    trial.notes.insert(trial.notes.end(), model.notes.begin(), model.notes.end());
    model.control = fitControl(model, dataset);
    const Delay delay = delayOf(model, computingMsOf(model, dataset, recordings));
    const Footprint footprint = footprintOf(model);
    return {delay.totalMs(), delay.computingMs, delay.isLong(), footprint.flashBytes(), footprint.ramBytes()};
}

std::string describeP(double p) {
    return p < 0.001 ? "p < 0.001" : "p = " + formatFixed(p, 3);
}

Json trialToJson(const Trial& trial) {
    Json json;
    json["id"] = trial.pipeline.id;
    json["label"] = trial.label;
    json["series"] = trial.series;
    json["x"] = trial.x;
    json["channels"] = Json::array();
    for (const int channel : trial.channels) {
        json["channels"].push_back(channel + 1);
    }
    json["pipeline"] = pipelineToJson(trial.pipeline);
    json["notes"] = trial.notes;
    json["error"] = trial.ran() ? Json() : Json(trial.refusal);
    json["balanced_accuracy"] = trial.ran() ? Json(trial.accuracy) : Json();
    json["voted_accuracy"] = trial.ran() ? Json(trial.votedAccuracy) : Json();
    json["fold_accuracy"] = trial.foldAccuracies;
    json["spread"] = trial.foldAccuracies.size() > 1 ? Json(trial.spread()) : Json();
    json["p_against_best"] = trial.pAgainstBest ? Json(*trial.pAgainstBest) : Json();
    if (trial.cost) {
        json["delay_ms"] = trial.cost->delayMs;
        json["computing_ms"] = trial.cost->computingMs;
        json["long_delay"] = trial.cost->longDelay;
        json["flash_bytes"] = trial.cost->flashBytes;
        json["ram_bytes"] = trial.cost->ramBytes;
    }
    return json;
}

} // namespace

Comparison comparePipelines(std::span<const Recording> recordings, std::span<const Pipeline> pipelines,
                            const CompareOptions& options, const Progress& progress) {
    Comparison comparison = beginComparison(Text::tr("Method"), recordings, options);
    for (const auto& pipeline : pipelines) {
        comparison.trials.push_back({pipeline.name, pipeline});
    }
    const auto work = [&](Trial& trial, const Progress& own) {
        const Dataset dataset = datasetOf(trial, recordings, options, own.stage(0, 0.4));
        auto evaluation = measure(trial, dataset, foldsOf(dataset, options.split), options.split, own.stage(0.4, 0.85));
        trial.cost = costOf(trial, dataset, std::move(evaluation), recordings, own.stage(0.85, 1));
    };
    runTrials(comparison.trials, work, progress.stage(0, 1, Text::tr("Comparing the methods")));
    std::ranges::stable_sort(comparison.trials, std::greater(),
                             [](const Trial& trial) { return trial.ran() ? trial.accuracy : -1; });
    conclude(comparison);
    return comparison;
}

std::string verdictOf(const Comparison& comparison) {
    const Trial& best = comparison.trials[comparison.best];
    if (!comparison.alternatives) {
        const auto worst = std::ranges::min_element(
            comparison.trials, {}, [](const Trial& trial) { return trial.ran() ? trial.accuracy : 2; });
        const std::string low = formatFixed(100 * worst->accuracy, 1);
        const std::string high = formatFixed(100 * best.accuracy, 1);
        return low == high
                   ? Text::tr("Without recalibration, a model got %1 % in a later session.").with(high)
                   : Text::tr("Without recalibration, a model got from %1 to %2 % in a later session.").with(low, high);
    }
    std::vector<std::string> sentences = {
        Text::tr("Best: %1, with %2 % on %3.")
            .with(best.label, formatFixed(100 * best.accuracy, 1), describe(comparison.split))};
    if (comparison.anova) {
        const auto close = std::ranges::count_if(
            comparison.trials, [](const Trial& trial) { return trial.pAgainstBest.value_or(0) >= significantP; });
        sentences.push_back(
            close == 0
                ? Text::tr("It is clearly ahead of the others.")
                : Text::tr("There is too little data to be sure of its lead over %1 of the others.").with(close));
        sentences.push_back(
            Text::tr("Test of any difference among them (ANOVA): %1.").with(describeP(comparison.anova->p)));
    }
    if (best.cost && best.cost->longDelay) {
        sentences.push_back(Text::tr("Its delay of %1 ms will feel slow.").with(formatFixed(best.cost->delayMs, 0)));
    }
    return join(sentences, " ");
}

std::string standingOf(const Comparison& comparison, std::size_t trial) {
    const auto p = comparison.trials[trial].pAgainstBest;
    if (trial == comparison.best) {
        return Text::tr("best");
    }
    if (!p) {
        return {};
    }
    return (*p < significantP ? Text::tr("worse (%1)") : Text::tr("unclear (%1)")).with(describeP(*p));
}

Json comparisonToJson(const Comparison& comparison) {
    Json json;
    json["split"] = splitId(comparison.split);
    json["held_out"] = isHeldOut(comparison.split);
    json["best"] = comparison.best;
    json["anova"] = nullptr;
    if (comparison.anova) {
        json["anova"]["f"] = comparison.anova->statistic;
        json["anova"]["p"] = comparison.anova->p;
    }
    json["notes"] = comparison.notes;
    for (const auto& trial : comparison.trials) {
        json["results"].push_back(trialToJson(trial));
    }
    return json;
}

} // namespace flexor
