#include "bands.h"

#include "filter.h"
#include "section.h"

namespace flexor::runtime {
namespace {

constexpr int32_t mostBands = 64;
constexpr int32_t bandCoefficients = sectionsPerBand * sectionCoefficients;
constexpr int32_t bandStates = 2 * sectionsPerBand;

constexpr int32_t mostSharedSections = 32;

int32_t sharedSections(const Constants& constants) {
    return (constants.floatCount - constants.ints[0] * bandCoefficients) / sectionCoefficients;
}

bool prepare(const Constants& constants, const Shape& shape, Needs& needs) {
    if (constants.intCount != 2 || constants.ints[0] < 1 || constants.ints[0] > mostBands) {
        return false;
    }
    const int64_t bands = constants.ints[0];
    needs.outputs = (bands + (constants.ints[1] != 0 ? 1 : 0)) * shape.channels;
    const int64_t shared = sharedSections(constants);
    needs.state = (bands * bandStates + 2 * shared) * shape.stride;
    needs.scratch = int64_t{longestChunkSamples} * shape.stride;
    needs.sums = bands * shape.stride;
    return shared >= 0 && shared <= mostSharedSections &&
           constants.floatCount == bands * bandCoefficients + shared * sectionCoefficients;
}

FLEXOR_HOT void accumulate(const Constants& constants, const Chunk& chunk, float* state, float* sums, float* scratch) {
    const int32_t stride = chunk.shape.stride;
    filter(constants.floats + constants.ints[0] * bandCoefficients, sharedSections(constants),
           state + constants.ints[0] * bandStates * stride, chunk.values, scratch, chunk.samples, stride);
    for (int32_t band = 0; band < constants.ints[0]; ++band) {
        const float* coefficients = constants.floats + band * bandCoefficients;
        for (int32_t lane = 0; lane < stride; lane += laneCount) {
            float* kept = state + band * bandStates * stride + lane;
            Section first(coefficients, kept, stride);
            Section second(coefficients + sectionCoefficients, kept + 2 * stride, stride);
            Lanes sum = {};
            const float* value = scratch + lane;
            FLEXOR_UNROLL
            for (int32_t sample = 0; sample < chunk.samples; ++sample, value += stride) {
                sum += absolute(second.next(first.next(load(value))));
            }
            first.keep(kept, stride);
            second.keep(kept + 2 * stride, stride);
            store(sums + band * stride + lane, sum);
        }
    }
}

void apply(const Constants& constants, const Input& input, float* outputs, float* /*scratch*/) {
    const Shape& shape = input.shape;
    const float perSample = 1 / static_cast<float>(shape.windowSamples);
    const int32_t bands = constants.ints[0];
    for (int32_t band = 0; band < bands; ++band) {
        logAmplitudes(input.values + band * shape.stride, shape.channels, perSample, outputs + band * shape.channels);
    }
    for (int32_t channel = 0; constants.ints[1] != 0 && channel < shape.channels; ++channel) {
        outputs[bands * shape.channels + channel] = input.values[(bands - 1) * shape.stride + channel] * perSample;
    }
}

} // namespace

void logAmplitudes(const float* sums, int32_t channels, float factor, float* outputs) {
    float total = 0;
    for (int32_t channel = 0; channel < channels; ++channel) {
        total += sums[channel];
    }
    const float floor = 1e-4F * total / static_cast<float>(channels) + 1e-18F;
    for (int32_t channel = 0; channel < channels; ++channel) {
        outputs[channel] = logf((sums[channel] + floor) * factor);
    }
}

const Operator bandsOperator = {Role::streamingFeature, prepare, apply, accumulate};

} // namespace flexor::runtime
