// What the first values of a column say about it, in a table or in a matrix. One thread.
#pragma once

#include "core/import/source.h"
#include "core/import/timing.h"

namespace flexor::importing {

/// The role of a column whose name says nothing: a counter, time, labels or a signal.
Role roleOfNumbers(std::span<const double> numbers, bool isFirst, bool isLast);

/// Gives a source that states no rate that of even time stamps, or else a rate to offer. Returns their pace.
std::optional<Pace> takeRateFromStamps(Source& source, std::span<const double> stamps, double resolution,
                                       std::optional<double> unitS, Enquiry& enquiry);

} // namespace flexor::importing
