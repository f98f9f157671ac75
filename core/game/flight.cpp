#include "core/game/flight.h"

#include "core/base/ranges.h"
#include "core/base/shuffle.h"

#include <array>
#include <cmath>
#include <numbers>

namespace flexor {
namespace {

/// Gentle, medium and strong. A controller's slowest speed is 0.2, and a usual contraction gives about 0.7.
constexpr std::array trailHeights{0.35, 0.6, 0.85};

constexpr std::size_t starsToRise = 8;
constexpr std::size_t lanternsToRise = 3;
constexpr std::size_t starsToStay = 4;
constexpr double weakWeight = 3;

/// From `easiest` at level 1 to `hardest` at the highest.
double atLevel(int level, double easiest, double hardest) {
    return std::lerp(easiest, hardest, (level - 1.0) / (highestGameLevel - 1));
}

int levelAfter(std::span<const Flight> earlier, int firstLevel) {
    if (earlier.size() < 2) {
        return firstLevel;
    }
    const Flight& last = earlier.back();
    const Flight& before = earlier[earlier.size() - 2];
    if (before.level != last.level) {
        return last.level;
    }
    if (std::min(before.caught.count(), last.caught.count()) >= starsToRise && before.lit.count() >= lanternsToRise) {
        return std::min(last.level + 1, highestGameLevel);
    }
    return std::max(before.caught.count(), last.caught.count()) < starsToStay ? std::max(last.level - 1, 1)
                                                                              : last.level;
}

} // namespace

double Flight::heightAt(double timeS) const {
    const double along = std::clamp((timeS - trailStartS) / (trailEndS - trailStartS), 0.0, 1.0);
    const auto eased = [](double share) { return (1 - std::cos(std::numbers::pi * share)) / 2; };
    switch (shape) {
    case TrailShape::slope:
        return std::lerp(fromHeight, toHeight, eased(along));
    case TrailShape::step:
        return std::lerp(fromHeight, toHeight, eased(std::clamp(3 * along - 1, 0.0, 1.0)));
    case TrailShape::hill:
        return std::lerp(fromHeight, toHeight, eased(2 * along));
    default:
        return fromHeight;
    }
}

double Flight::tolerance() const {
    return atLevel(level, 0.19, 0.07);
}

double Flight::starTimeS(std::size_t star) {
    return trailStartS + (trailEndS - trailStartS) * (static_cast<double>(star) + 0.5) / starsPerFlight;
}

double Flight::lanternTimeS(std::size_t lantern) const {
    const double firstS = trailEndS + atLevel(level, 2.0, 1.2);
    return std::lerp(firstS, flightS - 0.5, static_cast<double>(lantern) / (lanternsPerFlight - 1));
}

int Flight::pointsEach() const {
    return 8 + 2 * level;
}

int Flight::points() const {
    return pointsEach() * static_cast<int>(caught.count() + lit.count());
}

// Flights are shared out as seats are by D'Hondt's method, which also spreads each gesture over the game.
std::vector<int> dealGestures(std::span<const int> gestures, std::span<const int> weak, int seed) {
    struct Share {
        int gesture;
        double weight;
        int dealt;
    };
    auto shares = mapped(gestures, [&](int one) { return Share{one, contains(weak, one) ? weakWeight : 1, 0}; });
    std::mt19937 random(static_cast<std::uint32_t>(seed));
    shuffleItems(shares, random);
    std::vector<int> order;
    for (int flight = 0; flight < flightsPerGame; ++flight) {
        Share& next = *std::ranges::max_element(shares, {}, [&](const Share& share) {
            return flight == 0 ? -share.weight : share.weight / (share.dealt + 1);
        });
        ++next.dealt;
        order.push_back(next.gesture);
    }
    return order;
}

Flight nextFlight(std::span<const Flight> earlier, int gesture, int firstLevel, int seed) {
    Flight flight{.gesture = gesture, .level = levelAfter(earlier, firstLevel)};
    // Every three flights start at each height once, so that no game is passed with one effort. The first is medium.
    std::seed_seq seeds{seed, static_cast<int>(earlier.size() / trailHeights.size())};
    std::mt19937 random(seeds);
    std::vector<std::size_t> starts{1, 0, 2};
    if (earlier.size() >= starts.size()) {
        shuffleItems(starts, random);
    }
    random.discard(2 * (earlier.size() % starts.size()));
    const std::size_t start = starts[earlier.size() % starts.size()];
    const int shapes = flight.level < 3 ? 1 : flight.level < 5 ? 2 : flight.level < 7 ? 3 : 4;
    flight.shape = static_cast<TrailShape>(random() % static_cast<unsigned>(shapes));
    const std::size_t other = (start + 1 + random() % 2) % trailHeights.size();
    // Only a slope leaves the time to go from gentle to strong.
    const bool far = start + other == 2 && flight.shape != TrailShape::slope;
    flight.fromHeight = trailHeights[start];
    flight.toHeight = trailHeights[far ? 1 : other];
    return flight;
}

} // namespace flexor
