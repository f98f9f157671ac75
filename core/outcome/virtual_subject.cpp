#include "core/outcome/virtual_subject.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

// Reaction, window and vote delay the hand by about half a second, which is too long to steer by eye.
// So the subject pushes for a planned time, looks, and corrects.
constexpr double settleS = 0.9;
constexpr double usualSpeed = 0.6;
constexpr double learningRate = 0.5;
constexpr double shortestPushS = 0.1;

} // namespace

int VirtualSubject::intent(const OutcomeRun& run, double nowS) {
    const OutcomeView& view = run.view();
    if (view.kind == OutcomeKind::game) {
        effort_ = player_.effort(view.game);
        return effort_ > 0 ? view.game.flight().gesture : relaxed;
    }
    if (view.phase != OutcomePhase::trying) {
        push_.reset();
        return relaxed;
    }
    if (view.kind == OutcomeKind::motion) {
        return view.prompt.front();
    }
    const double speedDegPerS = usualSpeed * run.result().parameters.speedDegPerS;
    if (push_) {
        const double elapsedS = nowS - push_->startS;
        if (elapsedS < push_->lengthS + settleS) {
            return elapsedS < push_->lengthS ? push_->gesture : relaxed;
        }
        const double shortDeg = std::abs(push_->wantedDeg) - std::abs(view.anglesDeg[push_->joint] - push_->fromDeg);
        double& slackS = slackS_[push_->gesture];
        slackS = std::clamp(slackS + learningRate * std::clamp(shortDeg / speedDegPerS, -0.3, 0.3), -0.3, 1.0);
        push_.reset();
    }
    if (view.onTarget) {
        return relaxed;
    }
    const auto errorDeg = [&](std::size_t joint) { return view.targetDeg[joint] - view.anglesDeg[joint]; };
    std::size_t joint = 0;
    for (std::size_t other = 1; other < run.joints().size(); ++other) {
        joint = std::abs(errorDeg(other)) > std::abs(errorDeg(joint)) ? other : joint;
    }
    int gesture = errorDeg(joint) > 0 ? run.joints()[joint].forth : run.joints()[joint].back;
    // A pair that brings a second joint nearer too is held for as long as that one needs.
    const std::size_t farthest = joint;
    for (std::size_t other = 0; other < run.joints().size(); ++other) {
        for (int pair = 0; other != farthest && pair < std::ssize(run.joints()[other].ways); ++pair) {
            if (run.joints()[farthest].wayOf(pair) * errorDeg(farthest) > 0 &&
                run.joints()[other].wayOf(pair) * errorDeg(other) > view.toleranceDeg) {
                gesture = pair;
                joint = other;
            }
        }
    }
    const double lengthS = std::max(shortestPushS, std::abs(errorDeg(joint)) / speedDegPerS + slackS_[gesture]);
    push_ = {gesture, joint, nowS, lengthS, view.anglesDeg[joint], errorDeg(joint)};
    return gesture;
}

int VirtualSubject::intentAtSites(const OutcomeRun& run, double nowS, runtime::Mode mode) {
    if (switchStartS_) {
        const double elapsedS = nowS - *switchStartS_;
        if (elapsedS < coContractionS + settleS) {
            return elapsedS < coContractionS ? coContracting : relaxed;
        }
        switchingS_ += elapsedS;
        switchStartS_.reset();
    }
    const int movement = intent(run, nowS - switchingS_);
    if (movement == relaxed) {
        return relaxed;
    }
    const int gesture = 1 + (movement - 1) % runtime::siteCount;
    if (runtime::movementOf(gesture, mode) == movement) {
        return gesture;
    }
    switchStartS_ = nowS;
    return coContracting;
}

} // namespace flexor
