#include "core/compare/compare.h"

#include "core/base/message.h"
#include "core/base/quantile.h"
#include "core/compare/candidates.h"
#include "core/export/footprint.h"
#include "core/model/delay.h"
#include "core/training/fit_control.h"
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
    const SampleIndex length =
        model.classifier->engine.windowSamples + timedSteps * model.classifier->engine.stepSamples;
    const auto values = recordings[at(repetition.recording)].read(repetition.start,
                                                                  std::min(repetition.end, repetition.start + length));
    PipelineRunner runner(model.classifier->engine);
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

/// The size and the speed depend on what was learnt, so this fits the model that adopting the candidate would give.
DeviceCost costOf(Candidate& candidate, const Dataset& dataset, const Evaluation& evaluation,
                  std::span<const Recording> recordings, const Progress& progress) {
    Classifier classifier{candidate.pipeline};
    fitClassifier(classifier, dataset, trainingSetOf(dataset, trainingRows(dataset)), progress);
    candidate.notes.insert(candidate.notes.end(), classifier.notes.begin(), classifier.notes.end());
    classifier.limits = fitLimits(classifier, dataset, trainingRows(dataset));
    const ControlSettings settings = fitSettings(classifier, evaluation);
    const Model model{sealed(std::move(classifier)), settings};
    const Delay delay = delayOf(model, computingMsOf(model, dataset, recordings));
    const Footprint footprint = footprintOf(model);
    return {delay.totalMs(), delay.computingMs, delay.isLong(), footprint.flashBytes(), footprint.ramBytes()};
}

std::string describeP(double p) {
    return p < 0.001 ? "p < 0.001" : "p = " + formatFixed(p, 3);
}

Json candidateToJson(const Candidate& candidate) {
    Json json;
    json["id"] = candidate.pipeline.id;
    json["label"] = candidate.label;
    json["series"] = candidate.series;
    json["x"] = candidate.x;
    json["channels"] = Json::array();
    for (const int channel : candidate.channels) {
        json["channels"].push_back(channel + 1);
    }
    json["pipeline"] = pipelineToJson(candidate.pipeline);
    json["notes"] = textsOf(candidate.notes);
    json["error"] = candidate.ran() ? Json() : Json(candidate.refusal);
    json["balanced_accuracy"] = candidate.ran() ? Json(candidate.accuracy) : Json();
    json["voted_accuracy"] = candidate.ran() ? Json(candidate.votedAccuracy) : Json();
    json["fold_accuracy"] = candidate.foldAccuracies;
    json["spread"] = candidate.foldAccuracies.size() > 1 ? Json(candidate.spread()) : Json();
    json["p_against_best"] = candidate.pAgainstBest ? Json(*candidate.pAgainstBest) : Json();
    if (candidate.cost) {
        json["delay_ms"] = candidate.cost->delayMs;
        json["computing_ms"] = candidate.cost->computingMs;
        json["long_delay"] = candidate.cost->longDelay;
        json["flash_bytes"] = candidate.cost->flashBytes;
        json["ram_bytes"] = candidate.cost->ramBytes;
    }
    return json;
}

} // namespace

Comparison comparePipelines(std::span<const Recording> recordings, std::span<const Pipeline> pipelines,
                            const CompareOptions& options, const Progress& progress) {
    Comparison comparison = beginComparison(Message("Method"), recordings, options);
    for (const auto& pipeline : pipelines) {
        comparison.candidates.push_back({Message(pipeline.name), pipeline});
    }
    const auto work = [&](Candidate& candidate, const Progress& own) {
        const Dataset dataset = datasetOf(candidate, recordings, options, own.stage(0, 0.4));
        auto evaluation =
            measure(candidate, dataset, foldsOf(dataset, options.split), options.split, own.stage(0.4, 0.85));
        candidate.cost = costOf(candidate, dataset, evaluation, recordings, own.stage(0.85, 1));
    };
    runCandidates(comparison.candidates, work, progress.stage(0, 1, Message("Comparing the methods")));
    std::ranges::stable_sort(comparison.candidates, std::greater(),
                             [](const Candidate& candidate) { return candidate.ran() ? candidate.accuracy : -1; });
    conclude(comparison);
    return comparison;
}

std::string verdictOf(const Comparison& comparison) {
    const Candidate& best = comparison.candidates[comparison.best];
    if (!comparison.alternatives) {
        const auto worst = std::ranges::min_element(comparison.candidates, {}, [](const Candidate& candidate) {
            return candidate.ran() ? candidate.accuracy : 2;
        });
        const std::string low = percent(worst->accuracy, 1);
        const std::string high = percent(best.accuracy, 1);
        return low == high
                   ? Message("Without recalibration, a model got %1 in a later session.").with(high)
                   : Message("Without recalibration, a model got from %1 to %2 in a later session.").with(low, high);
    }
    std::vector<std::string> sentences = {
        Message("Best: %1, with %2 on %3.").with(best.label, percent(best.accuracy, 1), describe(comparison.split))};
    if (comparison.anova) {
        const auto close = std::ranges::count_if(comparison.candidates, [](const Candidate& candidate) {
            return candidate.pAgainstBest.value_or(0) >= significantP;
        });
        sentences.push_back(
            close == 0 ? Message("It is clearly ahead of the others.")
                       : Message("There is too little data to be sure of its lead over %1 of the others.").with(close));
        sentences.push_back(
            Message("Test of any difference among them (ANOVA): %1.").with(describeP(comparison.anova->p)));
    }
    if (best.cost && best.cost->longDelay) {
        sentences.push_back(Message("Its delay of %1 ms will feel slow.").with(formatFixed(best.cost->delayMs, 0)));
    }
    return join(sentences, " ");
}

std::string standingOf(const Comparison& comparison, std::size_t candidate) {
    const auto p = comparison.candidates[candidate].pAgainstBest;
    if (candidate == comparison.best) {
        return Message("best");
    }
    if (!p) {
        return {};
    }
    return (*p < significantP ? Message("worse (%1)") : Message("unclear (%1)")).with(describeP(*p));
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
    json["notes"] = textsOf(comparison.notes);
    for (const auto& candidate : comparison.candidates) {
        json["results"].push_back(candidateToJson(candidate));
    }
    return json;
}

} // namespace flexor
