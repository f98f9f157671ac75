// One picture of the hand as a value that can be blended with another, and its painting. Any thread.
#pragma once

#include "ui/hand/staging.h"

#include <QImage>

namespace flexor::hand {

struct Scene {
    HandPose pose{};
    HandAngle angle{};
    HandStyle style{};
    Bounds bounds{};
    Look look{};
    std::vector<Arrow> arrows{};
    float arrowOpacity = 1;
};

Scene sceneOf(const Gesture& gesture, const HandStyle& style, bool withRest);

/// The arrows are those of `to`, and appear as the camera settles.
Scene blend(const Scene& from, const Scene& to, float share);

/// The eye cannot follow fine detail in motion, so a large moving hand is drawn at this size and stretched.
QSize sizeInMotion(const Scene& scene, QSize sizePx);

QImage imageOf(const Scene& scene, QSize sizePx);

/// The scene in one half, and its mirror image in the other as the subject's other hand.
QImage imageOfBothHands(const Scene& scene, QSize sizePx);

/// For a gesture that the hand cannot show: its own picture, or else its name on a card.
QImage cardOf(const Gesture& gesture, QSize sizePx);

inline bool needsCard(const Gesture& gesture) {
    return !gesture.posed || !gesture.picture.empty();
}

} // namespace flexor::hand
