// Which windows are learnt from, and which are held out together. Any thread.
#pragma once

#include "core/model/evaluation.h"
#include "core/training/dataset.h"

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

/// Holds out whole groups, given as a number for each repetition. Only folds that learn and test every gesture are
/// kept.
std::vector<Fold> foldsByGroup(const Dataset& dataset, std::span<const int> groups);

} // namespace flexor
