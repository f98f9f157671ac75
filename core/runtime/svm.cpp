#include "svm.h"

#include <math.h>

namespace flexor::runtime {
namespace {

bool prepareRbf(const Constants& constants, const Shape& shape, Needs& needs) {
    if (constants.intCount < 2) {
        return false;
    }
    const int32_t vectors = constants.ints[0];
    const int32_t machines = constants.ints[1];
    if (vectors < 0 || machines < 1 || machines > constants.intCount - 2) {
        return false;
    }
    int64_t terms = 0;
    for (int32_t index = 2; index < constants.intCount; ++index) {
        const int32_t value = constants.ints[index];
        const bool isCount = index < 2 + machines;
        if (value < 0 || (!isCount && value >= vectors)) {
            return false;
        }
        terms += isCount ? value : 0;
    }
    needs.outputs = machines;
    needs.scratch = vectors;
    return constants.intCount == 2 + machines + terms &&
           constants.floatCount == 1 + machines + terms + int64_t{vectors} * shape.inputs;
}

void applyRbf(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    const int32_t machines = constants.ints[1];
    const int32_t* places = constants.ints + 2 + machines;
    const float* weights = constants.floats + 1 + machines;
    const float* vector = weights + (constants.intCount - 2 - machines);
    for (int32_t index = 0; index < constants.ints[0]; ++index, vector += input.shape.inputs) {
        float distance = 0;
        for (int32_t axis = 0; axis < input.shape.inputs; ++axis) {
            distance += (input.values[axis] - vector[axis]) * (input.values[axis] - vector[axis]);
        }
        scratch[index] = expf(-constants.floats[0] * distance);
    }
    for (int32_t machine = 0; machine < machines; ++machine) {
        float sum = constants.floats[1 + machine];
        for (int32_t term = 0; term < constants.ints[2 + machine]; ++term) {
            sum += *weights++ * scratch[*places++];
        }
        outputs[machine] = sum;
    }
}

bool prepareOneAgainstOne(const Constants& constants, const Shape& shape, Needs& needs) {
    if (constants.intCount != 2 || constants.ints[0] < 2 || constants.ints[0] > 4096) {
        return false;
    }
    needs.outputs = constants.ints[0];
    needs.scratch = 3 * needs.outputs;
    return constants.ints[1] > 0 && shape.inputs == needs.outputs * (needs.outputs - 1) / 2 * constants.ints[1];
}

/// Moves the highest probability to the gesture with most votes, the likelier one in a tie, and returns that gesture.
int32_t favourWinner(const float* votes, float* chances, int32_t count) {
    int32_t winner = 0;
    int32_t likeliest = 0;
    for (int32_t index = 1; index < count; ++index) {
        const bool wins =
            votes[index] == votes[winner] ? chances[index] > chances[winner] : votes[index] > votes[winner];
        winner = wins ? index : winner;
        likeliest = chances[index] > chances[likeliest] ? index : likeliest;
    }
    const float highest = chances[likeliest];
    chances[likeliest] = chances[winner];
    chances[winner] = highest;
    return winner;
}

/// Couples the pairs: 1 / p(i) is 1 plus the sum of the odds against i.
const float* judgeMember(const float* odds, int32_t count, float* wins, float* chances) {
    constexpr float surest = 30;
    for (int32_t index = 0; index < count; ++index) {
        wins[index] = 0;
        chances[index] = 1;
    }
    float total = 0;
    for (int32_t first = 0; first < count; ++first) {
        for (int32_t second = first + 1; second < count; ++second, ++odds) {
            const float ratio = expf(*odds > surest ? surest : *odds < -surest ? -surest : *odds);
            wins[*odds > 0 ? first : second] += 1;
            chances[first] += 1 / ratio;
            chances[second] += ratio;
        }
        chances[first] = 1 / chances[first];
        total += chances[first];
    }
    for (int32_t index = 0; index < count; ++index) {
        chances[index] /= total;
    }
    return odds;
}

void applyOneAgainstOne(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    const int32_t count = constants.ints[0];
    float* backers = scratch;
    float* wins = backers + count;
    float* chances = wins + count;
    for (int32_t index = 0; index < count; ++index) {
        backers[index] = 0;
        outputs[index] = 0;
    }
    const float* odds = input.values;
    for (int32_t member = 0; member < constants.ints[1]; ++member) {
        odds = judgeMember(odds, count, wins, chances);
        backers[favourWinner(wins, chances, count)] += 1;
        for (int32_t index = 0; index < count; ++index) {
            outputs[index] += chances[index] / static_cast<float>(constants.ints[1]);
        }
    }
    favourWinner(backers, outputs, count);
}

} // namespace

const Operator rbfOperator = {Role::transform, prepareRbf, applyRbf, nullptr};
const Operator oneAgainstOneOperator = {Role::transform, prepareOneAgainstOne, applyOneAgainstOne, nullptr};

} // namespace flexor::runtime
