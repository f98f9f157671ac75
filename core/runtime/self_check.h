// Checks on a device that a model's constants are whole and that its arithmetic is the desktop's.
// Uses the Engine that it is given, which must be restarted afterwards.
#pragma once

#include "controller.h"

namespace flexor::runtime {

struct CheckVectors {
    uint32_t checksum;
    const float* amplitudes; ///< of the test signal, for each input channel
    const float* features;   ///< that the test signal gives
    const float* tolerances; ///< for each of them
    int32_t exampleCount;
    const float* examples; ///< for each: levels, features, and the scores that they give
};

/// CRC-32 of all constants. The ints of `joints` say which way each movement turns each joint.
uint32_t checksumOf(const Program& program, const Limits& limits, const Settings& settings, const Constants& joints,
                    int32_t featureCount);

/// The features of the second window of a fixed noise. `sample` has room for one input sample.
const float* testFeatures(Engine& engine, const Program& program, const float* amplitudes, float* sample);

bool featuresMatch(Engine& engine, const Program& program, const CheckVectors& vectors, float* sample);
bool scoresMatch(Engine& engine, const Program& program, const CheckVectors& vectors);

} // namespace flexor::runtime
