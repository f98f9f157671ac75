#include "dimension.h"

#include "decimation.h"
#include "filter_bank.h"
#include "lanes.h"

#include <string.h>

// Squared distances are counted in bins by the leading bits of their float, which is a logarithmic scale for free.

namespace flexor::runtime {
namespace {

constexpr uint32_t binShift = 20;                 ///< eight bins to a factor of two
constexpr uint32_t firstBin = (127U - 22U) << 3U; ///< 2^-22
constexpr int32_t binCount = 256;                 ///< up to 2^10
constexpr float nearest = 0x1p-22F;
constexpr float farthest = 1023;
constexpr int32_t fitPoints = 8;
constexpr int32_t largestEmbedding = 64;

struct Embedding {
    int32_t dimension;
    int32_t delay;
    int32_t points;
};

Embedding embeddingOf(const Constants& constants, int32_t length) {
    return {constants.ints[2], constants.ints[3], length - (constants.ints[2] - 1) * constants.ints[3]};
}

FLEXOR_INLINE Lanes squaredGap(const float* values, int32_t lag) {
    const Lanes gap = load(values + lag) - *values;
    return gap * gap;
}

/// Each lane follows the pairs that lie one lag apart. A pair shares all but one coordinate with the pair one delay
/// later, so a running sum replaces the sum over all coordinates.
FLEXOR_HOT void countPairs(const float* values, const Embedding& embedding, uint32_t* counts) {
    const int32_t delay = embedding.delay;
    const int32_t reach = (embedding.dimension - 1) * delay;
    const Lanes low = Lanes{} + nearest;
    const Lanes high = Lanes{} + farthest;
    for (int32_t lag = 1; lag < embedding.points; lag += laneCount) {
        const int32_t pairs = embedding.points - lag;
        for (int32_t first = 0; first < delay && first < pairs; ++first) {
            Lanes distance = {};
            for (int32_t index = first; index < first + reach; index += delay) {
                distance += squaredGap(values + index, lag);
            }
            for (int32_t index = first; index < pairs; index += delay) {
                distance += squaredGap(values + index + reach, lag);
                const Lanes capped = distance < high ? distance : high;
                const Lanes clamped = capped > low ? capped : low;
                uint32_t bits[laneCount];
                memcpy(bits, &clamped, sizeof bits);
                const int32_t lanes = pairs - index < laneCount ? pairs - index : laneCount;
                for (int32_t lane = 0; lane < lanes; ++lane) {
                    ++counts[(bits[lane] >> binShift) - firstBin];
                }
                distance -= squaredGap(values + index, lag);
            }
        }
    }
}

float logRadiusAt(int32_t bin) {
    const uint32_t bits = (firstBin + static_cast<uint32_t>(bin)) << binShift;
    float squared = 0;
    memcpy(&squared, &bits, sizeof squared);
    return 0.5F * logf(squared);
}

/// Reads off ln r at evenly spaced values of ln C, and fits a line through those points.
float slopeOf(const uint32_t* counts, float pairs, float lowShare, float highShare) {
    const float spacing = logf(highShare / lowShare) / (fitPoints - 1);
    float radii[fitPoints];
    float mean = 0;
    int32_t bin = 0;
    uint32_t below = 0;
    for (int32_t point = 0; point < fitPoints; ++point) {
        const float wanted = pairs * lowShare * expf(spacing * static_cast<float>(point));
        while (bin < binCount - 1 && static_cast<float>(below + counts[bin]) < wanted) {
            below += counts[bin++];
        }
        const float within =
            counts[bin] > 0 ? (wanted - static_cast<float>(below)) / static_cast<float>(counts[bin]) : 0;
        radii[point] = logRadiusAt(bin) + within * (logRadiusAt(bin + 1) - logRadiusAt(bin));
        mean += radii[point] / fitPoints;
    }
    float together = 0;
    float spread = 0;
    for (int32_t point = 0; point < fitPoints; ++point) {
        together += (radii[point] - mean) * spacing * (static_cast<float>(point) - 0.5F * (fitPoints - 1));
        spread += (radii[point] - mean) * (radii[point] - mean);
    }
    return spread > 0 ? together / spread : 0;
}

int32_t tapsOf(const Constants& constants) {
    return (constants.floatCount - 2) / 4;
}

bool prepare(const Constants& constants, const Shape& shape, Needs& needs) {
    if (constants.intCount != 4 || constants.floatCount < 2) {
        return false;
    }
    const int32_t length = decimatedLength(shape, constants.ints[0]);
    const int32_t level = constants.ints[1];
    const int32_t taps = tapsOf(constants);
    const bool valid = length <= longestEmbeddedWindow && level >= 0 && level <= deepestLevel &&
                       (level == 0 ? taps == 0 : isTapCount(taps)) && constants.ints[2] >= 1 &&
                       constants.ints[2] <= largestEmbedding && constants.ints[3] >= 1 && constants.ints[3] <= length &&
                       constants.floats[0] > 0 && constants.floats[0] < constants.floats[1] && constants.floats[1] <= 1;
    needs.outputs = shape.channels;
    needs.scratch = valid ? length + taps + laneCount + bankScratch(length, taps) : 0;
    return valid && embeddingOf(constants, length).points >= 2;
}

void apply(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    const int32_t taps = tapsOf(constants);
    for (int32_t channel = 0; channel < input.shape.channels; ++channel) {
        const int32_t length = decimate(input, channel, constants.ints[0], scratch);
        keepDetail(constants.floats + 2, taps, constants.ints[1], scratch, length, scratch + length + taps + laneCount);
        outputs[channel] = 0;
        if (standardiseInPlace(scratch, length)) {
            store(scratch + length, Lanes{});
            const Embedding embedding = embeddingOf(constants, length);
            uint32_t counts[binCount] = {};
            countPairs(scratch, embedding, counts);
            const float pairs = 0.5F * static_cast<float>(embedding.points * (embedding.points - 1));
            const float slope = slopeOf(counts, pairs, constants.floats[0], constants.floats[1]);
            // A signal that repeats exactly puts every near pair in one bin, which gives a slope beyond all sense.
            outputs[channel] = fminf(slope, static_cast<float>(embedding.dimension));
        }
    }
}

} // namespace

const Operator dimensionOperator = {Role::feature, prepare, apply, nullptr};

} // namespace flexor::runtime
