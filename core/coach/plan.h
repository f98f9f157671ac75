// What a subject's next model is to be trained on, and training it. Any thread. Sessions are never changed.
#pragma once

#include "core/coach/advice.h"
#include "core/subjects/subject_library.h"

#include <set>

namespace flexor {

/// A session's description, without the open file.
struct SessionEntry {
    std::filesystem::path path{};
    RecordingInfo info{};
    std::string problem{}; ///< why it cannot be opened, if so
    std::string title{};   ///< the protocol, or the file that it was imported from; set by describeSessions() alone

    /// Of the repetitions that are not excluded, in the order of first appearance.
    std::vector<std::string> gestures() const;
    /// Those that are not excluded.
    std::size_t repetitions() const;
};

/// All of the subject's, oldest first.
std::vector<SessionEntry> describeSessions(const SubjectLibrary& library, const std::string& code,
                                           const Progress& progress = {});

struct TrainingPlan {
    std::vector<std::filesystem::path> sessions{}; ///< oldest first
    // What is left out:
    std::set<std::string> gestures{};
    std::set<int> channels{};
    std::set<std::pair<std::filesystem::path, SampleIndex>> repetitions{}; ///< by session and first sample
    bool operator==(const TrainingPlan&) const = default;
};

/// An entry for each of the model's sources, known by its samples whatever its name. A missing one has no path.
std::vector<SessionEntry> findSources(const Model& model, std::span<const std::filesystem::path> candidates,
                                      const Progress& progress = {});

/// The plan that gave the model, as far as its sources were found.
TrainingPlan planOf(const Model& model, std::span<const SessionEntry> sources);

/// With what the remedy leaves out. For recordAgain that is the gestures' repetitions so far.
TrainingPlan withRemedy(TrainingPlan plan, const Remedy& remedy, std::span<const SessionEntry> sources);

/// With these channels alone, counted from 0.
TrainingPlan withChannels(TrainingPlan plan, std::span<const int> channels, std::span<const SessionEntry> sessions);

struct PlannedData {
    std::vector<Recording> recordings{}; ///< with the repetitions that are left out marked as excluded
    Selection selection{};
};

/// What training and comparisons both start from. Throws if the plan keeps no repetition or no channel.
PlannedData openPlan(const TrainingPlan& plan);

Model trainPlan(const TrainingPlan& plan, const Pipeline& pipeline, Split split, const Progress& progress = {});

struct StoredModel {
    std::shared_ptr<const Model> model{};
    std::filesystem::path path{};
};

/// Saves the model as a new file of the subject, and makes it their current one.
StoredModel storeModel(Model model, const SubjectLibrary& library, const std::string& code);

} // namespace flexor
