#include "core/sitting/game_setup.h"

#include "core/base/error.h"
#include "core/coach/measures.h"
#include "core/game/flight.h"

#include <algorithm>

namespace flexor {

void GameRecord::add(const OutcomeResult& game) {
    if (!game.trials.empty()) {
        level = static_cast<int>(std::clamp<double>(game.trials.back().level.value_or(1), 1, highestGameLevel));
        bestScore = std::max(bestScore.value_or(0), gameScore(game));
    }
}

GameRecord gameRecordOf(const SubjectLibrary& library, const std::string& code, bool simulated) {
    GameRecord record;
    for (const auto& file : library.files(code, SubjectFiles::tests)) {
        try {
            const OutcomeResult result = loadOutcomeResult(file);
            if (result.parameters.kind == OutcomeKind::game && result.simulated == simulated) {
                record.add(result);
            }
        } catch (const Error&) {
            // The subject's history lists the file with its problem.
        }
    }
    return record;
}

std::vector<std::string> weakGesturesOf(const Model& model) {
    std::vector<std::string> weak;
    const auto measures = readinessOf(model);
    for (std::size_t index = 0; index < measures.size(); ++index) {
        const std::string& id = model.classifier->gestures[index];
        const Readiness readiness = measures[index].readiness;
        if (id != restGesture && (readiness == Readiness::almost || readiness == Readiness::notReady)) {
            weak.push_back(id);
        }
    }
    return weak;
}

ControlSettings gameSettings(ControlSettings settings) {
    settings.proportional = true;
    settings.topSpeed = 1;
    settings.speedLimits.clear();
    settings.switchSteps = 0;
    return settings;
}

std::vector<Gesture> promptedIn(const OutcomeResult& setup, const ModelAnalysis& analysis) {
    std::vector<Gesture> prompted = setup.parameters.kind == OutcomeKind::game ? analysis.gestures : analysis.movements;
    if (setup.control.at("switch_steps") == 0) {
        prompted.resize(analysis.gestures.size());
    }
    return prompted;
}

bool mayBeTense(ControlStatus status) {
    return status != ControlStatus::ok && status != ControlStatus::weak;
}

} // namespace flexor
