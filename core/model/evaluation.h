// How well a model did on windows that it was not fitted to. Any thread.
#pragma once

#include "core/model/control.h"
#include "core/model/repetition.h"

namespace flexor {

enum class Split {
    none,          ///< nothing could be held out
    repetitions,   ///< cross-validation over whole repetitions
    sessions,      ///< cross-validation over whole recordings
    randomWindows, ///< as many papers do; optimistic, because neighbouring windows are near copies
    otherSessions, ///< a finished model on recordings that it did not come from
    trainingData,  ///< a finished model on a recording that it came from; optimistic
};

std::string_view splitId(Split split);

/// Throws a UsageError for an unknown id.
Split splitFromId(std::string_view id);

/// Whether what was tested was new to the model.
bool isHeldOut(Split split);

/// "held-out repetitions", for a sentence or a label.
std::string describe(Split split);

struct Prediction {
    int repetition = 0; ///< index into the repetitions
    SampleIndex end = 0;
    int predicted = 0;
    int fold = 0;
    bool operator==(const Prediction&) const = default;
};

/// Each window's own decision: no vote and no rejection.
struct Evaluation {
    Split split = Split::none;
    std::vector<std::string> gestures{};
    std::vector<Repetition> repetitions{};
    std::vector<Prediction> predictions{}; ///< in the order of time within each fold
    Table scores{};                        ///< each prediction's probabilities
    // What was measured. Cross-validation fits the classifier's pipeline anew in each fold.
    std::string classifierId{};
    ControlSettings settings{};
    std::vector<std::string> sessions{}; ///< their fingerprints; Repetition::recording counts these
    bool operator==(const Evaluation&) const = default;

    int truthOf(const Prediction& prediction) const { return repetitions[at(prediction.repetition)].gesture; }

    /// Counts of windows: a row for each true gesture, a column for each decision.
    std::vector<std::vector<int>> confusion() const;

    /// From 0 to 1; empty for a gesture that was never tested.
    std::vector<std::optional<double>> recalls() const;

    /// The mean of the recalls; empty if nothing was tested.
    std::optional<double> balancedAccuracy() const;

    /// The balanced accuracy, unless it was measured on windows that were learnt or are near copies of those.
    std::optional<double> heldOutAccuracy() const;

    /// The balanced accuracy of each fold.
    std::vector<double> foldAccuracies() const;
};

/// `balanced_accuracy`, `gestures`, `confusion`, `recall`, `fold_accuracy`, `split`, `held_out` and `windows`.
Json evaluationToJson(const Evaluation& evaluation);

} // namespace flexor
