#include "wavelets.h"

#include "decimation.h"
#include "filter_bank.h"
#include "time_domain.h"

namespace flexor::runtime {
namespace {

constexpr int32_t longestWindow = 1 << 20;

struct Request {
    Bands bands;
    const int32_t* statistics;
    int32_t statisticCount;
};

/// The floats that the widest level takes: mirroring lengthens a band by less than the taps.
int32_t levelSize(const Constants& constants, const Shape& shape, Bands bands) {
    const int32_t length = decimatedLength(shape, constants.ints[0]);
    const int32_t nodes = bands == Bands::pyramid ? 2 : 1 << constants.ints[1];
    return length + nodes * constants.floatCount / 2;
}

bool prepareBands(const Constants& constants, const Shape& shape, const Request& request, Needs& needs) {
    const int32_t length = decimatedLength(shape, constants.ints[0]);
    const int32_t level = constants.ints[1];
    if (length < 1 || length > longestWindow || level < 1 || level > deepestLevel ||
        !isTapCount(constants.floatCount / 2)) {
        return false;
    }
    const int32_t leaves = 1 << level;
    const int32_t bands = request.bands == Bands::pyramid ? 2 * level
                          : request.bands == Bands::tree  ? 2 * leaves - 2
                                                          : leaves;
    needs.outputs = int64_t{shape.channels} * bands * request.statisticCount;
    needs.scratch = 2 * levelSize(constants, shape, request.bands) + bankScratch(length, constants.floatCount / 2);
    return true;
}

void describeBands(const Constants& constants, const Input& input, const Request& request, float* outputs,
                   float* scratch) {
    const int32_t taps = constants.floatCount / 2;
    const int32_t size = levelSize(constants, input.shape, request.bands);
    for (int32_t channel = 0; channel < input.shape.channels; ++channel) {
        int32_t length = decimate(input, channel, constants.ints[0], scratch);
        for (int32_t level = 1; level <= constants.ints[1]; ++level) {
            const float* parents = scratch + (level + 1) % 2 * size;
            float* band = scratch + level % 2 * size;
            const int32_t halved = bandLength(length, taps, 1);
            const int32_t nodes = request.bands == Bands::pyramid ? 2 : 1 << level;
            const bool described = request.bands != Bands::leaves || level == constants.ints[1];
            for (int32_t node = 0; node < nodes; ++node, band += halved) {
                analyse(constants.floats + node % 2 * taps, taps, parents + node / 2 * length, length, band,
                        scratch + 2 * size);
                for (int32_t index = 0; described && index < request.statisticCount; ++index) {
                    *outputs++ = statisticOf(static_cast<Statistic>(request.statistics[index]), band, halved, 0);
                }
            }
            length = halved;
        }
    }
}

Request requestOf(const Constants& constants) {
    return {static_cast<Bands>(constants.ints[2]), constants.ints + 3, constants.intCount - 3};
}

bool prepareWavelet(const Constants& constants, const Shape& shape, Needs& needs) {
    bool valid =
        constants.intCount > 3 && constants.ints[2] >= 0 && constants.ints[2] < static_cast<int32_t>(Bands::count);
    for (int32_t index = 3; valid && index < constants.intCount; ++index) {
        valid = isStatistic(constants.ints[index]);
    }
    return valid && prepareBands(constants, shape, requestOf(constants), needs);
}

void applyWavelet(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    describeBands(constants, input, requestOf(constants), outputs, scratch);
}

constexpr auto energy = static_cast<int32_t>(Statistic::energy);
constexpr Request leafEnergies = {Bands::leaves, &energy, 1};

bool prepareShare(const Constants& constants, const Shape& shape, Needs& needs) {
    return constants.intCount == 3 && prepareBands(constants, shape, leafEnergies, needs);
}

void toShares(float* values, int32_t count, int32_t stride) {
    float total = 0;
    for (int32_t index = 0; index < count; ++index) {
        total += values[index * stride];
    }
    for (int32_t index = 0; index < count; ++index) {
        values[index * stride] = total > 0 ? values[index * stride] / total : 1 / static_cast<float>(count);
    }
}

void applyShare(const Constants& constants, const Input& input, float* outputs, float* scratch) {
    describeBands(constants, input, leafEnergies, outputs, scratch);
    const int32_t leaves = 1 << constants.ints[1];
    if (constants.ints[2] != 0) {
        for (int32_t leaf = 0; leaf < leaves; ++leaf) {
            toShares(outputs + leaf, input.shape.channels, leaves);
        }
        return;
    }
    for (int32_t channel = 0; channel < input.shape.channels; ++channel) {
        toShares(outputs + channel * leaves, leaves, 1);
    }
}

} // namespace

const Operator waveletOperator = {Role::feature, prepareWavelet, applyWavelet, nullptr};
const Operator bandShareOperator = {Role::feature, prepareShare, applyShare, nullptr};

} // namespace flexor::runtime
