// How hard the simulator's virtual subject contracts in the game. It sees only what a person would see on the screen.
// One thread at a time.
#pragma once

#include "core/game/game.h"

#include <map>

namespace flexor {

class VirtualPlayer {
public:
    /// As a share of the strongest contraction, or 0 to relax. Call it after each step of the game.
    double effort(const GameView& view);

private:
    double timeS_ = 0;
    std::map<int, double> corrections_; ///< learnt for each gesture: the logarithm of a factor on the effort
};

} // namespace flexor
