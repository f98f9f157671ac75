// A running outcome test or game. Its only clock is the samples that the decisions have consumed, so a busy computer
// changes no result. One thread at a time.
#pragma once

#include "core/game/game.h"
#include "core/outcome/fitts.h"
#include "core/outcome/joints.h"
#include "core/outcome/result.h"
#include "core/recording/recording.h"

namespace flexor {

/// One command of the controller.
struct OutcomeStep {
    SampleIndex end = 0;
    int gesture = 0;    ///< as runtime::movementOf() gives it
    double speed = 0;   ///< from 0 to 1; 0 is rest, whatever the gesture
    bool tense = false; ///< the controller cannot say that the muscles are relaxed, though it may move nothing
};

enum class OutcomePhase { relaxing, trying, finished };

struct OutcomeView {
    OutcomeKind kind = OutcomeKind::motion;
    OutcomePhase phase = OutcomePhase::relaxing;
    int trial = 0; ///< the number that are over
    int trialCount = 0;
    std::optional<bool> lastCompleted{}; ///< of the trial before
    std::vector<int> prompt{};           ///< empty while relaxing, so that nobody starts early
    double leftS = 0;                    ///< of this phase
    double progress = 0;                 ///< towards completing the trial, from 0 to 1
    // For each of the run's joints, in the target test and the Fitts test:
    std::vector<double> anglesDeg{};
    std::vector<double> targetDeg{};
    double toleranceDeg = 0; ///< on each joint; in the Fitts test, the target's radius
    bool onTarget = false;
    GameView game{}; ///< in the game
};

/// Throws an Error that says why, if the test cannot work with these gestures and a decision every `stepMs`.
void requireRunnable(const OutcomeParameters& parameters, std::span<const Gesture> gestures, double stepMs);

class OutcomeRun {
public:
    /// `setup` is the result so far: the test goes on after the trials that it holds. Throws as requireRunnable() does.
    OutcomeRun(OutcomeResult setup, std::span<const Gesture> gestures, double rateHz);

    void feed(const OutcomeStep& step);

    /// Samples were lost. A trial that was under way is not scored, and begins again. The game only waits.
    void interrupt();

    const OutcomeView& view() const { return view_; }
    const OutcomeResult& result() const { return result_; }
    const std::vector<Joint>& joints() const { return joints_; }

private:
    struct Attempt {
        SampleIndex onset = 0;
        SampleIndex entered = 0;
        int decisions = 0; ///< from the onset
        int correct = 0;
        int overshoots = 0;
        double pathDeg = 0;
        std::optional<double> selectionS{};
    };

    void shufflePrompts(std::size_t gestureCount);
    void planFittsTest();
    void startGame();
    void play(const OutcomeStep& step);
    void relax();
    void prompt();
    void countDecision(const OutcomeStep& step);
    void moveHand(const OutcomeStep& step);
    bool isOnTarget() const;
    void finishTrial(bool completed);
    double secondsSince(SampleIndex sample) const { return static_cast<double>(now_ - sample) / rateHz_; }

    OutcomeResult result_;
    double rateHz_;
    std::vector<std::string> ids_;
    std::vector<Joint> joints_;
    std::vector<std::vector<int>> prompts_;
    std::vector<FittsTarget> fittsTargets_;
    std::optional<Game> game_;
    OutcomeView view_;
    Attempt attempt_;
    std::optional<SampleIndex> phaseStart_;
    SampleIndex now_ = 0;
    SampleIndex before_ = 0;
};

} // namespace flexor
