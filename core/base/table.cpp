#include "core/base/table.h"

#include <algorithm>
#include <cmath>

namespace flexor {

std::vector<float> Table::column(std::size_t index) const {
    std::vector<float> found(rows());
    for (std::size_t at = 0; at < found.size(); ++at) {
        found[at] = values[at * columns + index];
    }
    return found;
}

void Table::append(std::span<const float> rows) {
    values.insert(values.end(), rows.begin(), rows.end());
}

float quantile(std::vector<float> values, double share) {
    if (values.empty()) {
        return 0;
    }
    const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

} // namespace flexor
