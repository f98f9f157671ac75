// Several channels in one variable. Lanes never mix, so the results are the same bit for bit with one lane or eight.
#pragma once

#include <math.h>
#include <stdint.h>

// Marks a function that is also compiled for AVX2, the better version being chosen when the program starts.
// The thread sanitizer cannot run code that early, and only GCC's way of doing this has been tested.
#if defined(FLEXOR_VECTORS) && defined(__x86_64__) && defined(__linux__) && !defined(__SANITIZE_THREAD__) &&           \
    !defined(__clang__)
#define FLEXOR_HOT __attribute__((target_clones("avx2", "default")))
#else
#define FLEXOR_HOT
#endif

#ifdef __GNUC__
#define FLEXOR_INLINE inline __attribute__((always_inline))
#define FLEXOR_UNROLL _Pragma("GCC unroll 4")
#else
#define FLEXOR_INLINE inline
#define FLEXOR_UNROLL
#endif

namespace flexor::runtime {

#ifdef FLEXOR_VECTORS

constexpr int32_t laneCount = 8;
using Lanes = float __attribute__((vector_size(32)));
using LaneBits = int32_t __attribute__((vector_size(32)));

FLEXOR_INLINE Lanes absolute(Lanes x) {
    return reinterpret_cast<Lanes>(reinterpret_cast<LaneBits>(x) & INT32_MAX);
}

/// 1 where the signs differ, else 0.
FLEXOR_INLINE Lanes signsDiffer(Lanes a, Lanes b) {
    const LaneBits differ = (reinterpret_cast<LaneBits>(a) ^ reinterpret_cast<LaneBits>(b)) >> 31;
    return reinterpret_cast<Lanes>(differ & reinterpret_cast<LaneBits>(Lanes{} + 1.0F));
}

FLEXOR_INLINE Lanes load(const float* from) {
    Lanes x;
    __builtin_memcpy(&x, from, sizeof x);
    return x;
}

FLEXOR_INLINE void store(float* to, Lanes x) {
    __builtin_memcpy(to, &x, sizeof x);
}

#else

constexpr int32_t laneCount = 1;
using Lanes = float;

FLEXOR_INLINE Lanes absolute(Lanes x) {
    return fabsf(x);
}

FLEXOR_INLINE Lanes signsDiffer(Lanes a, Lanes b) {
    return copysignf(1, a) != copysignf(1, b) ? 1.0F : 0.0F;
}

FLEXOR_INLINE Lanes load(const float* from) {
    return *from;
}

FLEXOR_INLINE void store(float* to, Lanes x) {
    *to = x;
}

#endif

} // namespace flexor::runtime
