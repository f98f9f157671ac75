#include "devices/host/subject_cue.h"

namespace flexor {

plugin::Cue subjectCue(const Gesture& gesture, double effort) {
    plugin::Cue cue{.gesture = gesture.id};
    if (effort > 0) {
        cue.effort = effort;
    }
    const auto add = [&](const std::string& joint, float degrees) {
        if (degrees != 0) {
            cue.pose[joint] = degrees;
        }
    };
    const HandPose rest;
    add("pronation", gesture.pose.pronation - rest.pronation);
    add("wrist_flexion", gesture.pose.wristFlexion - rest.wristFlexion);
    add("wrist_deviation", gesture.pose.wristDeviation - rest.wristDeviation);
    const std::array<std::string, digitCount> names{"thumb", "index", "middle", "ring", "little"};
    for (std::size_t digit = 0; digit < digitCount; ++digit) {
        const DigitPose& posed = gesture.pose.digits[digit];
        add(names[digit] + "_spread", posed.spread - rest.digits[digit].spread);
        add(names[digit] + "_base", posed.base - rest.digits[digit].base);
        add(names[digit] + "_middle", posed.middle - rest.digits[digit].middle);
        add(names[digit] + "_tip", posed.tip - rest.digits[digit].tip);
    }
    return cue;
}

plugin::Cue coContractionCue(const Gesture& gesture) {
    plugin::Cue cue = subjectCue(gesture);
    cue.gesture = "co-contraction";
    cue.pose["co_contraction"] = 1;
    return cue;
}

} // namespace flexor
