#include "core/protocol/pose.h"

#include <cmath>

namespace flexor {
namespace {

HandPose moved(HandPose pose, const HandPose& from, const HandPose& to, float share) {
    for (const auto joint : {&HandPose::pronation, &HandPose::wristFlexion, &HandPose::wristDeviation}) {
        pose.*joint += share * (to.*joint - from.*joint);
    }
    for (std::size_t digit = 0; digit < digitCount; ++digit) {
        for (const auto joint : {&DigitPose::spread, &DigitPose::base, &DigitPose::middle, &DigitPose::tip}) {
            pose.digits[digit].*joint += share * (to.digits[digit].*joint - from.digits[digit].*joint);
        }
    }
    return pose;
}

} // namespace

HandPose blend(const HandPose& from, const HandPose& to, float share) {
    return share == 1 ? to : moved(from, from, to, share);
}

HandAngle blend(const HandAngle& from, const HandAngle& to, float share) {
    const auto shortWay = [share](float a, float b) { return a + share * std::remainder(b - a, 360.F); };
    return share == 1 ? to
                      : HandAngle{shortWay(from.around, to.around), shortWay(from.tilt, to.tilt),
                                  shortWay(from.turn, to.turn)};
}

HandPose withMovement(const HandPose& pose, const HandPose& movement, float share) {
    return moved(pose, HandPose{}, movement, share);
}

} // namespace flexor
