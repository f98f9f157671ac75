// What comparisons and studies share in running their candidates. Any thread.
#pragma once

#include "core/compare/compare.h"
#include "core/training/fit.h"

namespace flexor {

/// Throws if nothing could be held out because a recording is given twice. Notes simulated data.
Comparison beginComparison(std::string subject, std::span<const Recording> recordings, const CompareOptions& options);

/// Calls `work` for each candidate, on all cores. An Error becomes that candidate's refusal.
void runCandidates(std::span<Candidate> candidates, const std::function<void(Candidate&, const Progress&)>& work,
                   const Progress& progress);

/// The candidate's windows; its notes are those of the dataset.
Dataset datasetOf(Candidate& candidate, std::span<const Recording> recordings, const CompareOptions& options,
                  const Progress& progress);

/// Learns from the recordings up to `lastLearnt`, and tests on the recording `tested`.
Fold sessionFold(const Dataset& dataset, int lastLearnt, int tested);

/// Throws if the split leaves nothing to test.
std::vector<Fold> foldsOf(const Dataset& dataset, Split split);

/// Sets the candidate's accuracies.
Evaluation measure(Candidate& candidate, const Dataset& dataset, std::span<const Fold> folds, Split split,
                   const Progress& progress);

/// Finds the best candidate and tests the others against it. Throws the first refusal if none ran.
void conclude(Comparison& comparison);

} // namespace flexor
