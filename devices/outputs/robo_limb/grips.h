// Makes grips with a hand that neither takes nor tells positions, by timing its motors. One thread at a time.
#pragma once

#include "devices/outputs/common/hand_actions.h"

namespace flexor {

/// With the hand's own codes.
enum Direction : char { halt, closing, opening };

struct Movement {
    std::array<Direction, motorCount> directions{};
    bool preshaping = false; ///< the digits are waiting for the thumb to turn, which it does at full speed
};

class Grips {
public:
    /// The times from one end to the other, at full speed.
    Grips(double closeS, double turnS) : closeS_(closeS), turnS_(turnS) {}

    /// The motor has gone as far as it does in `fullSpeedS` at full speed.
    void noteRun(std::size_t motor, Direction direction, double fullSpeedS);
    void noteStall(std::size_t motor, Direction direction);

    /// The thumb turns before any digit closes. Against an opposed thumb the digits stop where the tips meet; in the
    /// other postures they run until they stall.
    Movement towards(const Posture& posture) const;

private:
    /// Where a motor may be, from 0 for open to 1 for closed. Nothing is known at first.
    struct Place {
        double least = 0;
        double most = 1;
    };

    double closeS_;
    double turnS_;
    std::array<Place, motorCount> places_{};
};

} // namespace flexor
