// How well a model did on windows that it was not fitted to. Any thread.
#pragma once

#include "core/base/message.h"
#include "core/model/control.h"
#include "core/model/repetition.h"

#include <functional>
#include <optional>

namespace flexor {

enum class Split {
    none,          ///< nothing could be held out
    repetitions,   ///< cross-validation over whole repetitions
    sessions,      ///< cross-validation over whole recordings
    randomWindows, ///< as many papers do; optimistic, because neighbouring windows are near copies
    otherSessions, ///< a finished model on recordings that it did not come from
    trainingData,  ///< a finished model on a recording that it came from; optimistic
    conditions,    ///< cross-validation over what the protocol varied, such as the arm's position
};

std::string_view splitId(Split split);

/// Throws a UsageError for an unknown id.
Split splitFromId(std::string_view id);

/// Whether what was tested was new to the model.
bool isHeldOut(Split split);

/// "held-out repetitions", for a sentence or a label.
Message describe(Split split);

struct Prediction {
    int repetition = 0; ///< index into the repetitions
    SampleIndex end = 0;
    int predicted = 0; ///< the window's own decision: no vote and no rejection
    int fold = 0;
    int command = 0; ///< what the hand was told; runtime::noGesture is rest in a model without that gesture
    bool operator==(const Prediction&) const = default;
};

/// What the hand was told, as shares of the time. For several gestures, each counts the same.
struct CommandRates {
    double right = 0;
    double wrong = 0;                     ///< it moved, and not as asked
    std::optional<double> movingAtRest{}; ///< empty unless rest was tested
    /// The part of `wrong` in which one of two joints moved as asked. Empty in a model without pairs.
    std::optional<double> oneJointRight{};
    bool operator==(const CommandRates&) const = default;

    /// It stayed still, though a movement was asked for.
    double still() const { return std::max(0.0, 1 - right - wrong); }
    /// For ranking models: a wrong movement is twice as bad as none.
    double merit() const { return right - wrong; }
};

/// "right 92 %, no movement 7 %, wrong movement 1 %", and the other figures.
Message describe(const CommandRates& rates);

/// A sentence on `oneJointRight`.
Message describeJoints(const CommandRates& rates);

/// A harder test than the main one: on whole sessions or conditions that were not learnt from.
struct Transfer {
    Split split = Split::sessions;
    CommandRates rates{};
    bool operator==(const Transfer&) const = default;
};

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
    bool hasCommands = true; ///< false from a file of version 1, where each `command` only repeats the decision
    std::vector<Transfer> transfers{};
    bool operator==(const Evaluation&) const = default;

    int truthOf(const Prediction& prediction) const { return repetitions[at(prediction.repetition)].gesture; }

    /// Over the repetitions that are `wanted`, or over all. Empty if none of them was tested.
    std::optional<CommandRates> commandRates(const std::function<bool(const Repetition&)>& wanted = {}) const;

    // The rest is about the windows' own decisions.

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

/// As docs/command-line.md lists the keys.
Json evaluationToJson(const Evaluation& evaluation);

} // namespace flexor
