// A short recording that the coach or the quick check asks for. Any thread.
#pragma once

#include "core/base/message.h"

namespace flexor {

enum class RecordingPurpose {
    training,      ///< a session of its own
    addition,      ///< more of some gestures, to train on beside the earlier sessions
    replacement,   ///< some gestures again, to train on instead of their earlier repetitions
    quickCheck,    ///< to see whether the model in use still fits
    recalibration, ///< to adapt the model in use
};

struct GestureRequest {
    std::vector<std::string> gestures{};
    int repetitions = 3;
    RecordingPurpose purpose = RecordingPurpose::training;
    Message reason{};            ///< a sentence for the Record page to show
    bool inEachPosition = false; ///< of the arm, as in the protocol "arm-positions"
    bool atOnce = false;         ///< the recording starts without a look at its protocol

    bool isForModelInUse() const { return purpose >= RecordingPurpose::quickCheck; }
};

} // namespace flexor
