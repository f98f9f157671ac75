#include "devices/outputs/robo_limb/grips.h"

namespace flexor {
namespace {

/// Sums of short times fall a hair short of their end.
constexpr double reachedWithin = 1e-6;

Direction directionTo(const std::optional<double>& target) {
    return !target ? halt : *target > 0 ? closing : opening;
}

} // namespace

void Grips::noteRun(std::size_t motor, Direction direction, double fullSpeedS) {
    const double sign = direction == closing ? 1 : direction == opening ? -1 : 0;
    const double step = sign * fullSpeedS / (motor == rotatorMotor ? turnS_ : closeS_);
    Place& place = places_.at(motor);
    place = {std::clamp(place.least + step, 0.0, 1.0), std::clamp(place.most + step, 0.0, 1.0)};
}

// A digit that stalls in closing may have met an object anywhere on its way.
void Grips::noteStall(std::size_t motor, Direction direction) {
    if (direction == opening) {
        places_.at(motor) = {0, 0};
    } else if (motor == rotatorMotor) {
        places_.at(motor) = {1, 1};
    }
}

Movement Grips::towards(const Posture& posture) const {
    Movement movement;
    std::ranges::transform(posture, movement.directions.begin(), directionTo);
    const Direction turn = movement.directions[rotatorMotor];
    if (turn == halt || std::ranges::count(movement.directions, halt) == motorCount - 1) {
        return movement;
    }
    const auto hasReached = [&](std::size_t motor) {
        const double target = posture.at(motor).value_or(0);
        return target > 0 ? places_.at(motor).least > target - reachedWithin : places_.at(motor).most < reachedWithin;
    };
    movement.preshaping = !hasReached(rotatorMotor);
    for (std::size_t motor = 0; motor < rotatorMotor; ++motor) {
        if (movement.preshaping || (turn == closing && hasReached(motor))) {
            movement.directions.at(motor) = halt;
        }
    }
    movement.directions[rotatorMotor] = movement.preshaping ? turn : halt;
    return movement;
}

} // namespace flexor
