// What surrounds the figure: how much of the space the picture shows, and the arrows' paths. Any thread.
#pragma once

#include "core/protocol/gesture.h"
#include "ui/hand/renderer.h"

namespace flexor::hand {

/// A rectangle in the camera's space, in millimetres.
struct Bounds {
    Vec low{1e6F, 1e6F, 0};
    Vec high{-1e6F, -1e6F, 0};

    void add(Vec point, float radius);
    void add(const Figure& figure);
};

struct Arrow {
    std::vector<Vec> path;  ///< from tail to head
    bool encircles = false; ///< the part with negative z passes behind the arm
};
inline constexpr float arrowWidthMm = 7;

std::vector<Arrow> arrowsOf(const Gesture& gesture, const HandStyle& style);
Emphasis emphasisOf(const Gesture& gesture);

/// Holds the gesture and its arrows; `withRest` adds the way there from the relaxed hand.
Bounds boundsOf(const Gesture& gesture, const HandStyle& style, bool withRest);

/// Holds the hand however the wrist is bent and turned.
Bounds boundsOfAnyPose(const HandAngle& angle, const HandStyle& style);

Viewport viewportFor(const Bounds& bounds, int widthPx, int heightPx);

} // namespace flexor::hand
