// One flight of the game: a trail of stars to fly along by graded effort, then lanterns to light by relaxing.
// Times count from the flight's start. Heights run from 0 to 1, like a command's speed. Any thread.
#pragma once

#include <bitset>
#include <cstddef>
#include <span>
#include <vector>

namespace flexor {

inline constexpr int flightsPerGame = 12;
inline constexpr int highestGameLevel = 10;
inline constexpr std::size_t starsPerFlight = 10;
inline constexpr std::size_t lanternsPerFlight = 4;

inline constexpr double trailStartS = 1.5;
inline constexpr double trailEndS = 5.6; ///< from here on the subject is to relax
inline constexpr double flightS = 10;

/// In the order in which rising levels bring them in.
enum class TrailShape { steady, slope, step, hill };

struct Flight {
    int gesture = 0; ///< the one that lifts the balloon
    int level = 1;
    TrailShape shape = TrailShape::steady;
    double fromHeight = 0;
    double toHeight = 0; ///< at the end, or on top of a hill
    std::bitset<starsPerFlight> caught{};
    std::bitset<lanternsPerFlight> lit{};

    double heightAt(double timeS) const;
    /// How far above or below a star the balloon may be.
    double tolerance() const;
    static double starTimeS(std::size_t star);
    double lanternTimeS(std::size_t lantern) const;

    /// For each star and each lantern.
    int pointsEach() const;
    int points() const;
};

/// The gesture of each flight. A weak one comes up to three times as often as another, but does not open the game.
std::vector<int> dealGestures(std::span<const int> gestures, std::span<const int> weak, int seed);

/// The flight after `earlier`, at a level that follows from how those went. The lanterns of the last one do not count,
/// because the next trail is in sight before they are passed.
Flight nextFlight(std::span<const Flight> earlier, int gesture, int firstLevel, int seed);

} // namespace flexor
