#include "fuzzy.h"

#include "linear.h"

#include <math.h>

namespace flexor::runtime {
namespace {

bool prepareRules(const Constants& constants, const Shape& shape, Needs& needs) {
    if (constants.intCount != 2 || constants.ints[1] < 0 || constants.ints[1] > 1) {
        return false;
    }
    const int64_t rules = constants.ints[0];
    needs.outputs = rules * (1 + constants.ints[1] * shape.inputs);
    needs.scratch = rules;
    return rules >= 1 && constants.floatCount == 2 * rules * shape.inputs;
}

void applyRules(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    const int32_t inputs = input.shape.inputs;
    const float* centres = constants.floats;
    for (int32_t rule = 0; rule < constants.ints[0]; ++rule, centres += 2 * inputs) {
        float sum = 0;
        for (int32_t axis = 0; axis < inputs; ++axis) {
            const float offset = (input.values[axis] - centres[axis]) * centres[inputs + axis];
            sum += offset * offset;
        }
        scratch[rule] = -0.5F * sum;
    }
    softmaxInPlace(scratch, constants.ints[0]);
    for (int32_t rule = 0; rule < constants.ints[0]; ++rule) {
        // Products of negligible shares would be denormal, and slow.
        const float share = scratch[rule] < 1e-12F ? 0 : scratch[rule];
        *outputs++ = share;
        for (int32_t axis = 0; axis < constants.ints[1] * inputs; ++axis) {
            *outputs++ = share * input.values[axis];
        }
    }
}

bool prepareClusters(const Constants& constants, const Shape& shape, Needs& needs) {
    needs.outputs = constants.intCount == 1 ? constants.ints[0] : 0;
    return needs.outputs >= 1 && shape.inputs <= 4096 &&
           constants.floatCount == 1 + needs.outputs * shape.inputs * (shape.inputs + 1);
}

void applyClusters(const Constants& constants, const Input& input, float* outputs, float* /*scratch*/) {
    const int32_t inputs = input.shape.inputs;
    const float* next = constants.floats + 1;
    for (int32_t cluster = 0; cluster < constants.ints[0]; ++cluster) {
        const float* centre = next;
        next += inputs;
        float distance = 1e-20F;
        for (int32_t row = 0; row < inputs; ++row) {
            float along = 0;
            for (int32_t axis = 0; axis < inputs; ++axis) {
                along += *next++ * (input.values[axis] - centre[axis]);
            }
            distance += along * along;
        }
        outputs[cluster] = logf(distance) / (1 - constants.floats[0]);
    }
    softmaxInPlace(outputs, constants.ints[0]);
}

} // namespace

const Operator rulesOperator = {Role::transform, prepareRules, applyRules, nullptr};
const Operator clustersOperator = {Role::transform, prepareClusters, applyClusters, nullptr};

} // namespace flexor::runtime
