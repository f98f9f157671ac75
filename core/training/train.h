// From recordings to a model, and a model's figures on other recordings. Any thread; these take seconds, not moments.
#pragma once

#include "core/model/model.h"
#include "core/training/dataset.h"

namespace flexor {

struct TrainOptions {
    Subset subset{};
    Split split = Split::repetitions;
    std::shared_ptr<const Model> earlier{}; ///< the control settings that the user changed in it are kept
};

/// Cross-validates, then fits on everything. The model's notes say what was adapted or left out.
Model trainModel(std::span<const Recording> recordings, const Pipeline& pipeline, const TrainOptions& options = {},
                 const Progress& progress = {});

/// The recordings' windows, through the model's own filter and features.
Dataset datasetFor(const Classifier& classifier, std::span<const Recording> recordings, const Progress& progress = {});

struct Assessment {
    Evaluation evaluation{};
    Notes notes{};
    Table repetitionLevels{};                ///< each channel's mean level in each of the evaluation's repetitions
    std::optional<Message> levelWarning{};   ///< also among the notes
    std::vector<std::string> deadChannels{}; ///< the names of flat channels that the model relies on
    Notes polarityWarnings{};                ///< one for each reversed electrode; also among the notes
};

/// Runs the controller over the recordings' samples, exactly as `predict` does.
Assessment evaluateModel(const Model& model, std::span<const Recording> recordings, const Progress& progress = {});

} // namespace flexor
