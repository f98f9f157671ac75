// The anatomy: a pose becomes bones, and the flesh on them as shapes that melt into each other. Any thread.
#pragma once

#include "core/protocol/audience.h"
#include "ui/hand/geometry.h"

#include <vector>

namespace flexor::hand {

/// The arm fades out between these distances from the wrist.
inline constexpr float armSolidMm = 40;
inline constexpr float armEndMm = 82;

struct Bone {
    Frame frame;
    float lengthMm = 0;
    Capsule flesh;
};

struct Shape {
    Capsule capsule;
    float blendMm = 0; ///< how widely it melts into the shapes before it
    int digit = -1;    ///< -1 for the palm and the arm. Digits melt into those, but never into each other.
};

/// Millimetres in the camera's space: x to the right, y up, z towards the viewer, the wrist at the origin.
struct Figure {
    HandStyle style;
    Vec palmScale; ///< of this palm against an adult's, along the palm's axes
    Frame arm;     ///< does not turn with pronation
    Frame palm;
    std::array<std::array<Bone, 3>, digitCount> digits;
    std::vector<Shape> shapes;      ///< ordered by digit
    std::vector<Capsule> occluders; ///< a coarser hand that casts the shadows
};

Figure figureOf(const HandPose& pose, const HandAngle& angle, const HandStyle& style);

} // namespace flexor::hand
