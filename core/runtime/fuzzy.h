// Scores the fuzzy classifiers. Any thread.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// Sugeno inference up to its consequents, which an affine step then adds up. A rule fires with the product of its
/// Gaussian memberships. The outputs are, rule after rule, its share of all firing and, for order 1, that share times
/// each input. Ints: rules, order (0 or 1). Floats: for each rule the centres, then the inverse widths.
extern const Operator rulesOperator;

/// The memberships of Gustafson-Kessel clusters. Ints: clusters. Floats: the fuzziness, then for each cluster its
/// centre and, row after row, a square matrix that maps offsets to where the cluster is round.
extern const Operator clustersOperator;

} // namespace flexor::runtime
