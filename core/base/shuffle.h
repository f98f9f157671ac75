// A random order that is the same on every system. Any thread.
#pragma once

#include <random>
#include <utility>
#include <vector>

namespace flexor {

/// By hand, because std::shuffle gives another order with each standard library.
template <typename Item>
void shuffleItems(std::vector<Item>& items, std::mt19937& random) {
    for (std::size_t count = items.size(); count > 1; --count) {
        std::swap(items[count - 1], items[random() % count]);
    }
}

} // namespace flexor
