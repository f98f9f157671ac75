#include "core/outcome/run.h"

#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/base/shuffle.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <utility>

namespace flexor {
namespace {

/// The straight distance, along one axis of the Fitts test or in its plane.
double planeDistance(std::span<const double> from, std::span<const double> to) {
    return std::hypot(to[0] - from[0], from.size() > 1 ? to[1] - from[1] : 0);
}

} // namespace

void requireRunnable(const OutcomeParameters& parameters, std::span<const Gesture> gestures, double stepMs) {
    validateParameters(parameters);
    const auto pairs = std::ssize(jointsOf(gestures));
    const int needed = parameters.kind == OutcomeKind::target  ? parameters.joints
                       : parameters.kind == OutcomeKind::fitts ? parameters.axes
                                                               : 0;
    if (pairs < needed) {
        throw Error(Message("This test needs a pair of opposite gestures for each joint, such as hand open and "
                            "hand close, or pronation and supination. Pairs needed: %1. In this model: %2.")
                        .with(needed, pairs));
    }
    if (parameters.kind == OutcomeKind::game &&
        std::ranges::all_of(gestures, [](const Gesture& gesture) { return gesture.id == restGesture; })) {
        throw Error(Message("The game needs a model with a gesture other than rest."));
    }
    if (parameters.kind == OutcomeKind::motion && parameters.correctDecisions * stepMs >= 1000 * parameters.timeoutS) {
        throw Error(Message("The model decides every %1 ms, so %2 decisions cannot be made within %3 s. "
                            "Ask for fewer, or allow more time.")
                        .with(stepMs, parameters.correctDecisions, parameters.timeoutS));
    }
}

OutcomeRun::OutcomeRun(OutcomeResult setup, std::span<const Gesture> gestures, double rateHz)
    : result_(std::move(setup)), rateHz_(rateHz) {
    const OutcomeParameters& parameters = result_.parameters;
    requireRunnable(parameters, gestures, result_.stepMs);
    std::ranges::transform(gestures, std::back_inserter(ids_), &Gesture::id);
    view_.kind = parameters.kind;
    view_.trial = static_cast<int>(result_.trials.size());
    if (parameters.kind == OutcomeKind::game) {
        startGame();
        return;
    }
    if (parameters.kind != OutcomeKind::motion) {
        joints_ = jointsOf(gestures);
    }
    parameters.kind == OutcomeKind::fitts ? planFittsTest() : shufflePrompts(gestures.size());
    view_.trialCount = result_.plannedTrials = static_cast<int>(prompts_.size());
    relax();
}

void OutcomeRun::shufflePrompts(std::size_t gestureCount) {
    const OutcomeParameters& parameters = result_.parameters;
    std::mt19937 random(static_cast<std::uint32_t>(parameters.seed));
    for (int round = 0; round < parameters.rounds; ++round) {
        std::vector<std::vector<int>> prompts;
        for (std::size_t gesture = 0; gesture < gestureCount && parameters.kind == OutcomeKind::motion; ++gesture) {
            if (ids_[gesture] != restGesture) {
                prompts.push_back({static_cast<int>(gesture)});
            }
        }
        for (const Joint& joint : joints_) {
            for (const int gesture : {joint.back, joint.forth}) {
                std::vector<Joint> others = joints_;
                std::erase_if(others, [&](const Joint& other) { return other.back == joint.back; });
                shuffleItems(others, random);
                prompts.push_back({gesture});
                for (const Joint& other : std::span(others).first(static_cast<std::size_t>(parameters.joints - 1))) {
                    prompts.back().push_back(random() % 2 == 0 ? other.back : other.forth);
                }
            }
        }
        shuffleItems(prompts, random);
        prompts_.insert(prompts_.end(), prompts.begin(), prompts.end());
    }
}

void OutcomeRun::planFittsTest() {
    joints_.resize(static_cast<std::size_t>(result_.parameters.axes));
    for (Joint& joint : joints_) {
        joint.rangeDeg = fittsRangeDeg(result_.parameters);
    }
    fittsTargets_ = fittsTargets(result_.parameters);
    for (const FittsTarget& target : fittsTargets_) {
        auto& prompt = prompts_.emplace_back();
        for (std::size_t axis = 0; axis < joints_.size(); ++axis) {
            if (target.centreDeg[axis] != 0) {
                prompt.push_back(target.centreDeg[axis] > 0 ? joints_[axis].forth : joints_[axis].back);
            }
        }
    }
}

void OutcomeRun::startGame() {
    const OutcomeParameters& parameters = result_.parameters;
    std::vector<int> movements;
    std::vector<int> weak;
    for (std::size_t gesture = 0; gesture < ids_.size(); ++gesture) {
        if (ids_[gesture] != restGesture) {
            movements.push_back(static_cast<int>(gesture));
        }
        if (contains(parameters.weakGestures, ids_[gesture])) {
            weak.push_back(static_cast<int>(gesture));
        }
    }
    game_.emplace(dealGestures(movements, weak, parameters.seed), parameters.level, parameters.seed);
    for (const OutcomeTrial& trial : result_.trials) {
        game_->skipFlight(static_cast<std::size_t>(trial.stars.value_or(0)),
                          static_cast<std::size_t>(trial.lanterns.value_or(0)));
    }
    view_.trialCount = result_.plannedTrials = flightsPerGame;
    view_.game = game_->view();
}

void OutcomeRun::play(const OutcomeStep& step) {
    game_->advance(secondsSince(before_), step.gesture, step.speed, step.tense);
    view_.game = game_->view();
    for (; view_.trial < view_.game.flown(); ++view_.trial) {
        const Flight& flight = view_.game.flights[static_cast<std::size_t>(view_.trial)];
        result_.trials.push_back({.gestures = {ids_[static_cast<std::size_t>(flight.gesture)]},
                                  .completed = 2 * flight.caught.count() >= starsPerFlight,
                                  .durationS = flightS,
                                  .level = flight.level,
                                  .stars = flight.caught.count(),
                                  .lanterns = flight.lit.count(),
                                  .points = flight.points()});
    }
    view_.phase = game_->finished()      ? OutcomePhase::finished
                  : view_.game.lifting() ? OutcomePhase::trying
                                         : OutcomePhase::relaxing;
}

void OutcomeRun::relax() {
    view_.phase = view_.trial < view_.trialCount ? OutcomePhase::relaxing : OutcomePhase::finished;
    view_.prompt.clear();
    view_.progress = 0;
    view_.leftS = result_.parameters.relaxS;
    view_.anglesDeg.assign(joints_.size(), 0);
    view_.targetDeg = view_.anglesDeg;
    view_.toleranceDeg = result_.parameters.toleranceDeg;
    view_.onTarget = false;
}

void OutcomeRun::prompt() {
    view_.phase = OutcomePhase::trying;
    view_.prompt = prompts_[static_cast<std::size_t>(view_.trial)];
    for (std::size_t index = 0; index < joints_.size(); ++index) {
        const auto way = std::ranges::count(view_.prompt, joints_[index].forth) -
                         std::ranges::count(view_.prompt, joints_[index].back);
        view_.targetDeg[index] = static_cast<double>(way) * result_.parameters.distanceDeg;
    }
    if (view_.kind == OutcomeKind::fitts) {
        const FittsTarget& target = fittsTargets_[static_cast<std::size_t>(view_.trial)];
        std::copy_n(target.centreDeg.begin(), joints_.size(), view_.targetDeg.begin());
        view_.toleranceDeg = target.widthDeg / 2;
    }
    attempt_ = {.onset = now_};
    phaseStart_ = now_;
}

void OutcomeRun::interrupt() {
    if (!game_) {
        result_.restartedTrials += view_.phase == OutcomePhase::trying ? 1 : 0;
        relax();
    }
    phaseStart_.reset();
}

void OutcomeRun::feed(const OutcomeStep& step) {
    if (view_.phase == OutcomePhase::finished) {
        return;
    }
    const OutcomeParameters& parameters = result_.parameters;
    before_ = phaseStart_ ? now_ : step.end; // no time passes before the first step, or in a gap
    now_ = step.end;
    phaseStart_ = phaseStart_.value_or(now_);
    if (game_) {
        return play(step);
    }
    const double elapsedS = secondsSince(*phaseStart_);
    if (view_.phase == OutcomePhase::relaxing) {
        if (elapsedS >= parameters.relaxS) {
            prompt();
        }
    } else if (elapsedS > parameters.timeoutS) {
        finishTrial(false);
    } else {
        parameters.kind == OutcomeKind::motion ? countDecision(step) : moveHand(step);
        if (view_.progress >= 1) {
            finishTrial(true);
        }
    }
    view_.leftS =
        (view_.phase == OutcomePhase::trying ? parameters.timeoutS : parameters.relaxS) - secondsSince(*phaseStart_);
}

void OutcomeRun::countDecision(const OutcomeStep& step) {
    if (attempt_.decisions == 0 && step.speed <= 0) {
        attempt_.onset = now_;
        return;
    }
    ++attempt_.decisions;
    if (step.speed > 0 && step.gesture == view_.prompt.front() && ++attempt_.correct == 1) {
        attempt_.selectionS = secondsSince(attempt_.onset);
    }
    view_.progress = static_cast<double>(attempt_.correct) / result_.parameters.correctDecisions;
}

void OutcomeRun::moveHand(const OutcomeStep& step) {
    const OutcomeParameters& parameters = result_.parameters;
    const std::vector<double> fromDeg = view_.anglesDeg;
    double summedDeg = 0;
    for (std::size_t index = 0; index < joints_.size(); ++index) {
        const Joint& joint = joints_[index];
        const int way = joint.wayOf(step.gesture);
        double& angle = view_.anglesDeg[index];
        const double next = std::clamp(angle + way * step.speed * parameters.speedDegPerS * secondsSince(before_),
                                       -joint.rangeDeg, joint.rangeDeg);
        summedDeg += std::abs(next - angle);
        angle = next;
    }
    attempt_.pathDeg += view_.kind == OutcomeKind::fitts ? planeDistance(fromDeg, view_.anglesDeg) : summedDeg;
    const bool onTarget = isOnTarget();
    if (std::exchange(view_.onTarget, onTarget) != onTarget) {
        attempt_.entered = now_;
        attempt_.overshoots += onTarget ? 0 : 1;
    }
    const double heldS = secondsSince(attempt_.entered);
    view_.progress = !onTarget ? 0 : heldS >= parameters.dwellS ? 1 : heldS / parameters.dwellS;
}

bool OutcomeRun::isOnTarget() const {
    if (view_.kind == OutcomeKind::fitts) {
        return planeDistance(view_.anglesDeg, view_.targetDeg) <= view_.toleranceDeg;
    }
    return std::ranges::equal(view_.anglesDeg, view_.targetDeg, [this](double angle, double target) {
        return std::abs(angle - target) <= view_.toleranceDeg;
    });
}

void OutcomeRun::finishTrial(bool completed) {
    const OutcomeParameters& parameters = result_.parameters;
    OutcomeTrial trial{.completed = completed, .durationS = std::min(secondsSince(*phaseStart_), parameters.timeoutS)};
    for (const int gesture : view_.prompt) {
        trial.gestures.push_back(ids_[static_cast<std::size_t>(gesture)]);
    }
    if (parameters.kind == OutcomeKind::motion) {
        trial.selectionS = attempt_.selectionS;
        trial.accuracy = static_cast<double>(attempt_.correct) / std::max(attempt_.decisions, 1);
        if (completed) {
            trial.completionS = secondsSince(attempt_.onset);
        }
    } else if (parameters.kind == OutcomeKind::fitts) {
        const FittsTarget& target = fittsTargets_[static_cast<std::size_t>(view_.trial)];
        trial.distanceDeg = target.distanceDeg;
        trial.widthDeg = target.widthDeg;
        trial.overshoots = attempt_.overshoots;
        if (completed) {
            trial.completionS = static_cast<double>(attempt_.entered - *phaseStart_) / rateHz_;
            trial.throughput = indexOfDifficulty(target.distanceDeg, target.widthDeg) / *trial.completionS;
            trial.pathEfficiency =
                std::min(1.0, planeDistance(view_.anglesDeg, std::array{0.0, 0.0}) / attempt_.pathDeg);
        }
    } else {
        trial.overshoots = attempt_.overshoots;
        if (completed) {
            trial.completionS = static_cast<double>(attempt_.entered - *phaseStart_) / rateHz_;
            // Summed over the joints, so that moving them in turn is as short a path as moving them at once.
            double shortestDeg = 0;
            for (const double angle : view_.anglesDeg) {
                shortestDeg += std::abs(angle);
            }
            trial.pathEfficiency = std::min(1.0, shortestDeg / attempt_.pathDeg);
        }
    }
    result_.trials.push_back(std::move(trial));
    ++view_.trial;
    view_.lastCompleted = completed;
    relax();
    phaseStart_ = now_;
}

} // namespace flexor
