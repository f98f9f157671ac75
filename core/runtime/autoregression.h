// Autoregressive coefficients: x[n] is predicted as the sum of a[k] * x[n - k]. Any thread.
#pragma once

#include "operator.h"

namespace flexor::runtime {

constexpr int32_t highestAutoregressiveOrder = 32;
constexpr int32_t mostTimeTerms = 4;

/// By Burg's method, after taking the mean away. Ints: decimation, order.
extern const Operator autoregressionOperator;

/// Each a[k] is a sum of Legendre polynomials of time, fitted by least squares. Gives all lags of one polynomial after
/// another. Ints: decimation, order, polynomials.
extern const Operator varyingAutoregressionOperator;

} // namespace flexor::runtime
