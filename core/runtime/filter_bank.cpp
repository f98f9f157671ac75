#include "filter_bank.h"

#include "lanes.h"

// Even and odd samples are filtered apart, so that neighbouring results read neighbouring memory.

namespace flexor::runtime {
namespace {

int32_t mirrored(int32_t index, int32_t length) {
    while (index < 0 || index >= length) {
        index = index < 0 ? -1 - index : 2 * length - 1 - index;
    }
    return index;
}

/// sums[i] += filter[last - 2 t] * values[i + t], for every t that leaves an index into the filter.
FLEXOR_HOT void addPhase(const float* filter, int32_t last, const float* values, int32_t count, float* sums) {
    int32_t index = 0;
    for (; index + laneCount <= count; index += laneCount) {
        Lanes sum = load(sums + index);
        for (int32_t tap = 0; 2 * tap <= last; ++tap) {
            sum += load(values + index + tap) * filter[last - 2 * tap];
        }
        store(sums + index, sum);
    }
    for (; index < count; ++index) {
        float sum = sums[index];
        for (int32_t tap = 0; 2 * tap <= last; ++tap) {
            sum += values[index + tap] * filter[last - 2 * tap];
        }
        sums[index] = sum;
    }
}

void clear(float* values, int32_t count) {
    for (int32_t index = 0; index < count; ++index) {
        values[index] = 0;
    }
}

/// One band's share of the `length` values that it was split from. `values` may be `band`.
void synthesise(const float* filter, int32_t taps, const float* band, int32_t length, float* values, float* scratch) {
    const int32_t phaseLength = (length + 1) / 2;
    clear(scratch, 2 * phaseLength);
    addPhase(filter, taps - 2, band, phaseLength, scratch);
    addPhase(filter, taps - 1, band, phaseLength, scratch + phaseLength);
    for (int32_t index = 0; index < length; ++index) {
        values[index] = scratch[index % 2 * phaseLength + index / 2];
    }
}

} // namespace

bool isTapCount(int32_t taps) {
    return taps >= 2 && taps <= 64 && taps % 2 == 0;
}

int32_t bandLength(int32_t length, int32_t taps, int32_t level) {
    for (; level > 0; --level) {
        length = (length + taps - 1) / 2;
    }
    return length;
}

int32_t bankScratch(int32_t length, int32_t taps) {
    return length + 3 * taps;
}

void analyse(const float* filter, int32_t taps, const float* values, int32_t length, float* band, float* scratch) {
    const int32_t count = bandLength(length, taps, 1);
    const int32_t phaseLength = count - 1 + taps / 2;
    for (int32_t index = 0; index < phaseLength; ++index) {
        scratch[index] = values[mirrored(2 * index + 2 - taps, length)];
        scratch[phaseLength + index] = values[mirrored(2 * index + 3 - taps, length)];
    }
    clear(band, count);
    addPhase(filter, taps - 1, scratch, count, band);
    addPhase(filter, taps - 2, scratch + phaseLength, count, band);
}

void keepDetail(const float* filters, int32_t taps, int32_t level, float* values, int32_t length, float* scratch) {
    for (int32_t step = 1; step <= level; ++step) {
        analyse(filters + (step == level ? taps : 0), taps, values, bandLength(length, taps, step - 1), values,
                scratch);
    }
    for (int32_t step = level; step >= 1; --step) {
        synthesise(filters + (step == level ? 3 : 2) * taps, taps, values, bandLength(length, taps, step - 1), values,
                   scratch);
    }
}

} // namespace flexor::runtime
