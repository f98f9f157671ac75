// What a subject's next model is to be trained on. Any thread. Sessions are never changed.
#pragma once

#include "core/coach/advice.h"
#include "core/training/dataset.h"

#include <set>

namespace flexor {

struct TrainingSelection {
    std::vector<std::filesystem::path> sessions{}; ///< oldest first
    std::set<std::string> excludedGestures{};
    std::set<int> excludedChannels{};
    // Repetitions go by their session and first sample.
    std::set<std::pair<std::filesystem::path, SampleIndex>> excludedRepetitions{}; ///< replaced by newer ones
    std::set<std::pair<std::filesystem::path, SampleIndex>> unlearntRepetitions{}; ///< still tested on
    bool operator==(const TrainingSelection&) const = default;
};

/// An entry for each of the model's sources, known by its samples whatever its name. A missing one has no path.
std::vector<SessionSummary> findSources(const Model& model, std::span<const std::filesystem::path> candidates,
                                        const Progress& progress = {});

/// The selection that gave the model, as far as its sources were found.
TrainingSelection selectionOf(const Model& model, std::span<const SessionSummary> sources);

/// With what the remedy leaves out. For recordAgain that is the gestures' repetitions so far.
TrainingSelection withRemedy(TrainingSelection selection, const Remedy& remedy,
                             std::span<const SessionSummary> sources);

/// With these channels alone, counted from 0.
TrainingSelection withChannels(TrainingSelection selection, std::span<const int> channels,
                               std::span<const SessionSummary> sessions);

struct SelectedData {
    std::vector<Recording> recordings{}; ///< with the repetitions that are left out marked as excluded
    Subset subset{};
};

/// What training and comparisons both start from. The recordings are named by their time, as the window lists them.
/// Throws if the selection keeps no repetition or no channel.
SelectedData openSelection(const TrainingSelection& selection);

} // namespace flexor
