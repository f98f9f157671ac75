#include "fluctuation.h"

#include "decimation.h"

#include <math.h>

namespace flexor::runtime {
namespace {

constexpr int32_t mostBoxes = 64;

/// The mean square that is left once each box has had its own straight line taken away.
float fluctuation(const float* profile, int32_t length, int32_t box) {
    const auto size = static_cast<float>(box);
    const float middle = (size - 1) / 2;
    float sum = 0;
    for (int32_t first = 0; first + box <= length; first += box) {
        const float* values = profile + first;
        float mean = 0;
        float slope = 0;
        for (int32_t index = 0; index < box; ++index) {
            mean += values[index] - values[0];
            slope += (values[index] - values[0]) * (static_cast<float>(index) - middle);
        }
        mean /= size;
        slope /= size * (size * size - 1) / 12;
        for (int32_t index = 0; index < box; ++index) {
            const float left = values[index] - values[0] - mean - slope * (static_cast<float>(index) - middle);
            sum += left * left;
        }
    }
    return sum / static_cast<float>(length - length % box);
}

bool prepare(const Constants& constants, const Shape& shape, Needs& needs) {
    bool valid = constants.intCount >= 3 && constants.intCount <= 1 + mostBoxes;
    needs.outputs = shape.channels;
    needs.scratch = valid ? decimatedLength(shape, constants.ints[0]) : 0;
    for (int32_t index = 1; valid && index < constants.intCount; ++index) {
        valid = constants.ints[index] > (index == 1 ? 2 : constants.ints[index - 1]) &&
                constants.ints[index] <= needs.scratch;
    }
    return valid;
}

void apply(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    const int32_t* boxes = constants.ints + 1;
    const int32_t boxCount = constants.intCount - 1;
    float meanLogSize = 0;
    for (int32_t box = 0; box < boxCount; ++box) {
        meanLogSize += logf(static_cast<float>(boxes[box])) / static_cast<float>(boxCount);
    }
    for (int32_t channel = 0; channel < input.shape.channels; ++channel) {
        const int32_t length = decimate(input, channel, constants.ints[0], scratch);
        const bool varies = standardiseInPlace(scratch, length);
        for (int32_t index = 1; index < length; ++index) {
            scratch[index] += scratch[index - 1];
        }
        float together = 0;
        float spread = 0;
        for (int32_t box = 0; box < boxCount; ++box) {
            const float offset = logf(static_cast<float>(boxes[box])) - meanLogSize;
            together += offset * 0.5F * logf(fluctuation(scratch, length, boxes[box]) + 1e-20F);
            spread += offset * offset;
        }
        outputs[channel] = varies ? together / spread : 0;
    }
}

} // namespace

const Operator fluctuationOperator = {Role::feature, prepare, apply, nullptr};

} // namespace flexor::runtime
