#include "bands.h"

#include "filter.h"

#include <math.h>
#include <string.h>

namespace flexor::runtime {
namespace {

bool plan(const Constants& constants, const Shape& shape, Needs& needs) {
    if (constants.intCount != 2 || constants.ints[0] < 1 || constants.ints[0] > 64 || constants.ints[1] < 0 ||
        constants.ints[1] > 8) {
        return false;
    }
    const int64_t bands = constants.ints[0];
    needs = {bands * shape.channels, int64_t{longestChunkSamples} * shape.stride,
             bands * constants.ints[1] * 2 * shape.stride, bands * shape.channels};
    return constants.floatCount == bands * constants.ints[1] * sectionCoefficients;
}

void accumulate(const Constants& constants, const Chunk& chunk, float* state, float* sums, float* scratch) {
    const int32_t sections = constants.ints[1];
    const int32_t stride = chunk.shape.stride;
    for (int32_t band = 0; band < constants.ints[0]; ++band) {
        memcpy(scratch, chunk.values, sizeof(float) * static_cast<size_t>(chunk.samples * stride));
        filterInPlace(constants.floats + band * sections * sectionCoefficients, sections,
                      state + band * sections * 2 * stride, scratch, chunk.samples, stride);
        for (int32_t channel = 0; channel < chunk.shape.channels; ++channel) {
            float sum = 0;
            for (int32_t sample = 0; sample < chunk.samples; ++sample) {
                sum += fabsf(scratch[sample * stride + channel]);
            }
            *sums++ = sum;
        }
    }
}

void apply(const Constants& constants, const Input& input, float* outputs, float* /*scratch*/) {
    for (int32_t index = 0; index < constants.ints[0] * input.shape.channels; ++index) {
        outputs[index] = logf(input.values[index] / static_cast<float>(input.shape.windowSamples) + 1e-20F);
    }
}

} // namespace

const Kernel bandsKernel = {Role::streamingFeature, plan, apply, accumulate};

} // namespace flexor::runtime
