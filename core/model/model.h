// A model is three values: a classifier, the control settings that it runs with, and an evaluation. Any thread.
#pragma once

#include "core/model/classifier.h"
#include "core/model/evaluation.h"

namespace flexor {

struct Model {
    std::shared_ptr<const Classifier> classifier{}; ///< never null
    ControlSettings settings{};                     ///< the user may change these
    Evaluation evaluation{};                        ///< after a recalibration, that of the classifier before

    /// `evaluation` if it measured this classifier, and else one in which nothing is tested.
    Evaluation ownEvaluation() const;

    /// What the hand was told on data that this classifier had not learnt from; empty if that was never measured.
    std::optional<CommandRates> heldOutCommands() const;

    /// Whether the user has since changed a setting on which the evaluation's commands depend.
    bool settingsChangedSinceTest() const;

    bool operator==(const Model& other) const {
        return *classifier == *other.classifier && settings == other.settings && evaluation == other.evaluation;
    }
};

/// A new classifier's `trained` settings, but for those that the user had changed in the earlier model.
/// Thresholds are never kept: they were dragged to suit the earlier gains.
ControlSettings withUsersChanges(ControlSettings trained, const Model& earlier);

/// By rename. Replaces an older model, but never a file of another kind, such as a recording.
void saveModel(const Model& model, const std::filesystem::path& path);

/// Throws at once what saveModel() would throw about the path.
void requireModelPath(const std::filesystem::path& path);

/// Checks every size and index. A damaged, foreign or newer file is refused by name.
Model loadModel(const std::filesystem::path& path);

/// What `train --json` and `info --json` print.
Json modelToJson(const Model& model);

} // namespace flexor
