#include "envelope.h"

#include <math.h>

// The state is each channel's smoothed value, then 1 once there has been a sample. The rises of a window's chunks add
// up to the rise of the window, so no samples are kept.

namespace flexor::runtime {
namespace {

bool prepare(const Constants& constants, const Shape& shape, Needs& needs) {
    needs.outputs = needs.sums = int64_t{2} * shape.channels;
    needs.state = shape.channels + 1;
    return constants.floatCount == 2 && constants.floats[0] > 0 && constants.floats[0] <= 1;
}

void accumulate(const Constants& constants, const Chunk& chunk, float* state, float* sums, float* /*scratch*/) {
    const int32_t channels = chunk.shape.channels;
    for (int32_t channel = 0; channel < channels; ++channel) {
        const float* value = chunk.values + channel;
        const float before = state[channels] == 0 ? fabsf(*value) : state[channel];
        float smoothed = before;
        float sum = 0;
        for (int32_t sample = 0; sample < chunk.samples; ++sample, value += chunk.shape.stride) {
            sum += fabsf(*value);
            smoothed += constants.floats[0] * (fabsf(*value) - smoothed);
        }
        state[channel] = smoothed;
        sums[channel] = sum;
        sums[channels + channel] = cbrtf(smoothed) - cbrtf(before);
    }
    state[channels] = 1;
}

void apply(const Constants& constants, const Input& input, float* outputs, float* /*scratch*/) {
    const int32_t channels = input.shape.channels;
    for (int32_t channel = 0; channel < channels; ++channel) {
        outputs[channel] = cbrtf(input.values[channel] / static_cast<float>(input.shape.windowSamples));
        outputs[channels + channel] = constants.floats[1] * input.values[channels + channel];
    }
}

} // namespace

const Operator envelopeOperator = {Role::streamingFeature, prepare, apply, accumulate};

} // namespace flexor::runtime
