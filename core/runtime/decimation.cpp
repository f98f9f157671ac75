#include "decimation.h"

#include <math.h>

namespace flexor::runtime {

int32_t decimatedLength(const Shape& shape, int32_t factor) {
    return factor > 0 ? shape.windowSamples / factor : 0;
}

int32_t decimate(const Input& input, int32_t channel, int32_t factor, float* decimated) {
    const int32_t length = decimatedLength(input.shape, factor);
    const float* values = input.channel(channel) + input.shape.windowSamples % factor;
    const float share = 1 / static_cast<float>(factor);
    for (int32_t index = 0; index < length; ++index) {
        float sum = 0;
        for (int32_t member = 0; member < factor; ++member) {
            sum += *values++;
        }
        decimated[index] = sum * share;
    }
    return length;
}

bool standardiseInPlace(float* values, int32_t count) {
    float mean = 0;
    for (int32_t index = 0; index < count; ++index) {
        mean += values[index];
    }
    mean /= static_cast<float>(count);
    float power = 0;
    for (int32_t index = 0; index < count; ++index) {
        power += (values[index] - mean) * (values[index] - mean);
    }
    const bool varies = power > 1e-34F;
    const float factor = varies ? 1 / sqrtf(power / static_cast<float>(count)) : 0;
    for (int32_t index = 0; index < count; ++index) {
        values[index] = (values[index] - mean) * factor;
    }
    return varies;
}

} // namespace flexor::runtime
