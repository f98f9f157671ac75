#include "core/import/binary/extents.h"

#include <algorithm>
#include <utility>

namespace flexor::importing {

bool Extents::add(const Extent& extent) {
    const std::size_t start = std::exchange(length_, length_ + extent.count * extent.blocks);
    if (length_ == start) {
        return false;
    }
    if (Extent* last = extents_.empty() ? nullptr : &extents_.back();
        last != nullptr && extent.blocks == 1 && extent.type == last->type && extent.stride == last->stride &&
        extent.count == last->count) {
        last->blockStride = last->blocks == 1 ? extent.offset - last->offset : last->blockStride;
        if (extent.offset == last->offset + last->blocks * last->blockStride) {
            ++last->blocks;
            return false;
        }
    }
    extents_.push_back(extent);
    starts_.push_back(start);
    return true;
}

void Extents::read(BinaryFile& file, std::size_t first, std::span<double> values) const {
    auto index = static_cast<std::size_t>(std::ranges::upper_bound(starts_, first) - starts_.begin()) - 1;
    while (!values.empty()) {
        index += index + 1 < starts_.size() && first == starts_[index + 1] ? 1U : 0U;
        const Extent& extent = extents_[index];
        const std::uint64_t block = (first - starts_[index]) / extent.count;
        const std::uint64_t within = (first - starts_[index]) % extent.count;
        const std::size_t count = std::min<std::size_t>(values.size(), extent.count - within);
        file.numbers(extent.offset + block * extent.blockStride + within * extent.stride, extent.stride, extent.type,
                     values.first(count));
        values = values.subspan(count);
        first += count;
    }
}

} // namespace flexor::importing
