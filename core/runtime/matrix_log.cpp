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

/// Sweeps every pivot in turn, which leaves minus the inverse. `work` and `column` hold matrixLogShifts floats an
/// entry.
FLEXOR_HOT void invertShifted(const float* matrix, int32_t size, float scale, float* work, float* column) {
    const auto at = [](float* values, int32_t entry) { return values + entry * matrixLogShifts; };
    for (int32_t lane = 0; lane < matrixLogShifts; lane += laneCount, work += laneCount) {
        for (int32_t entry = 0; entry < packedCount(size); ++entry) {
            store(at(work, entry), Lanes{} + matrix[entry] * scale);
        }
        for (int32_t row = 0; row < size; ++row) {
            float* diagonal = at(work, packedCount(row) + row);
            store(diagonal, load(diagonal) + (load(shifts + lane) + ridge));
        }
        for (int32_t pivot = 0; pivot < size; ++pivot) {
            const auto crossing = [pivot](int32_t row) {
                return row < pivot ? packedCount(pivot) + row : packedCount(row) + pivot;
            };
            for (int32_t row = 0; row < size; ++row) {
                store(at(column, row), load(at(work, crossing(row))));
            }
            const Lanes inverse = 1.0F / load(at(column, pivot));
            float* entry = work;
            for (int32_t row = 0; row < size; ++row) {
                const Lanes ratio = load(at(column, row)) * inverse;
                for (int32_t other = 0; other <= row; ++other, entry += matrixLogShifts) {
                    store(entry, load(entry) - ratio * load(at(column, other)));
                }
            }
            for (int32_t row = 0; row < size; ++row) {
                store(at(work, crossing(row)), row == pivot ? -inverse : load(at(column, row)) * inverse);
            }
        }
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
    invertShifted(matrix, size, scale, scratch, scratch + packedCount(size) * matrixLogShifts);

    float onDiagonal = logf(mean) + logf(factor) - tail;
    for (const float shift : shifts) {
        onDiagonal += spacing * shift / (1 + shift);
    }
    for (int32_t entry = 0; entry < packedCount(size); ++entry) {
        float sum = tail * matrix[entry] * scale;
        for (int32_t point = 0; point < matrixLogShifts; ++point) {
            sum += spacing * shifts[point] * scratch[entry * matrixLogShifts + point];
        }
        result[entry] = sum;
    }
    for (int32_t row = 0; row < size; ++row) {
        result[packedCount(row) + row] += onDiagonal;
    }
}

} // namespace flexor::runtime
