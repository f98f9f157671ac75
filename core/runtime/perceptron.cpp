#include "perceptron.h"

#include <math.h>

namespace flexor::runtime {
namespace {

constexpr int32_t mostLayers = 64;

int32_t widestLayer(const Constants& constants) {
    int32_t widest = 0;
    for (int32_t layer = 0; layer < constants.intCount; ++layer) {
        widest = constants.ints[layer] > widest ? constants.ints[layer] : widest;
    }
    return widest;
}

bool prepare(const Constants& constants, const Shape& shape, Needs& needs) {
    int64_t floats = 0;
    needs.outputs = shape.inputs;
    for (int32_t layer = 0; layer < constants.intCount; ++layer) {
        const int32_t units = constants.ints[layer];
        if (units < 1 || units > largestCount || layer >= mostLayers) {
            return false;
        }
        floats += (needs.outputs + 1) * units;
        needs.outputs = units;
    }
    needs.scratch = 2 * int64_t{widestLayer(constants)};
    return constants.intCount > 0 && constants.floatCount == floats;
}

void apply(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    const int32_t widest = widestLayer(constants);
    const float* weights = constants.floats;
    const float* inputs = input.values;
    int32_t inputCount = input.shape.inputs;
    for (int32_t layer = 0; layer < constants.intCount; ++layer) {
        const int32_t units = constants.ints[layer];
        const bool hidden = layer + 1 < constants.intCount;
        float* sums = hidden ? scratch + layer % 2 * widest : outputs;
        for (int32_t unit = 0; unit < units; ++unit) {
            sums[unit] = *weights++;
        }
        for (int32_t index = 0; index < inputCount; ++index) {
            for (int32_t unit = 0; unit < units; ++unit) {
                sums[unit] += *weights++ * inputs[index];
            }
        }
        for (int32_t unit = 0; hidden && unit < units; ++unit) {
            sums[unit] = tanhf(sums[unit]);
        }
        inputs = sums;
        inputCount = units;
    }
}

} // namespace

const Operator perceptronOperator = {Role::transform, prepare, apply, nullptr};

} // namespace flexor::runtime
