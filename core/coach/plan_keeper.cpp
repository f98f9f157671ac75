#include "core/coach/plan_keeper.h"

#include <algorithm>
#include <utility>

namespace flexor {
namespace {

bool isTrainable(const SessionEntry& session) {
    return session.gestures().size() > 1;
}

/// A quick check asks for one repetition of each gesture.
bool looksLikeCheck(const SessionEntry& session) {
    return session.info.device != "import" && session.repetitions() == session.gestures().size();
}

/// The newest session that could be trained on by itself and came after the model, or null.
const SessionEntry* freshSession(std::span<const SessionEntry> sessions, const Debrief* debrief) {
    for (auto session = sessions.rbegin(); session != sessions.rend(); ++session) {
        if (debrief != nullptr && (timeOfFile(session->path) < debrief->model->createdTime ||
                                   std::ranges::count(debrief->sources, session->path, &SessionEntry::path) > 0)) {
            break;
        }
        if (isTrainable(*session) && (debrief == nullptr || !looksLikeCheck(*session))) {
            return &*session;
        }
    }
    return nullptr;
}

} // namespace

void PlanKeeper::choose(std::vector<std::filesystem::path> sessions) {
    waiting_ = OfferedPlan{{std::move(sessions)}, PlanOrigin::sessions};
    chosen_ = true;
}

void PlanKeeper::noteRecording(const std::filesystem::path& session) {
    waiting_ = OfferedPlan{{{session}}, PlanOrigin::sessions};
    chosen_ = false;
}

void PlanKeeper::noteAdvisedRecording(const std::filesystem::path& session, const Remedy& remedy,
                                      const Debrief& debrief) {
    waiting_ =
        OfferedPlan{withRemedy(planOf(*debrief.model, debrief.sources), remedy, debrief.sources), PlanOrigin::advice};
    waiting_->plan.sessions.push_back(session);
    chosen_ = false;
}

OfferedPlan PlanKeeper::update(TrainingPlan ticked, std::span<const SessionEntry> sessions, const Debrief* debrief) {
    const SessionEntry* fresh = freshSession(sessions, debrief);
    const bool arrived = fresh != nullptr && !trainable_.contains(fresh->path);
    const bool newModel = debrief != nullptr && engine_ != debrief->model->engine;
    engine_ = debrief != nullptr ? std::optional(debrief->model->engine) : std::nullopt;
    trainable_.clear();
    for (const SessionEntry& session : sessions) {
        if (isTrainable(session)) {
            trainable_.insert(session.path);
        }
    }

    if (const auto waiting = std::exchange(waiting_, std::nullopt)) {
        if (chosen_) {
            return *waiting;
        }
        const auto recorded = std::ranges::find(sessions, waiting->plan.sessions.back(), &SessionEntry::path);
        if (recorded != sessions.end() && !(arrived && fresh > &*recorded)) {
            return *waiting;
        }
    }
    if (arrived || (newModel && fresh != nullptr)) {
        return {{{fresh->path}}, PlanOrigin::sessions};
    }
    if (newModel) {
        return {planOf(*debrief->model, debrief->sources), PlanOrigin::model};
    }
    return {std::move(ticked), PlanOrigin::unchanged};
}

} // namespace flexor
