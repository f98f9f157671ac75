// Scores a point against one multivariate Student t distribution for each gesture.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// Gives log densities, up to a shared constant. Ints: the number of gestures. Floats: the degrees of freedom, then for
/// each gesture the log determinant of its whitening matrix, its centre, and that lower triangular matrix row by row.
extern const Operator studentTOperator;

} // namespace flexor::runtime
