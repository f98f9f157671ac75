// The coach's plain sentences about a model, each with what can be done about it. Any thread.
#pragma once

#include "core/coach/measures.h"

namespace flexor {

enum class RemedyKind { recordAgain, recordMore, leaveOutRepetition, leaveOutChannel, keepGestures };

struct Remedy {
    RemedyKind kind = RemedyKind::recordAgain;
    std::string label{};                 ///< for its button
    std::vector<std::string> gestures{}; ///< to record, or to keep
    Repetition repetition{};
    int channel = -1; ///< as a place in the input
};

enum class Finding {
    ready,
    untested,
    faultyChannel,
    unsteadyChannel,
    idleChannel,
    oddRepetition,
    confusion,
    smallerSet
};

struct Advice {
    Finding finding = Finding::ready;
    std::string text{};
    std::vector<Remedy> remedies{};
};

/// What works first, then causes before their effects. `names` are those of the model's gestures.
std::vector<Advice> adviceOn(const Model& model, const Measures& measures, std::span<const std::string> names);

/// "Hand open, repetition 3", with the session's number if the model has several.
std::string repetitionName(const Model& model, const Repetition& repetition, std::span<const std::string> names);

/// The method, delay, channels and signal, each as a name and a value.
std::vector<std::pair<Message, std::string>> factsOf(const Model& model);

/// What the headline accuracy was measured on, in a sentence.
std::string accuracyBasis(const Model& model);

} // namespace flexor
