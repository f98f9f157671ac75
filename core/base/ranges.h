// Two things that C++20's ranges lack. Any thread.
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

namespace flexor {

/// What `function`, which may be a pointer to a member, gives for each item.
template <typename Items, typename Function>
auto mapped(const Items& items, Function function) {
    std::vector<std::decay_t<std::invoke_result_t<Function, std::ranges::range_reference_t<const Items>>>> results;
    for (const auto& item : items) {
        results.push_back(std::invoke(function, item));
    }
    return results;
}

template <typename Items, typename Value, typename Projection = std::identity>
bool contains(const Items& items, const Value& value, Projection projection = {}) {
    return std::ranges::find(items, value, projection) != std::ranges::end(items);
}

} // namespace flexor
