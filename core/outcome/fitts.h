// The targets of the Fitts test. Its plane has one joint's angle across and another's upwards. Any thread.
#pragma once

#include "core/outcome/result.h"

#include <array>

namespace flexor {

/// The large targets are this many times as wide as the small ones.
inline constexpr double largeTargetFactor = 2.5;

struct FittsTarget {
    std::array<double, 2> centreDeg{};
    double distanceDeg = 0; ///< from the start to the centre
    double widthDeg = 0;    ///< the diameter
};

/// In the order of the test. Each round has two distances by two widths, twice, and each direction equally often.
std::vector<FittsTarget> fittsTargets(const OutcomeParameters& parameters);

/// How far the cursor can go either way: well past every target, so that the edge stops no overshoot.
double fittsRangeDeg(const OutcomeParameters& parameters);

/// In bits, by Shannon's form: log2(D / W + 1).
double indexOfDifficulty(double distance, double width);

} // namespace flexor
