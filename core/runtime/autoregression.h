// Autoregressive coefficients: x[n] is predicted as the sum of a[k] * x[n - k]. Any thread.
#pragma once

#include "kernel.h"

namespace flexor::runtime {

constexpr int32_t highestAutoregressiveOrder = 32;
constexpr int32_t mostTimeTerms = 4;

/// By Burg's method, after taking the mean away. Ints: thinning, order.
extern const Kernel autoregressionKernel;

/// Each a[k] is a sum of Legendre polynomials of time, fitted by least squares. Gives all lags of one polynomial after
/// another. Ints: thinning, order, polynomials.
extern const Kernel varyingAutoregressionKernel;

} // namespace flexor::runtime
