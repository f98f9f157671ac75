// Quantiles of a list of numbers. Any thread.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace flexor {

/// The value that this share (0 to 1) of the values lies below, without interpolation; 0 if there are none.
template <typename Value = float>
Value quantile(std::vector<Value> values, double share) {
    if (values.empty()) {
        return 0;
    }
    const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

/// Of an even number of values, the higher of the two in the middle.
template <typename Value = float>
Value median(std::vector<Value> values) {
    return quantile(std::move(values), 0.5);
}

} // namespace flexor
