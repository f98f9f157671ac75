#include "ui/hand/staging.h"

#include <algorithm>

namespace flexor::hand {
namespace {

constexpr int arrowSteps = 40;

float shareAt(int step) {
    return static_cast<float>(step) / arrowSteps;
}

/// Three quarters of a ring round the wrist, whose head ends on the viewer's side.
Arrow turningArrow(const Gesture& gesture, const HandStyle& style) {
    const auto arm = figureOf({}, gesture.view, style).arm.movedTo({0, -22, 0});
    const float direction = gesture.pose.pronation < 0 ? 1.F : -1.F;
    Arrow arrow{{}, true};
    for (int step = 0; step <= arrowSteps; ++step) {
        const float degrees = gesture.view.around + direction * mix(-200.F, 62.F, shareAt(step));
        const auto point = arm.turnedY(degrees).at({0, 0, 56});
        arrow.path.push_back({point.x, point.y, point.z - arm.origin.z});
    }
    return arrow;
}

/// Follows a point beyond the fingertips as the wrist alone moves.
Arrow wristArrow(const Gesture& gesture, const HandStyle& style) {
    const float angle = std::hypot(gesture.pose.wristFlexion, gesture.pose.wristDeviation);
    const float first = 1 - 36 / std::max(angle, 1.F);
    Arrow arrow;
    for (int step = 0; step <= arrowSteps; ++step) {
        auto pose = gesture.pose;
        pose.wristFlexion *= mix(first, 1.F, shareAt(step));
        pose.wristDeviation *= mix(first, 1.F, shareAt(step));
        const auto figure = figureOf(pose, gesture.view, style);
        arrow.path.push_back(figure.palm.at({0, 190 * figure.palmScale.y + 18, 0}));
    }
    return arrow;
}

/// Follows a point beyond the digit's tip as it alone moves, drawn out backwards if it moves little.
Arrow digitArrow(const Gesture& gesture, const HandStyle& style, std::size_t digit) {
    const auto beyondTip = [&](float share) {
        auto pose = gesture.pose;
        pose.digits[digit] = blend({}, gesture.pose, share).digits[digit];
        // A thumb that stays in the palm's plane moves within it.
        pose.digits[digit].spread = std::min(pose.digits[digit].spread, gesture.pose.digits[digit].spread);
        const auto tip = figureOf(pose, gesture.view, style).digits[digit][2];
        return tip.frame.at({0, tip.lengthMm + 24, 0});
    };
    const float first = std::clamp(1 - 65 / (length(beyondTip(1) - beyondTip(0)) + 1), -2.F, 0.F);
    Arrow arrow;
    for (int step = 0; step <= arrowSteps; ++step) {
        arrow.path.push_back(beyondTip(mix(first, 1.F, shareAt(step))));
    }
    return arrow;
}

} // namespace

void Bounds::add(Vec point, float radius) {
    low = {std::min(low.x, point.x - radius), std::min(low.y, point.y - radius), 0};
    high = {std::max(high.x, point.x + radius), std::max(high.y, point.y + radius), 0};
}

void Bounds::add(const Figure& figure) {
    for (const auto& capsule : figure.occluders) {
        add(capsule.start, capsule.radius + 4);
        add(capsule.at(1), capsule.radiusAt(1) + 4);
    }
    for (const auto across : {Vec{36, 0, 0}, Vec{-36, 0, 0}, Vec{0, 0, 36}, Vec{0, 0, -36}}) {
        add(figure.arm.at(across + Vec{0, 6 - armEndMm, 0}), 0);
    }
}

std::vector<Arrow> arrowsOf(const Gesture& gesture, const HandStyle& style) {
    std::vector<Arrow> arrows;
    for (const auto part : gesture.arrows) {
        const auto digit = static_cast<std::size_t>(part);
        if (part == HandPart::forearm) {
            arrows.push_back(turningArrow(gesture, style));
        } else if (part == HandPart::wrist) {
            arrows.push_back(wristArrow(gesture, style));
        } else if (gesture.arrows.size() == 1 && gesture.pose.digits[digit].middle < 30) {
            // Over a curled digit, or several, an arrow hides more than it tells. Their tint is enough.
            arrows.push_back(digitArrow(gesture, style, digit));
        }
    }
    return arrows;
}

Emphasis emphasisOf(const Gesture& gesture) {
    Emphasis emphasis{};
    for (const auto part : gesture.arrows) {
        if (static_cast<std::size_t>(part) < digitCount) {
            emphasis[static_cast<std::size_t>(part)] = 1;
        }
    }
    return emphasis;
}

Bounds boundsOf(const Gesture& gesture, const HandStyle& style, bool withRest) {
    Bounds bounds;
    for (const float share : {1.F, withRest ? 0.5F : 1.F, withRest ? 0.F : 1.F}) {
        bounds.add(figureOf(blend({}, gesture.pose, share), gesture.view, style));
    }
    for (const auto& arrow : arrowsOf(gesture, style)) {
        for (const auto point : arrow.path) {
            bounds.add(point, 2 * arrowWidthMm);
        }
    }
    return bounds;
}

Bounds boundsOfAnyPose(const HandAngle& angle, const HandStyle& style) {
    Bounds bounds;
    HandPose pose;
    pose.digits = {{{8, -22, 0, 0}, {16}, {}, {-12}, {-29}}};
    for (const float pronation : {-90.F, -45.F, 0.F, 45.F, 90.F}) {
        for (const float flexion : {-62.F, 0.F, 62.F}) {
            pose.pronation = pronation;
            pose.wristFlexion = flexion;
            bounds.add(figureOf(pose, angle, style));
        }
    }
    return bounds;
}

Viewport viewportFor(const Bounds& bounds, int widthPx, int heightPx) {
    const auto size = bounds.high - bounds.low;
    const float fit = std::min(static_cast<float>(widthPx) / size.x, static_cast<float>(heightPx) / size.y);
    return {widthPx, heightPx, mix(bounds.low, bounds.high, 0.5F), 0.97F * fit};
}

} // namespace flexor::hand
