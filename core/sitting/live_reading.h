// What the Practise page says while the hand stands still, and why. One thread at a time.
#pragma once

#include "core/coach/strength.h"
#include "core/model/controller.h"
#include "core/protocol/audience.h"

namespace flexor {

struct LiveReading {
    std::optional<SubjectText> heading{}; ///< in place of "Rest", when that is not what the subject is doing
    std::string reason{};
};

class LiveReader {
public:
    explicit LiveReader(std::shared_ptr<const Model> model);

    /// Call it as steps come; some may be left out. `levels` are the step's.
    LiveReading read(const ControlCommand& command, std::span<const float> levels, double timeS);

    /// Given once, when the levels so far turn out to be far from those of training.
    std::optional<Message> takeLevelWarning();

private:
    std::shared_ptr<const Model> model_;
    StrengthGauge gauge_;
    double unansweredSinceS_ = -1; ///< the time since which the subject contracts while the hand is still, or -1
    Table levels_;
    bool warned_ = false;
};

} // namespace flexor
