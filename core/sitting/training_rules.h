// Which sessions are ticked and when training starts, as a subject's sessions and models come and go.
// One thread at a time.
#pragma once

#include "core/coach/analysis.h"
#include "core/sitting/gesture_request.h"

namespace flexor {

enum class SelectionOrigin {
    unchanged,
    model,    ///< the selection that gave the model
    sessions, ///< other sessions, for the user to look at first
    advice,   ///< the recording that the coach asked for has come, so training may start by itself
};

struct OfferedSelection {
    TrainingSelection selection{};
    SelectionOrigin origin = SelectionOrigin::unchanged;
};

/// The user's latest deed wins: choosing sessions, recording one, importing one or labelling one.
class TrainingRules {
public:
    void choose(std::vector<std::filesystem::path> sessions);
    /// `analysis` is that of the model in use, or null.
    void noteRecording(const std::filesystem::path& session, const GestureRequest& request = {},
                       const ModelAnalysis* analysis = nullptr);

    /// The model comes from the selection that is ticked, which therefore stays.
    void noteTrained(const Model& model) { classifierId_ = model.classifier->id; }
    /// The next model counts as new, even if it is the one from before.
    void forgetModel() { classifierId_.clear(); }

    /// Call it whenever the sessions (oldest first) have been listed. `analysis` is null without a model.
    OfferedSelection update(TrainingSelection ticked, std::span<const SessionSummary> sessions,
                            const ModelAnalysis* analysis);

private:
    std::optional<OfferedSelection> waiting_;
    bool chosen_ = false; ///< by the user, who may well pass over a newer session
    std::set<std::filesystem::path> trainable_;
    std::string classifierId_;
};

/// What a remedy takes: a recording first, or training on this selection at once. Throws if one of the model's sessions
/// is no longer there.
std::variant<GestureRequest, TrainingSelection> stepsFor(const Remedy& remedy, const ModelAnalysis& analysis);

/// The preset for a newly ticked session, if it is to be another than `current`: two-site control goes with the
/// protocol for it, and not with a session of more gestures.
std::optional<Pipeline> presetFor(const TrainingSelection& selection, std::span<const SessionSummary> sessions,
                                  const Pipeline& current);

/// What the user must agree to before training on the ticked ones of `sessions`: see mixUpsAmong().
Notes mixUpsIn(const TrainingSelection& selection, std::span<const SessionSummary> sessions);

} // namespace flexor
