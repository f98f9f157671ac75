// Scores support vector machines. Any thread.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// The decision values of two-class machines with the kernel exp(-gamma * distance²), which share their vectors.
/// Ints: vectors, machines, each machine's count of terms, then each term's vector.
/// Floats: gamma, each machine's bias, each term's weight, then the vectors.
extern const Operator rbfOperator;

/// Turns one-against-one decision values into probabilities. The inputs are log odds for the pairs (0, 1), (0, 2), ...
/// (1, 2), ..., member after member of an ensemble. Each member backs the gesture that wins most of its pairs, and the
/// gesture with most backers gets the highest probability. Ints: gestures, members.
extern const Operator oneAgainstOneOperator;

} // namespace flexor::runtime
