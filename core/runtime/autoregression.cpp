#include "autoregression.h"

#include "decimation.h"

#include <math.h>
#include <string.h>

namespace flexor::runtime {
namespace {

/// For each sample of a standardised window. Keeps the equations of an oversampled signal solvable in floats.
constexpr float ridge = 1e-4F;

size_t bytes(int32_t floats) {
    return static_cast<size_t>(floats) * sizeof(float);
}

bool orderFits(const Constants& constants, const Shape& shape) {
    const int32_t order = constants.ints[1];
    return order >= 1 && order <= highestAutoregressiveOrder && decimatedLength(shape, constants.ints[0]) > order + 1;
}

bool prepareBurg(const Constants& constants, const Shape& shape, Needs& needs) {
    if (constants.intCount != 2 || !orderFits(constants, shape)) {
        return false;
    }
    needs.outputs = int64_t{shape.channels} * constants.ints[1];
    needs.scratch = 2 * int64_t{decimatedLength(shape, constants.ints[0])};
    return true;
}

void burg(float* forward, float* backward, int32_t length, int32_t order, float* coefficients) {
    for (int32_t stage = 0; stage < order; ++stage) {
        const int32_t count = length - 1 - stage;
        ++forward;
        float together = 0;
        float power = 0;
        for (int32_t index = 0; index < count; ++index) {
            together += forward[index] * backward[index];
            power += forward[index] * forward[index] + backward[index] * backward[index];
        }
        const float reflection = power > 0 ? 2 * together / power : 0;
        for (int32_t index = 0; index < count; ++index) {
            const float ahead = forward[index];
            forward[index] -= reflection * backward[index];
            backward[index] -= reflection * ahead;
        }
        for (int32_t low = 0, high = stage - 1; low <= high; ++low, --high) {
            const float early = coefficients[low];
            const float late = coefficients[high];
            coefficients[low] = early - reflection * late;
            coefficients[high] = late - reflection * early;
        }
        coefficients[stage] = reflection;
    }
}

void applyBurg(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    for (int32_t channel = 0; channel < input.shape.channels; ++channel) {
        const int32_t length = decimate(input, channel, constants.ints[0], scratch);
        standardiseInPlace(scratch, length);
        memcpy(scratch + length, scratch, bytes(length));
        burg(scratch, scratch + length, length, constants.ints[1], outputs + channel * constants.ints[1]);
    }
}

bool prepareVarying(const Constants& constants, const Shape& shape, Needs& needs) {
    if (constants.intCount != 3 || !orderFits(constants, shape) || constants.ints[2] < 1 ||
        constants.ints[2] > mostTimeTerms) {
        return false;
    }
    const int64_t unknowns = int64_t{constants.ints[1]} * constants.ints[2];
    needs.outputs = shape.channels * unknowns;
    needs.scratch = decimatedLength(shape, constants.ints[0]) + unknowns * (unknowns + 1);
    return true;
}

/// By Cholesky's method, from the lower triangle. `right` becomes the solution.
void solveInPlace(float* matrix, float* right, int32_t size, float leastPivot) {
    for (int32_t row = 0; row < size; ++row) {
        float* own = matrix + row * size;
        for (int32_t column = 0; column <= row; ++column) {
            const float* other = matrix + column * size;
            float sum = own[column];
            for (int32_t index = 0; index < column; ++index) {
                sum -= own[index] * other[index];
            }
            own[column] = column < row ? sum / other[column] : sqrtf(fmaxf(sum, leastPivot));
        }
        for (int32_t index = 0; index < row; ++index) {
            right[row] -= own[index] * right[index];
        }
        right[row] /= own[row];
    }
    for (int32_t row = size - 1; row >= 0; --row) {
        for (int32_t index = row + 1; index < size; ++index) {
            right[row] -= matrix[index * size + row] * right[index];
        }
        right[row] /= matrix[row * size + row];
    }
}

void applyVarying(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    const int32_t order = constants.ints[1];
    const int32_t size = order * constants.ints[2];
    float* regressors = scratch;
    float* matrix = regressors + size;
    float* values = matrix + size * size;
    for (int32_t channel = 0; channel < input.shape.channels; ++channel, outputs += size) {
        const int32_t length = decimate(input, channel, constants.ints[0], values);
        standardiseInPlace(values, length);
        memset(matrix, 0, bytes(size * size));
        memset(outputs, 0, bytes(size));
        for (int32_t sample = order; sample < length; ++sample) {
            const float time = 2 * static_cast<float>(sample) / static_cast<float>(length - 1) - 1;
            const float legendre[mostTimeTerms] = {1, time, 1.5F * time * time - 0.5F,
                                                   (2.5F * time * time - 1.5F) * time};
            for (int32_t row = 0; row < size; ++row) {
                const float regressor = legendre[row / order] * values[sample - 1 - row % order];
                regressors[row] = regressor;
                outputs[row] += regressor * values[sample];
                for (int32_t column = 0; column <= row; ++column) {
                    matrix[row * size + column] += regressor * regressors[column];
                }
            }
        }
        const float load = ridge * static_cast<float>(length);
        for (int32_t row = 0; row < size; ++row) {
            matrix[row * size + row] += load;
        }
        solveInPlace(matrix, outputs, size, load);
    }
}

} // namespace

const Operator autoregressionOperator = {Role::feature, prepareBurg, applyBurg, nullptr};
const Operator varyingAutoregressionOperator = {Role::feature, prepareVarying, applyVarying, nullptr};

} // namespace flexor::runtime
