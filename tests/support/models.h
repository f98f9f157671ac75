// Scores models, and makes ones that training would not give.
#pragma once

#include "core/training/train.h"

namespace flexor::test {

inline double accuracyOn(const Model& model, const Recording& recording) {
    return evaluateModel(model, {&recording, 1}).evaluation.balancedAccuracy().value();
}

/// The model with a copy of its classifier, passed through `change(Classifier&)`.
Model edited(Model model, auto change) {
    Classifier classifier = model.classifier ? *model.classifier : Classifier();
    change(classifier);
    model.classifier = sealed(std::move(classifier));
    return model;
}

} // namespace flexor::test
