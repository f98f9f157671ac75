// Runs several pipelines on the same folds, and says which is best and what each costs. Any thread; takes seconds.
#pragma once

#include "core/compare/statistics.h"
#include "core/training/folds.h"

namespace flexor {

struct CompareOptions {
    Subset subset{};
    /// Beyond cross-validation: `otherSessions` tests on the last recording, and `trainingData` on what was learnt.
    Split split = Split::repetitions;
};

struct DeviceCost {
    double delayMs = 0;     ///< window, vote and computing
    double computingMs = 0; ///< of one step, on this computer
    bool longDelay = false; ///< above 300 ms
    std::size_t flashBytes = 0;
    std::size_t ramBytes = 0;
};

/// One pipeline on one choice of channels.
struct Candidate {
    std::string label{};
    Pipeline pipeline{};
    std::vector<int> channels{}; ///< counted from 0; empty for those of the subset
    std::string series{};        ///< in a study, the curve that it belongs to
    double x = 0;                ///< and its place along that curve

    std::string refusal{}; ///< why there are no figures; empty if there are
    Notes notes{};
    double accuracy = 0;      ///< balanced, of each window's own decision
    double votedAccuracy = 0; ///< after the pipeline's vote, within each repetition
    std::vector<double> foldAccuracies{};
    std::optional<double> pAgainstBest{}; ///< of the paired t-test over the folds
    std::optional<DeviceCost> cost{};     ///< studies leave it out

    bool ran() const { return refusal.empty(); }
    double spread() const { return standardDeviation(foldAccuracies); }
};

struct Comparison {
    std::string subject{}; ///< what the candidates differ in: a heading for their labels
    bool curves = false;   ///< `x` is a number to plot against, which `subject` names
    Split split = Split::none;
    std::vector<Candidate> candidates{};
    std::size_t best = 0;
    std::optional<Significance> anova{};
    Notes notes{};
    bool alternatives = true; ///< the candidates are choices, rather than one choice at several times
};

/// Best first, the refused last. Throws if the recordings suit none of the pipelines.
Comparison comparePipelines(std::span<const Recording> recordings, std::span<const Pipeline> pipelines,
                            const CompareOptions& options = {}, const Progress& progress = {});

/// One or two sentences: which is best, and whether its lead is more than chance.
std::string verdictOf(const Comparison& comparison);

/// "best", "worse (p = 0.01)" and so on, for a table.
std::string standingOf(const Comparison& comparison, std::size_t candidate);

Json comparisonToJson(const Comparison& comparison);

} // namespace flexor
