#include "waveform.h"

#include "bands.h"
#include "filter.h"
#include "lanes.h"
#include "matrix_log.h"

#include <string.h>

namespace flexor::runtime {
namespace {

constexpr int32_t longestLag = 1024;
constexpr int32_t mostSections = 16;
constexpr float tiny = 1e-36F;

/// The rows of sums, `stride` floats each. The groups' packed products follow them.
enum Row : int32_t { absX, absD, absDd, crossX, signedX, squareX, crossD, signedD, squareD, rowCount };

struct Group {
    int32_t first;
    int32_t size;
};

int32_t groupCount(const Constants& constants) {
    return constants.intCount / 2;
}

Group groupAt(const Constants& constants, int32_t index) {
    return {constants.ints[1 + 2 * index], constants.ints[2 + 2 * index]};
}

/// A chunk of x or d behind the `lag` samples before it, with room for a vector that starts at the last value.
int32_t trackFloats(int32_t lag, int32_t stride) {
    return (lag + longestChunkSamples + 1) * stride;
}

bool prepare(const Constants& constants, const Shape& shape, Needs& needs) {
    const int32_t sections = constants.floatCount / sectionCoefficients;
    if (constants.intCount % 2 != 1 || constants.ints[0] < 1 || constants.ints[0] > longestLag ||
        constants.floatCount % sectionCoefficients != 0 || sections > mostSections) {
        return false;
    }
    needs.outputs = int64_t{detailsPerChannel} * shape.channels;
    needs.sums = int64_t{rowCount} * shape.stride;
    needs.state = int64_t{2} * (sections + constants.ints[0]) * shape.stride;
    needs.scratch = int64_t{2} * trackFloats(constants.ints[0], shape.stride);
    for (int32_t index = 0; index < groupCount(constants); ++index) {
        const Group group = groupAt(constants, index);
        if (group.size < 2 || group.size > largestGroup || group.first < 0 ||
            group.first > shape.channels - group.size) {
            return false;
        }
        needs.outputs += int64_t{3} * packedCount(group.size) - group.size;
        needs.sums += int64_t{2} * packedCount(group.size);
        needs.scratch = matrixLogScratch(group.size) > needs.scratch ? matrixLogScratch(group.size) : needs.scratch;
    }
    return true;
}

/// Fills d, and sums the rows. `x` and `d` point at the chunk's first sample.
FLEXOR_HOT void sumChannels(const float* x, float* d, int32_t lag, int32_t samples, int32_t stride, float* sums) {
    const int32_t back = lag * stride;
    for (int32_t lane = 0; lane < stride; lane += laneCount) {
        Lanes sum[rowCount] = {};
        Lanes lastX = load(x + lane - stride);
        Lanes lastD = load(d + lane - stride);
        for (int32_t at = lane; at < samples * stride; at += stride) {
            const Lanes nowX = load(x + at);
            const Lanes nowD = nowX - load(x + at - back);
            store(d + at, nowD);
            sum[absX] += absolute(nowX);
            sum[absD] += absolute(nowD);
            sum[absDd] += absolute(nowD - load(d + at - back));
            sum[crossX] += signsDiffer(nowX, lastX);
            sum[signedX] += nowX * absolute(nowX);
            sum[squareX] += nowX * nowX;
            sum[crossD] += signsDiffer(nowD, lastD);
            sum[signedD] += nowD * absolute(nowD);
            sum[squareD] += nowD * nowD;
            lastX = nowX;
            lastD = nowD;
        }
        for (int32_t row = 0; row < rowCount; ++row) {
            store(sums + row * stride + lane, sum[row]);
        }
    }
}

/// `x` and `d` point at the group's first channel. Lanes past a row's end compute what nobody reads.
FLEXOR_HOT void sumProducts(const float* x, const float* d, int32_t size, int32_t samples, int32_t stride,
                            float* sums) {
    for (int32_t row = 0; row < size; ++row) {
        for (int32_t column = 0; column <= row; column += laneCount) {
            Lanes ofX = {};
            Lanes ofD = {};
            const float* end = x + row + samples * stride;
            for (const float *rowX = x + row, *rowD = d + row, *columnX = x + column, *columnD = d + column;
                 rowX != end; rowX += stride, rowD += stride, columnX += stride, columnD += stride) {
                ofX += *rowX * load(columnX);
                ofD += *rowD * load(columnD);
            }
            float lanes[2 * laneCount];
            store(lanes, ofX);
            store(lanes + laneCount, ofD);
            for (int32_t lane = 0; lane < laneCount && column + lane <= row; ++lane) {
                sums[packedCount(row) + column + lane] = lanes[lane];
                sums[packedCount(size) + packedCount(row) + column + lane] = lanes[laneCount + lane];
            }
        }
    }
}

void accumulate(const Constants& constants, const Chunk& chunk, float* state, float* sums, float* scratch) {
    const int32_t stride = chunk.shape.stride;
    const int32_t lag = constants.ints[0];
    const int32_t past = lag * stride;
    const int32_t present = chunk.samples * stride;
    const auto copy = [](float* to, const float* from, int32_t count) {
        memcpy(to, from, sizeof(float) * static_cast<size_t>(count));
    };
    float* x = scratch + past;
    float* d = x + trackFloats(lag, stride);
    copy(x - past, state, past);
    copy(d - past, state + past, past);
    filter(constants.floats, constants.floatCount / sectionCoefficients, state + 2 * past, chunk.values, x,
           chunk.samples, stride);

    sumChannels(x, d, lag, chunk.samples, stride, sums);
    sums += rowCount * stride;
    for (int32_t index = 0; index < groupCount(constants); ++index) {
        const Group group = groupAt(constants, index);
        sumProducts(x + group.first, d + group.first, group.size, chunk.samples, stride, sums);
        sums += 2 * packedCount(group.size);
    }
    copy(state, x + present - past, past);
    copy(state + past, d + present - past, past);
}

float* describeChannels(const Input& input, float* outputs) {
    const int32_t channels = input.shape.channels;
    const float perSample = 1 / static_cast<float>(input.shape.windowSamples);
    const auto row = [&input](int32_t index) { return input.values + index * input.shape.stride; };
    for (int32_t index = absX; index <= absDd; ++index, outputs += channels) {
        logAmplitudes(row(index), channels, perSample, outputs);
    }
    for (int32_t order = 0; order < 2; ++order, outputs += 3 * channels) {
        const int32_t offset = order * (crossD - crossX);
        for (int32_t channel = 0; channel < channels; ++channel) {
            const float magnitude = row(absX + order)[channel];
            const float square = row(squareX + offset)[channel] + tiny;
            outputs[channel] = row(crossX + offset)[channel] * perSample;
            outputs[channels + channel] = row(signedX + offset)[channel] / square;
            outputs[2 * channels + channel] = logf((magnitude * perSample * magnitude + tiny) / square);
        }
    }
    return outputs;
}

float* describeGroup(const float* sums, int32_t size, float perSample, float* outputs, float* scratch) {
    const int32_t count = packedCount(size);
    matrixLog(sums, size, perSample, outputs, scratch);
    matrixLog(sums + count, size, perSample, outputs + count, scratch);
    for (int32_t entry = 0; entry < 2 * count; ++entry) {
        *outputs++ *= 0.5F;
    }
    for (int32_t row = 0; row < size; ++row) {
        scratch[row] = 1 / sqrtf(sums[packedCount(row) + row] + tiny);
        for (int32_t column = 0; column < row; ++column) {
            const float correlation = 0.999F * sums[packedCount(row) + column] * scratch[row] * scratch[column];
            *outputs++ = 0.5F * logf((1 + correlation) / (1 - correlation));
        }
    }
    return outputs;
}

void apply(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    outputs = describeChannels(input, outputs);
    const float* sums = input.values + rowCount * input.shape.stride;
    for (int32_t index = 0; index < groupCount(constants); ++index) {
        const int32_t size = groupAt(constants, index).size;
        outputs = describeGroup(sums, size, 1 / static_cast<float>(input.shape.windowSamples), outputs, scratch);
        sums += 2 * packedCount(size);
    }
}

} // namespace

const Operator waveformOperator = {Role::streamingFeature, prepare, apply, accumulate};

} // namespace flexor::runtime
