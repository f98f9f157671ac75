#include "filter.h"

#include "lanes.h"

namespace flexor::runtime {
namespace {

// Transposed direct form II.
FLEXOR_HOT void runSection(const float* section, float* state, float* values, int32_t samples, int32_t stride) {
    const float b0 = section[0];
    const float b1 = section[1];
    const float b2 = section[2];
    const float a1 = section[3];
    const float a2 = section[4];
    for (int32_t first = 0; first < stride; first += laneCount) {
        Lanes near = load(state + first);
        Lanes far = load(state + stride + first);
        float* value = values + first;
        for (int32_t sample = 0; sample < samples; ++sample, value += stride) {
            const Lanes x = load(value);
            const Lanes y = b0 * x + near;
            near = (b1 * x + far) - a1 * y;
            far = b2 * x - a2 * y;
            store(value, y);
        }
        store(state + first, near);
        store(state + stride + first, far);
    }
}

} // namespace

int32_t strideFor(int32_t channels) {
    return (channels + laneCount - 1) / laneCount * laneCount;
}

void filterInPlace(const float* sections, int32_t sectionCount, float* state, float* values, int32_t samples,
                   int32_t stride) {
    for (int32_t section = 0; section < sectionCount; ++section) {
        runSection(sections + section * sectionCoefficients, state + section * 2 * stride, values, samples, stride);
    }
}

} // namespace flexor::runtime
