// A cultural algorithm that picks a subset: a population evolves, steered by what its best members have in common.
// Any thread.
#pragma once

#include <cstdint>
#include <functional>

namespace flexor {

/// The fittest subset found of `count` (1 to 32) things, as bits; never empty, and never worse than all of them.
/// Seeded.
std::uint32_t culturalSelection(int count, const std::function<double(std::uint32_t subset)>& fitness);

} // namespace flexor
