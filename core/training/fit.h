// Fits a pipeline to some windows of a dataset. Any thread.
#pragma once

#include "core/model/classifier.h"
#include "core/training/folds.h"

namespace flexor {

/// Fits gate, scaling, projection and classifier. `set` comes from trainingSetOf(); `pipeline` is completed().
CompiledPipeline fitPipeline(const Dataset& dataset, const Pipeline& pipeline, TrainingSet set,
                             const FitContext& context);

/// Fits the classifier's pipeline to `set`, and sets all that follows from it but the limits and settings.
void fitClassifier(Classifier& classifier, const Dataset& dataset, const TrainingSet& set, const Progress& progress);

} // namespace flexor
