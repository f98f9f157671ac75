#include "spectrum.h"

#include <math.h>

namespace flexor::runtime {
namespace {

bool prepareTransform(const Constants& constants, int32_t length, int32_t furtherFloats, Needs& needs) {
    const int32_t size = constants.ints[0];
    needs.scratch = 2 * int64_t{size};
    return length >= 1 && size >= 2 && size >= length && (size & (size - 1)) == 0 &&
           constants.floatCount == int64_t{size} + furtherFloats;
}

/// Pads the values with zeros, and leaves the squared magnitudes of bins 0 to size / 2 at the start of `scratch`.
void squaredMagnitudes(const Constants& constants, const float* values, const float* taper, int32_t length,
                       float* scratch) {
    const int32_t size = constants.ints[0];
    float* real = scratch;
    float* imaginary = scratch + size;
    for (int32_t index = 0, reversed = 0; index < size; ++index) {
        real[reversed] = index >= length ? 0 : taper != nullptr ? values[index] * taper[index] : values[index];
        imaginary[index] = 0;
        int32_t bit = size / 2;
        for (; (reversed & bit) != 0; bit /= 2) {
            reversed ^= bit;
        }
        reversed |= bit;
    }
    for (int32_t half = 1; half < size; half *= 2) {
        for (int32_t offset = 0; offset < half; ++offset) {
            const float* turn = constants.floats + offset * (size / half);
            for (int32_t low = offset; low < size; low += 2 * half) {
                const int32_t high = low + half;
                const float turnedReal = turn[0] * real[high] - turn[1] * imaginary[high];
                const float turnedImaginary = turn[0] * imaginary[high] + turn[1] * real[high];
                real[high] = real[low] - turnedReal;
                imaginary[high] = imaginary[low] - turnedImaginary;
                real[low] += turnedReal;
                imaginary[low] += turnedImaginary;
            }
        }
    }
    for (int32_t bin = 0; bin <= size / 2; ++bin) {
        real[bin] = real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
    }
}

float measureOf(SpectralMeasure measure, const float* powers, int32_t bins, float binHz) {
    float total = 0;
    float moment = 0;
    int32_t peak = 0;
    for (int32_t bin = 0; bin < bins; ++bin) {
        total += powers[bin];
        moment += powers[bin] * static_cast<float>(bin);
        peak = powers[bin] > powers[peak] ? bin : peak;
    }
    int32_t median = 0;
    for (float below = powers[0]; below < total / 2 && median < bins - 1;) {
        below += powers[++median];
    }
    switch (measure) {
    case SpectralMeasure::meanFrequency:
        return total > 0 ? binHz * (moment / total) : 0;
    case SpectralMeasure::medianFrequency:
        return binHz * static_cast<float>(median);
    case SpectralMeasure::peakFrequency:
        return binHz * static_cast<float>(peak);
    case SpectralMeasure::meanPower:
        return total / static_cast<float>(bins);
    default:
        return total;
    }
}

bool prepareSpectrum(const Constants& constants, const Shape& shape, Needs& needs) {
    needs.outputs = shape.channels;
    return constants.intCount == 2 && constants.ints[1] >= 0 &&
           constants.ints[1] < static_cast<int32_t>(SpectralMeasure::count) &&
           prepareTransform(constants, shape.windowSamples, 1, needs);
}

void applySpectrum(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    const int32_t size = constants.ints[0];
    // One-sided, and scaled so that the bins add up to the window's mean square.
    const float scale = 1 / (static_cast<float>(size) * static_cast<float>(input.shape.windowSamples));
    for (int32_t channel = 0; channel < input.shape.channels; ++channel) {
        squaredMagnitudes(constants, input.channel(channel), nullptr, input.shape.windowSamples, scratch);
        for (int32_t bin = 0; bin <= size / 2; ++bin) {
            scratch[bin] *= bin == 0 || bin == size / 2 ? scale : 2 * scale;
        }
        outputs[channel] =
            measureOf(static_cast<SpectralMeasure>(constants.ints[1]), scratch, size / 2 + 1, constants.floats[size]);
    }
}

bool prepareShortTime(const Constants& constants, const Shape& shape, Needs& needs) {
    if (constants.intCount < 6 || constants.intCount > largestCount) {
        return false;
    }
    const int32_t* ints = constants.ints;
    bool valid = ints[1] >= 1 && ints[3] >= 1 && prepareTransform(constants, ints[2], ints[2], needs) &&
                 (ints[1] - int64_t{1}) * ints[3] + ints[2] <= shape.windowSamples && ints[4] >= 0;
    for (int32_t index = 5; valid && index < constants.intCount; ++index) {
        valid = ints[index] > ints[index - 1] && ints[index] <= ints[0] / 2 + 1;
    }
    needs.outputs = valid ? int64_t{shape.channels} * ints[1] * (constants.intCount - 5) : 0;
    return valid;
}

void applyShortTime(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    const int32_t* ints = constants.ints;
    for (int32_t channel = 0; channel < input.shape.channels; ++channel) {
        for (int32_t segment = 0; segment < ints[1]; ++segment) {
            squaredMagnitudes(constants, input.channel(channel) + segment * ints[3], constants.floats + ints[0],
                              ints[2], scratch);
            for (int32_t edge = 5; edge < constants.intCount; ++edge) {
                float sum = 0;
                for (int32_t bin = ints[edge - 1]; bin < ints[edge]; ++bin) {
                    sum += scratch[bin];
                }
                *outputs++ = sqrtf(sum / static_cast<float>(ints[edge] - ints[edge - 1]));
            }
        }
    }
}

} // namespace

const Operator spectrumOperator = {Role::feature, prepareSpectrum, applySpectrum, nullptr};
const Operator shortTimeSpectrumOperator = {Role::feature, prepareShortTime, applyShortTime, nullptr};

} // namespace flexor::runtime
