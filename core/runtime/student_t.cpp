#include "student_t.h"

#include <math.h>

namespace flexor::runtime {
namespace {

constexpr int32_t mostInputs = 4096;

bool prepare(const Constants& constants, const Shape& shape, Needs& needs) {
    const int64_t inputs = shape.inputs;
    needs.outputs = constants.intCount == 1 ? constants.ints[0] : 0;
    needs.scratch = inputs;
    return inputs <= mostInputs && constants.floatCount == 1 + needs.outputs * (1 + inputs + inputs * (inputs + 1) / 2);
}

void apply(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    const int32_t inputs = input.shape.inputs;
    const float* next = constants.floats;
    const float degreesOfFreedom = *next++;
    for (int32_t gesture = 0; gesture < constants.ints[0]; ++gesture) {
        const float logDeterminant = *next++;
        for (int32_t index = 0; index < inputs; ++index) {
            scratch[index] = input.values[index] - *next++;
        }
        float squared = 0;
        for (int32_t row = 0; row < inputs; ++row) {
            float whitened = 0;
            for (int32_t column = 0; column <= row; ++column) {
                whitened += *next++ * scratch[column];
            }
            squared += whitened * whitened;
        }
        outputs[gesture] = logDeterminant - 0.5F * (degreesOfFreedom + static_cast<float>(inputs)) *
                                                logf(1 + squared / degreesOfFreedom);
    }
}

} // namespace

const Operator studentTOperator = {Role::transform, prepare, apply, nullptr};

} // namespace flexor::runtime
