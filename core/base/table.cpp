#include "core/base/table.h"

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

} // namespace flexor
