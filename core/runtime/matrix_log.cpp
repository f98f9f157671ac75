#include "matrix_log.h"

#include "lanes.h"

// log x is the integral over s > 0 of 1/(1 + s) - 1/(x + s), and that holds for matrices too. The trapezoid rule in
// log s converges so fast that eight points cover four decades, to 0.002 where x is above 0.1. That leaves eight
// inverses, one in each lane, where an eigendecomposition would iterate and branch.

namespace flexor::runtime {
namespace {

/// exp(-6.9 + 1.7 k)
constexpr float shifts[matrixLogShifts] = {0.00100779F, 0.00551656F, 0.0301974F, 0.165299F,
                                           0.904837F,   4.95303F,    27.1126F,   148.413F};
constexpr float spacing = 1.7F;
/// The points beyond the last, summed: there the integrand is (x - 1) / s.
constexpr float tail = 0.00254F;
constexpr float ridge = 5e-4F;

/// Sweeps every pivot in turn, which leaves minus the inverse. `work` and `column` hold laneCount floats an entry.
FLEXOR_HOT void invertShifted(const float* matrix, int32_t size, float scale, const float* shift, float* work,
                              float* column) {
    const auto at = [](float* values, int32_t entry) { return values + entry * laneCount; };
    for (int32_t entry = 0; entry < packedCount(size); ++entry) {
        store(at(work, entry), Lanes{} + matrix[entry] * scale);
    }
    for (int32_t row = 0; row < size; ++row) {
        float* diagonal = at(work, packedCount(row) + row);
        store(diagonal, load(diagonal) + (load(shift) + ridge));
    }
    for (int32_t pivot = 0; pivot < size; ++pivot) {
        // The pivot's column runs along its packed row as far as the diagonal, and then down.
        float* const first = at(work, packedCount(pivot));
        const auto step = [pivot](int32_t row) { return (row < pivot ? 1 : row + 1) * laneCount; };
        float* entry = first;
        for (int32_t row = 0; row < size; entry += step(row++)) {
            store(at(column, row), load(entry));
        }
        const Lanes inverse = 1.0F / load(at(column, pivot));
        entry = work;
        for (int32_t row = 0; row < size; ++row) {
            const Lanes ratio = load(at(column, row)) * inverse;
            for (const float* other = column; other <= at(column, row); other += laneCount, entry += laneCount) {
                store(entry, load(entry) - ratio * load(other));
            }
        }
        entry = first;
        for (int32_t row = 0; row < size; entry += step(row++)) {
            store(entry, load(at(column, row)) * inverse);
        }
        store(at(first, pivot), -inverse);
    }
}

} // namespace

void matrixLog(const float* matrix, int32_t size, float factor, float* result, float* scratch) {
    float trace = 0;
    for (int32_t row = 0; row < size; ++row) {
        trace += matrix[packedCount(row) + row];
    }
    const float mean = trace / static_cast<float>(size) + 1e-30F;
    const float scale = 1 / mean;

    float onDiagonal = logf(mean) + logf(factor) - tail;
    for (const float shift : shifts) {
        onDiagonal += spacing * shift / (1 + shift);
    }
    for (int32_t entry = 0; entry < packedCount(size); ++entry) {
        result[entry] = tail * matrix[entry] * scale;
    }
    for (int32_t first = 0; first < matrixLogShifts; first += laneCount) {
        invertShifted(matrix, size, scale, shifts + first, scratch, scratch + packedCount(size) * laneCount);
        for (int32_t entry = 0; entry < packedCount(size); ++entry) {
            float sum = result[entry];
            for (int32_t lane = 0; lane < laneCount; ++lane) {
                sum += spacing * shifts[first + lane] * scratch[entry * laneCount + lane];
            }
            result[entry] = sum;
        }
    }
    for (int32_t row = 0; row < size; ++row) {
        result[packedCount(row) + row] += onDiagonal;
    }
}

} // namespace flexor::runtime
