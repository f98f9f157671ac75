// Where the values of one channel lie in a binary file that mixes them with others. One thread.
#pragma once

#include "core/import/binary/bytes.h"

#include <vector>

namespace flexor::importing {

/// `count` numbers that lie `stride` bytes apart, in each of `blocks` that lie `blockStride` bytes apart.
struct Extent {
    NumberType type{};
    std::uint64_t offset = 0;
    std::uint64_t stride = 0;
    std::uint64_t count = 0;
    std::uint64_t blockStride = 0;
    std::uint64_t blocks = 1;
};

class Extents {
public:
    /// Returns whether it took memory; one that continues the pattern of the last does not.
    bool add(const Extent& extent);

    std::size_t length() const { return length_; }

    /// The range must exist.
    void read(BinaryFile& file, std::size_t first, std::span<double> values) const;

private:
    std::vector<Extent> extents_;
    std::vector<std::size_t> starts_;
    std::size_t length_ = 0;
};

} // namespace flexor::importing
