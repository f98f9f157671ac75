#include "core/outcome/run.h"

#include "core/base/error.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <utility>

namespace flexor {
namespace {

/// By hand, because std::shuffle gives another order with each standard library.
template <typename Item>
void shuffle(std::vector<Item>& items, std::mt19937& random) {
    for (std::size_t count = items.size(); count > 1; --count) {
        std::swap(items[count - 1], items[random() % count]);
    }
}

} // namespace

void requireRunnable(const OutcomeParameters& parameters, std::span<const Gesture> gestures, double stepMs) {
    validateParameters(parameters);
    const auto pairs = std::ssize(jointsOf(gestures));
    if (parameters.kind == OutcomeKind::target && pairs < parameters.joints) {
        throw Error(Message("This test needs a pair of opposite gestures for each joint, such as hand open and "
                            "hand close, or pronation and supination. Pairs needed: %1. In this model: %2.")
                        .with(parameters.joints, pairs));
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
    if (parameters.kind == OutcomeKind::target) {
        joints_ = jointsOf(gestures);
    }
    shufflePrompts(gestures.size());
    view_.kind = parameters.kind;
    view_.trial = static_cast<int>(result_.trials.size());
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
                shuffle(others, random);
                prompts.push_back({gesture});
                for (const Joint& other : std::span(others).first(static_cast<std::size_t>(parameters.joints - 1))) {
                    prompts.back().push_back(random() % 2 == 0 ? other.back : other.forth);
                }
            }
        }
        shuffle(prompts, random);
        prompts_.insert(prompts_.end(), prompts.begin(), prompts.end());
    }
}

void OutcomeRun::relax() {
    view_.phase = view_.trial < view_.trialCount ? OutcomePhase::relaxing : OutcomePhase::finished;
    view_.prompt.clear();
    view_.progress = 0;
    view_.leftS = result_.parameters.relaxS;
    view_.anglesDeg.assign(joints_.size(), 0);
    view_.targetDeg = view_.anglesDeg;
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
    attempt_ = {.onset = now_};
    phaseStart_ = now_;
}

void OutcomeRun::interrupt() {
    result_.restartedTrials += view_.phase == OutcomePhase::trying ? 1 : 0;
    relax();
    phaseStart_.reset();
}

void OutcomeRun::feed(const OutcomeStep& step) {
    if (view_.phase == OutcomePhase::finished) {
        return;
    }
    const OutcomeParameters& parameters = result_.parameters;
    before_ = std::exchange(now_, step.end);
    phaseStart_ = phaseStart_.value_or(now_);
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
    bool onTarget = true;
    for (std::size_t index = 0; index < joints_.size(); ++index) {
        const Joint& joint = joints_[index];
        const int way = step.gesture == joint.forth ? 1 : step.gesture == joint.back ? -1 : 0;
        double& angle = view_.anglesDeg[index];
        const double next = std::clamp(angle + way * step.speed * parameters.speedDegPerS * secondsSince(before_),
                                       -joint.rangeDeg, joint.rangeDeg);
        attempt_.pathDeg += std::abs(next - angle);
        angle = next;
        onTarget = onTarget && std::abs(angle - view_.targetDeg[index]) <= parameters.toleranceDeg;
    }
    if (std::exchange(view_.onTarget, onTarget) != onTarget) {
        attempt_.entered = now_;
        attempt_.overshoots += onTarget ? 0 : 1;
    }
    const double heldS = secondsSince(attempt_.entered);
    view_.progress = !onTarget ? 0 : heldS >= parameters.dwellS ? 1 : heldS / parameters.dwellS;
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
    } else {
        trial.overshoots = attempt_.overshoots;
        if (completed) {
            trial.completionS = static_cast<double>(attempt_.entered - *phaseStart_) / rateHz_;
            // The controller moves one joint at a time, so the shortest path is the sum over the joints.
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
