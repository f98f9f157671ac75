// Fits a pipeline to some windows of a dataset, and cross-validates it. Any thread.
#pragma once

#include "core/model/evaluation.h"

namespace flexor {

/// Rows of a dataset.
struct Fold {
    std::vector<int> train{};
    std::vector<int> test{};
};

/// The rows that the segmentation chose.
std::vector<int> trainingRows(const Dataset& dataset);

/// The rows with all of the dataset's columns.
TrainingSet trainingSetOf(const Dataset& dataset, std::vector<int> rows);

/// Two to five folds; none if nothing can be held out. A gesture with one repetition is never tested. Folds depend on
/// the spans alone, so every pipeline gets the same.
std::vector<Fold> makeFolds(const Dataset& dataset, Split split);

/// Fits gate, scaling, projection and classifier. `set` comes from trainingSetOf(); `pipeline` is completed().
CompiledPipeline fitPipeline(const Dataset& dataset, const Pipeline& pipeline, TrainingSet set,
                             const FitContext& context);

/// Scores rows with the engine's own code, and adds the outcomes.
void scoreRows(const Dataset& dataset, const CompiledPipeline& compiled, std::span<const int> rows, int fold,
               Evaluation& evaluation);

/// Fits everything inside each fold, on all cores. `split` only says what the folds are.
Evaluation crossValidate(const Dataset& dataset, const Pipeline& pipeline, std::span<const Fold> folds, Split split,
                         const Progress& progress = {}, ScatterCache* cache = nullptr);

} // namespace flexor
