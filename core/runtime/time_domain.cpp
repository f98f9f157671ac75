#include "time_domain.h"

#include <math.h>

namespace flexor::runtime {
namespace {

/// Keeps the logarithm of a flat channel finite.
constexpr float leastPower = 1e-36F;

float absoluteSum(const float* values, int32_t count) {
    float sum = 0;
    for (int32_t index = 0; index < count; ++index) {
        sum += fabsf(values[index]);
    }
    return sum;
}

float squareSum(const float* values, int32_t count) {
    float sum = 0;
    for (int32_t index = 0; index < count; ++index) {
        sum += values[index] * values[index];
    }
    return sum;
}

/// The outer quarters count half, or fade to nothing.
float taperedSum(const float* values, int32_t count, bool fades) {
    float sum = 0;
    for (int32_t place = 1; place <= count; ++place) {
        const int32_t inward = 4 * (place < count - place ? place : count - place);
        const float outer = fades ? static_cast<float>(inward) / static_cast<float>(count) : 0.5F;
        sum += (inward >= count ? 1 : outer) * fabsf(values[place - 1]);
    }
    return sum;
}

float pathLength(const float* values, int32_t count, bool squared) {
    float sum = 0;
    for (int32_t index = 1; index < count; ++index) {
        const float change = values[index] - values[index - 1];
        sum += squared ? change * change : fabsf(change);
    }
    return sum;
}

bool opposite(float a, float b) {
    return (a > 0 && b < 0) || (a < 0 && b > 0);
}

float crossings(const float* values, int32_t count, float least) {
    int32_t found = 0;
    for (int32_t index = 1; index < count; ++index) {
        const float change = values[index] - values[index - 1];
        found += opposite(values[index - 1], values[index]) && fabsf(change) >= least ? 1 : 0;
    }
    return static_cast<float>(found);
}

float turns(const float* values, int32_t count, float least) {
    int32_t found = 0;
    for (int32_t index = 2; index < count; ++index) {
        const float before = values[index - 1] - values[index - 2];
        const float after = values[index] - values[index - 1];
        found += opposite(before, after) && (fabsf(before) >= least || fabsf(after) >= least) ? 1 : 0;
    }
    return static_cast<float>(found);
}

bool prepare(const Constants& constants, const Shape& shape, Needs& needs) {
    needs.outputs = shape.channels;
    return constants.intCount == 1 && constants.floatCount == 1 && isStatistic(constants.ints[0]);
}

void apply(const Constants& constants, const Input& input, float* outputs, float* /*scratch*/) {
    for (int32_t channel = 0; channel < input.shape.channels; ++channel) {
        outputs[channel] = statisticOf(static_cast<Statistic>(constants.ints[0]), input.channel(channel),
                                       input.shape.windowSamples, constants.floats[0]);
    }
}

} // namespace

bool isStatistic(int32_t number) {
    return number >= 0 && number < static_cast<int32_t>(Statistic::count);
}

float statisticOf(Statistic statistic, const float* values, int32_t count, float deadZone) {
    const auto length = static_cast<float>(count);
    const float least = deadZone > 0 ? deadZone * absoluteSum(values, count) / length : 0;
    switch (statistic) {
    case Statistic::mav:
        return absoluteSum(values, count) / length;
    case Statistic::mav1:
    case Statistic::mav2:
        return taperedSum(values, count, statistic == Statistic::mav2) / length;
    case Statistic::iav:
        return absoluteSum(values, count);
    case Statistic::var:
        return squareSum(values, count) / (count > 1 ? length - 1 : 1);
    case Statistic::rms:
        return sqrtf(squareSum(values, count) / length);
    case Statistic::wl:
        return pathLength(values, count, false);
    case Statistic::zc:
        return crossings(values, count, least);
    case Statistic::ssc:
        return turns(values, count, least);
    case Statistic::mfl:
        return 0.5F * log10f(pathLength(values, count, true) + leastPower);
    case Statistic::energy:
        return squareSum(values, count) / length;
    default:
        return logf(squareSum(values, count) / length + leastPower);
    }
}

const Operator timeDomainOperator = {Role::feature, prepare, apply, nullptr};

} // namespace flexor::runtime
