// The transforms that nearly every pipeline needs.
#pragma once

#include "kernel.h"

namespace flexor::runtime {

/// outputs = weights * (inputs - centre) + bias. Floats: centre, bias, then the weights of one input after another.
/// Ints: the number of outputs.
extern const Kernel affineKernel;

/// outputs = (inputs - centre) * factor, value by value. Floats: centre, then factor.
extern const Kernel scaleKernel;

/// Keeps the inputs that the ints name, in that order.
extern const Kernel selectKernel;

/// Turns logarithms of odds into probabilities. No constants.
extern const Kernel softmaxKernel;

void softmaxInPlace(float* values, int32_t count);

} // namespace flexor::runtime
