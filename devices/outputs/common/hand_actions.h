// What a hand with five digits and a thumb rotator can be told to do. Any thread.
#pragma once

#include "devices/outputs/output_plugin.h"

#include <array>

namespace flexor {

enum Motor : std::size_t { thumbMotor, indexMotor, middleMotor, ringMotor, littleMotor, rotatorMotor, motorCount };

/// For each motor, where it is heading: from 0 for open to 1 for closed (the rotator: opposed), or empty to stay.
using Posture = std::array<std::optional<double>, motorCount>;

std::vector<plugin::Action> handActions();

/// Every motor stays for an id that is empty or unknown.
Posture postureOf(const std::string& action);

} // namespace flexor
