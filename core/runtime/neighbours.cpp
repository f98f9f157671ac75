#include "neighbours.h"

#include <math.h>

namespace flexor::runtime {
namespace {

bool prepare(const Constants& constants, const Shape& shape, Needs& needs) {
    const int32_t examples = constants.intCount - 2;
    bool valid = examples >= 1 && constants.ints[1] >= 1 && constants.ints[1] <= mostNeighbours &&
                 constants.floatCount == 1 + int64_t{examples} * (1 + shape.inputs);
    for (int32_t index = 2; valid && index < constants.intCount; ++index) {
        valid = constants.ints[index] >= 0 && constants.ints[index] < constants.ints[0];
    }
    needs.outputs = valid ? constants.ints[0] : 0;
    return valid;
}

void apply(const Constants& constants, const Input& input, float* outputs, float* /*scratch*/) {
    const int32_t examples = constants.intCount - 2;
    const int32_t wanted = constants.ints[1];
    float distances[mostNeighbours + 1];
    int32_t nearest[mostNeighbours + 1];
    int32_t found = 0;
    const float* example = constants.floats + 1 + examples;
    for (int32_t index = 0; index < examples; ++index, example += input.shape.inputs) {
        float distance = 0;
        for (int32_t axis = 0; axis < input.shape.inputs; ++axis) {
            distance += (input.values[axis] - example[axis]) * (input.values[axis] - example[axis]);
        }
        int32_t place = found;
        for (; place > 0 && distance < distances[place - 1]; --place) {
            distances[place] = distances[place - 1];
            nearest[place] = nearest[place - 1];
        }
        distances[place] = distance;
        nearest[place] = index;
        found += found < wanted ? 1 : 0;
    }

    for (int32_t gesture = 0; gesture < constants.ints[0]; ++gesture) {
        outputs[gesture] = 0;
    }
    float total = 0;
    for (int32_t place = 0; place < found; ++place) {
        const float weight = constants.floats[1 + nearest[place]] / (sqrtf(distances[place]) + constants.floats[0]);
        outputs[constants.ints[2 + nearest[place]]] += weight;
        total += weight;
    }
    for (int32_t gesture = 0; gesture < constants.ints[0]; ++gesture) {
        outputs[gesture] /= total;
    }
}

} // namespace

const Operator neighboursOperator = {Role::transform, prepare, apply, nullptr};

} // namespace flexor::runtime
