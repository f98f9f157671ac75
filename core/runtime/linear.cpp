#include "linear.h"

#include "lanes.h"

namespace flexor::runtime {
namespace {

bool prepareAffine(const Constants& constants, const Shape& shape, Needs& needs) {
    needs.outputs = constants.intCount == 1 ? constants.ints[0] : 0;
    return constants.floatCount == shape.inputs + needs.outputs + shape.inputs * needs.outputs;
}

FLEXOR_HOT void applyAffine(const Constants& constants, const Input& input, float* outputs, float* /*scratch*/) {
    const int32_t inputs = input.shape.inputs;
    const int32_t count = constants.ints[0];
    const float* centre = constants.floats;
    const float* bias = centre + inputs;
    const float* weights = bias + count;
    if (count < laneCount) {
        for (int32_t output = 0; output < count; ++output) {
            float sum = bias[output];
            for (int32_t index = 0; index < inputs; ++index) {
                sum += weights[index * count + output] * (input.values[index] - centre[index]);
            }
            outputs[output] = sum;
        }
        return;
    }
    // Two vectors at a time, since each sum waits for itself. The last ones overlap rather than pass the end.
    const auto within = [count](int32_t first) { return first + laneCount <= count ? first : count - laneCount; };
    for (int32_t next = 0; next < count; next += 2 * laneCount) {
        const int32_t first = within(next);
        const int32_t second = within(next + laneCount);
        Lanes firstSum = load(bias + first);
        Lanes secondSum = load(bias + second);
        for (int32_t index = 0; index < inputs; ++index) {
            const float value = input.values[index] - centre[index];
            firstSum += load(weights + index * count + first) * value;
            secondSum += load(weights + index * count + second) * value;
        }
        store(outputs + first, firstSum);
        store(outputs + second, secondSum);
    }
}

bool prepareScale(const Constants& constants, const Shape& shape, Needs& needs) {
    needs.outputs = shape.inputs;
    return constants.floatCount == 2 * shape.inputs;
}

void applyScale(const Constants& constants, const Input& input, float* outputs, float* /*scratch*/) {
    const float* factor = constants.floats + input.shape.inputs;
    for (int32_t index = 0; index < input.shape.inputs; ++index) {
        outputs[index] = (input.values[index] - constants.floats[index]) * factor[index];
    }
}

bool prepareSelect(const Constants& constants, const Shape& shape, Needs& needs) {
    needs.outputs = constants.intCount;
    for (int32_t index = 0; index < constants.intCount; ++index) {
        if (constants.ints[index] < 0 || constants.ints[index] >= shape.inputs) {
            return false;
        }
    }
    return true;
}

void applySelect(const Constants& constants, const Input& input, float* outputs, float* /*scratch*/) {
    for (int32_t index = 0; index < constants.intCount; ++index) {
        outputs[index] = input.values[constants.ints[index]];
    }
}

bool prepareSoftmax(const Constants& /*constants*/, const Shape& shape, Needs& needs) {
    needs.outputs = shape.inputs;
    return true;
}

void applySoftmax(const Constants& /*constants*/, const Input& input, float* outputs, float* /*scratch*/) {
    for (int32_t index = 0; index < input.shape.inputs; ++index) {
        outputs[index] = input.values[index];
    }
    softmaxInPlace(outputs, input.shape.inputs);
}

} // namespace

void softmaxInPlace(float* values, int32_t count) {
    float top = values[0];
    for (int32_t index = 1; index < count; ++index) {
        top = values[index] > top ? values[index] : top;
    }
    float total = 0;
    for (int32_t index = 0; index < count; ++index) {
        values[index] = expf(values[index] - top);
        total += values[index];
    }
    for (int32_t index = 0; index < count; ++index) {
        values[index] /= total;
    }
}

const Operator affineOperator = {Role::transform, prepareAffine, applyAffine, nullptr};
const Operator scaleOperator = {Role::transform, prepareScale, applyScale, nullptr};
const Operator selectOperator = {Role::transform, prepareSelect, applySelect, nullptr};
const Operator softmaxOperator = {Role::transform, prepareSoftmax, applySoftmax, nullptr};

} // namespace flexor::runtime
