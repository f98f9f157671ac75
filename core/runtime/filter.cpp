#include "filter.h"

#include "section.h"

#include <string.h>

namespace flexor::runtime {
namespace {

/// Two sections in one pass, because each spends most of its time waiting for its own last result.
FLEXOR_HOT void runTwo(const float* sections, float* state, const float* from, float* to, int32_t samples,
                       int32_t stride) {
    for (int32_t lane = 0; lane < stride; lane += laneCount) {
        Section first(sections, state + lane, stride);
        Section second(sections + sectionCoefficients, state + 2 * stride + lane, stride);
        FLEXOR_UNROLL
        for (int32_t sample = 0, at = lane; sample < samples; ++sample, at += stride) {
            store(to + at, second.next(first.next(load(from + at))));
        }
        first.keep(state + lane, stride);
        second.keep(state + 2 * stride + lane, stride);
    }
}

void runOne(const float* coefficients, float* state, const float* from, float* to, int32_t samples, int32_t stride) {
    for (int32_t lane = 0; lane < stride; lane += laneCount) {
        Section section(coefficients, state + lane, stride);
        for (int32_t at = lane; at < samples * stride; at += stride) {
            store(to + at, section.next(load(from + at)));
        }
        section.keep(state + lane, stride);
    }
}

} // namespace

int32_t strideFor(int32_t channels) {
    return (channels + laneCount - 1) / laneCount * laneCount;
}

void filter(const float* sections, int32_t sectionCount, float* state, const float* from, float* to, int32_t samples,
            int32_t stride) {
    if (sectionCount == 0 && from != to) {
        memcpy(to, from, sizeof(float) * static_cast<size_t>(samples * stride));
    }
    for (int32_t section = 0; section < sectionCount; section += 2, from = to) {
        const auto run = section + 1 < sectionCount ? runTwo : runOne;
        run(sections + section * sectionCoefficients, state + section * 2 * stride, from, to, samples, stride);
    }
}

} // namespace flexor::runtime
