// A hand's posture as joint angles, and the side it is seen from. Any thread.
#pragma once

#include <array>
#include <cstddef>

namespace flexor {

enum class HandSide { right, left };

/// The digits come first, in the order of HandPose::digits.
enum class HandPart { thumb, index, middle, ring, little, wrist, forearm };
inline constexpr std::size_t digitCount = 5;

/// Degrees. A straight digit has no flexion; extension is negative.
struct DigitPose {
    float spread = 0; ///< a finger: towards the thumb; the thumb: out of the palm's plane
    float base = 0;   ///< flexion at the knuckle; the thumb: at its root, across the palm
    float middle = 0;
    float tip = 0;
    bool operator==(const DigitPose&) const = default;
};

/// Degrees, the same for a left and a right hand. The default is the relaxed hand, thumb up as for a handshake.
struct HandPose {
    float pronation = 0;      ///< supination is negative
    float wristFlexion = 0;   ///< extension is negative
    float wristDeviation = 0; ///< towards the thumb
    std::array<DigitPose, digitCount> digits{
        {{22, 10, 10, 12}, {3, 14, 20, 8}, {0, 17, 25, 10}, {-2, 19, 28, 12}, {-6, 20, 30, 14}}};
    bool operator==(const HandPose&) const = default;
};

/// Degrees, for a right hand; a left hand is its mirror image. All zero faces the palm, with the fingers up.
struct HandAngle {
    float around = 30; ///< round the forearm: 90 faces the thumb, 180 the back of the hand
    float tilt = 0;    ///< towards the fingertips
    float turn = 0;    ///< of the picture, anticlockwise: at 90 the fingers point left
    bool operator==(const HandAngle&) const = default;
};

/// `from` at share 0, `to` at share 1.
HandPose blend(const HandPose& from, const HandPose& to, float share);
HandAngle blend(const HandAngle& from, const HandAngle& to, float share);

/// `pose` with `share` of the movement from rest to `movement` added, for postures that combine gestures.
HandPose withMovement(const HandPose& pose, const HandPose& movement, float share);

} // namespace flexor
