// A sketch of a forearm: which muscles a pose takes, and how much of each an electrode picks up. Any thread.
#pragma once

#include "devices/plugin.h"

#include <array>

namespace flexor::simulator {

inline constexpr std::size_t muscleCount = 17;

/// A number for each muscle.
using Muscles = std::array<float, muscleCount>;

/// How the gesture shares its effort among the muscles; the busiest gets 1. A gesture that has no pose gets a pattern
/// of its own from its name.
Muscles musclesFor(const plugin::Cue& cue);

/// For each electrode, its share of each muscle's signal. Electrodes sit in rings of up to eight.
std::vector<Muscles> electrodePickup(std::size_t electrodes, std::uint64_t subject);

/// From 0 at the skin to 1 at the bones. Tissue dulls the high frequencies of deep muscles.
float muscleDepth(std::size_t muscle);

} // namespace flexor::simulator
