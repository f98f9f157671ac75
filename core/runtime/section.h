// One second-order section at work on a vector of channels, held in registers for the length of a loop.
#pragma once

#include "lanes.h"

namespace flexor::runtime {

/// Transposed direct form II. Its state is two rows of `stride` floats.
class Section {
public:
    FLEXOR_INLINE Section(const float* coefficients, const float* state, int32_t stride)
        : near_(load(state)), far_(load(state + stride)), b0_(coefficients[0]), b1_(coefficients[1]),
          b2_(coefficients[2]), a1_(coefficients[3]), a2_(coefficients[4]) {}

    FLEXOR_INLINE Lanes next(Lanes x) {
        const Lanes y = b0_ * x + near_;
        near_ = (b1_ * x + far_) - a1_ * y;
        far_ = b2_ * x - a2_ * y;
        return y;
    }

    FLEXOR_INLINE void keep(float* state, int32_t stride) const {
        store(state, near_);
        store(state + stride, far_);
    }

private:
    Lanes near_, far_;
    float b0_, b1_, b2_, a1_, a2_;
};

} // namespace flexor::runtime
