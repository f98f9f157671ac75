// What a game takes from the subject's earlier games, from the coach and from the model's settings. Any thread.
#pragma once

#include "core/coach/analysis.h"
#include "core/model/controller.h"
#include "core/outcome/result.h"
#include "core/subjects/subject_library.h"

namespace flexor {

struct GameRecord {
    int level = 1; ///< at which the latest game ended, and the next one starts
    std::optional<double> bestScore{};

    /// Games are added oldest first.
    void add(const OutcomeResult& game);
};

/// Simulated games and a person's own are kept apart. Reads the subject's results, and passes over damaged ones.
GameRecord gameRecordOf(const SubjectLibrary& library, const std::string& code, bool simulated);

/// The movements that the coach has tested and does not call ready.
std::vector<std::string> weakGesturesOf(const Model& model);

/// The balloon's height is the command's speed, so in the game that follows the effort and is not limited.
/// Two sites do not switch.
ControlSettings gameSettings(ControlSettings settings);

/// What the commands' movements count in a test that begins with this `setup`. A two-site model is tested on what the
/// hand does, as far as it can switch, and plays the game with its two muscles.
std::vector<Gesture> promptedIn(const OutcomeResult& setup, const ModelAnalysis& analysis);

/// Whether a hand that rests with this status leaves open that the muscles are active.
bool mayBeTense(ControlStatus status);

} // namespace flexor
