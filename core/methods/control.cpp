// The last stage of a pipeline: what turns decisions into commands. core/training/fit_control.cpp fits it.
#include "core/methods/method.h"
#include "core/runtime/command.h"

namespace flexor {

std::vector<MethodInfo> controlMethods() {
    const auto choice = [](const char* key, const std::string& label) {
        return ParameterInfo{key, label, std::string("on"), 0, 0, false, {"on", "off"}};
    };
    return {{Stage::control,
             "standard",
             Message("Standard"),
             {{"vote", Message("Decisions in the vote (0 for automatic)"), 0.0, 0, runtime::longestVote, true},
              {"ramp", Message("Steps to full speed"), 10.0, 0, runtime::longestRamp, true},
              choice("rejection", Message("Rest when unsure")),
              choice("novelty", Message("Rest when the signal is unfamiliar")),
              choice("proportional", Message("Speed follows effort"))}}};
}

} // namespace flexor
