// The logarithm of a small covariance matrix, in a fixed number of steps.
#pragma once

#include <stdint.h>

namespace flexor::runtime {

/// A symmetric matrix is packed: row i holds columns 0 to i.
constexpr int32_t packedCount(int32_t size) {
    return size * (size + 1) / 2;
}

constexpr int32_t matrixLogShifts = 8;

constexpr int32_t matrixLogScratch(int32_t size) {
    return (packedCount(size) + size) * matrixLogShifts;
}

/// log(factor * matrix), packed. Eigenvalues below about a thousandth of their mean count as that thousandth.
void matrixLog(const float* matrix, int32_t size, float factor, float* result, float* scratch);

} // namespace flexor::runtime
