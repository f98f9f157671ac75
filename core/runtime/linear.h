// The transforms that nearly every pipeline needs.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// outputs = weights * (inputs - centre) + bias. Floats: centre, bias, then the weights of one input after another.
/// Ints: the number of outputs.
extern const Operator affineOperator;

/// outputs = (inputs - centre) * factor, value by value. Floats: centre, then factor.
extern const Operator scaleOperator;

/// Keeps the inputs that the ints name, in that order.
extern const Operator selectOperator;

/// Turns logarithms of odds into probabilities. No constants.
extern const Operator softmaxOperator;

void softmaxInPlace(float* values, int32_t count);

} // namespace flexor::runtime
