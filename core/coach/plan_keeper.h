// Which sessions to offer for training, as a subject's sessions and models come and go. One thread at a time.
#pragma once

#include "core/coach/debrief.h"

namespace flexor {

enum class PlanOrigin {
    unchanged,
    model,    ///< the plan that gave the model
    sessions, ///< other sessions, for the user to look at first
    advice,   ///< the recording that the coach asked for has come, so training may start by itself
};

struct OfferedPlan {
    TrainingPlan plan{};
    PlanOrigin origin = PlanOrigin::unchanged;
};

/// The user's latest deed wins: choosing sessions, recording one, importing one or labelling one.
class PlanKeeper {
public:
    void choose(std::vector<std::filesystem::path> sessions);
    void noteRecording(const std::filesystem::path& session);
    /// The session was recorded to carry out this remedy on the debrief's model.
    void noteAdvisedRecording(const std::filesystem::path& session, const Remedy& remedy, const Debrief& debrief);

    /// The model comes from the plan that is ticked, which therefore stays.
    void noteTrained(const Model& model) { engine_ = model.engine; }
    /// The next model counts as new, even if it is the one from before.
    void forgetModel() { engine_.reset(); }

    /// Call it whenever the sessions (oldest first) have been listed. `debrief` is null without a model.
    OfferedPlan update(TrainingPlan ticked, std::span<const SessionEntry> sessions, const Debrief* debrief);

private:
    std::optional<OfferedPlan> waiting_;
    bool chosen_ = false; ///< by the user, who may well pass over a newer session
    std::set<std::filesystem::path> trainable_;
    std::optional<CompiledPipeline> engine_; ///< tells a new model from one with new control settings
};

} // namespace flexor
