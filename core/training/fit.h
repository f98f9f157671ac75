// Fits a pipeline to some windows of a dataset, and cross-validates it. Any thread.
#pragma once

#include "core/training/folds.h"

namespace flexor {

/// Fits gate, scaling, projection and classifier. `set` comes from trainingSetOf(); `pipeline` is completed().
CompiledPipeline fitPipeline(const Dataset& dataset, const Pipeline& pipeline, TrainingSet set,
                             const FitContext& context);

/// Scores rows with the engine's own code, and adds the predictions.
void scoreRows(const Dataset& dataset, const CompiledPipeline& compiled, std::span<const int> rows, int fold,
               Evaluation& evaluation);

/// Fits everything inside each fold, on all cores. `split` only says what the folds are.
Evaluation crossValidate(const Dataset& dataset, const Pipeline& pipeline, std::span<const Fold> folds, Split split,
                         const Progress& progress = {}, ScatterCache* cache = nullptr);

} // namespace flexor
