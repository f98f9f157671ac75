// Tests a pipeline on windows that it was not fitted to, with the engine's own code. Any thread; uses all cores.
#pragma once

#include "core/model/model.h"
#include "core/training/folds.h"

namespace flexor {

/// Adds each row's own decision to the evaluation. The commands are left to the caller.
void scoreRows(const Dataset& dataset, const CompiledPipeline& compiled, std::span<const int> rows, int fold,
               Evaluation& evaluation);

/// Fits the classifier and its control inside each fold, and runs the controller over the held-out repetitions.
/// `split` only says what the folds are. Settings that the user changed in `earlier`, if given, are kept.
Evaluation crossValidate(const Dataset& dataset, const Pipeline& pipeline, std::span<const Fold> folds, Split split,
                         const Model* earlier, const Progress& progress = {}, ScatterCache* cache = nullptr);

/// Quicker, for comparisons: the commands come from the engine's vote alone, without rejection.
Evaluation crossValidateVote(const Dataset& dataset, const Pipeline& pipeline, std::span<const Fold> folds, Split split,
                             const Progress& progress = {}, ScatterCache* cache = nullptr);

} // namespace flexor
