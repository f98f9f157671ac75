#include "core/game/virtual_player.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace flexor {

double VirtualPlayer::effort(const GameView& view) {
    constexpr double lookAheadS = 0.7; // reaction, window, vote and the balloon's inertia
    constexpr double correctionPerS = 0.9;
    constexpr double finestEffort = 0.02;
    const double elapsedS = view.timeS - std::exchange(timeS_, view.timeS);
    if (!view.lifting()) {
        return 0;
    }
    const Flight& flight = view.flight();
    double& correction = corrections_[flight.gesture];
    if (view.flightTimeS() > trailStartS && view.lift > 0) {
        const double tooLow = flight.heightAt(view.flightTimeS()) - view.height;
        correction = std::clamp(correction + correctionPerS * elapsedS * tooLow, -0.7, 0.7);
    }
    // A comfortable contraction is half of the strongest, and lifts to about 0.7.
    const double guess = 0.5 * (0.3 + flight.heightAt(view.flightTimeS() + lookAheadS));
    return std::min(1.0, finestEffort * std::round(guess * std::exp(correction) / finestEffort));
}

} // namespace flexor
