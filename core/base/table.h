// A matrix of floats, row after row, for headers that should not need Eigen.
#pragma once

#include <span>
#include <vector>

namespace flexor {

struct Table {
    std::size_t columns = 0;
    std::vector<float> values{};
    bool operator==(const Table&) const = default;

    std::size_t rows() const { return columns == 0 ? 0 : values.size() / columns; }
    std::span<const float> row(std::size_t index) const { return {values.data() + index * columns, columns}; }
    std::span<float> row(std::size_t index) { return {values.data() + index * columns, columns}; }
    std::vector<float> column(std::size_t index) const;

    /// Adds one or more whole rows.
    void append(std::span<const float> rows);
};

} // namespace flexor
