// The most that Flexor accepts from a file or a device, all well above real use. Checked before anything is allocated.
#pragma once

#include <cstddef>

namespace flexor::limits {

constexpr std::size_t channels = 512;
constexpr double lowestRateHz = 1;
constexpr double highestRateHz = 200'000;
constexpr double durationS = 7 * 24 * 3600;
constexpr std::size_t spans = 1'000'000;
constexpr std::size_t gestures = 128;
constexpr int jsonDepth = 32;

} // namespace flexor::limits
