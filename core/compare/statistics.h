// Whether a difference in accuracy is more than chance. Any thread.
#pragma once

#include <optional>
#include <span>
#include <vector>

namespace flexor {

struct Significance {
    double statistic = 0; ///< t or F; infinite if the values differ without any scatter
    double p = 1;
};

/// The sample standard deviation; 0 for fewer than two values.
double standardDeviation(std::span<const double> values);

/// Two-sided. Empty unless both have the same count, of at least two.
std::optional<Significance> pairedTTest(std::span<const double> first, std::span<const double> second);

/// One-way. Empty unless there are two groups, none empty, and more values than groups.
std::optional<Significance> analysisOfVariance(std::span<const std::vector<double>> groups);

} // namespace flexor
