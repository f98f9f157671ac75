// What a column of time stamps or sample numbers says about the rate and about lost samples. Any thread.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

namespace flexor::importing {

/// The even pace of a column, in the column's own unit.
struct Pace {
    double step = 1;
    double resolution = 0;  ///< to which the stamps are rounded, where that makes the steps differ
    double uncertainty = 0; ///< of `step`, as a share of it
    double modulus = 0;     ///< at which a counter starts again; 0 if it never does
};

/// Empty if the stamps keep no even pace, as when a computer stamped the rows on arrival. Allows for a few gaps.
std::optional<Pace> paceOfTime(std::span<const double> stamps, double resolution);

/// Of stamps that are exact, but jump by whole steps more often than paceOfTime() allows.
std::optional<Pace> paceOfExactTime(std::span<const double> stamps);

std::optional<Pace> paceOfCounter(std::span<const double> counts);

/// The number with the fewest digits within a share of `value`: 2048 rather than 2047.93.
double roundWithin(double value, double share);

/// Follows such a column through a file.
class GapFinder {
public:
    explicit GapFinder(Pace pace) : pace_(pace) {}

    /// The samples lost before this stamp: 0 for none, and empty where the stamps start again.
    std::optional<std::int64_t> lostBefore(double stamp);

    /// The next stamp is not compared with the last.
    void forget() { last_.reset(); }

private:
    Pace pace_;
    std::optional<double> last_;
    bool repeated_ = false;
};

} // namespace flexor::importing
