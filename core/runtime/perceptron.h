// Scores a multilayer perceptron. Any thread.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// Layers with tanh between them; the last gives log odds. Ints: each layer's units. Floats: for each layer the
/// biases, then the weights of one input after another.
extern const Operator perceptronOperator;

} // namespace flexor::runtime
