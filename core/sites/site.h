// How good a place is for an electrode that is to hear one of two opposing muscles, as docs/sites.md defines it.
// A muscle is 0 or 1, by its gesture's place in the pair. Any thread.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>

namespace flexor {

enum class ForearmFace { palm, back };

struct ForearmSpot {
    ForearmFace face = ForearmFace::palm;
    double along = 0.25; ///< from 0 at the elbow to 1 at the wrist
    double across = 0;   ///< from -1 on the little finger's side to 1 on the thumb's
    bool operator==(const ForearmSpot&) const = default;
};

/// The worst first.
enum class SiteVerdict { weak, mixed, usable, good };

std::string verdictName(SiteVerdict verdict);

/// Strengths are capped here, because an envelope electrode may give exactly nothing at rest.
inline constexpr double greatestStrength = 100;

/// `level` as a multiple of `rest`.
double strengthOver(double rest, double level);

/// One electrode's levels at one place, in its own unit.
struct SiteLevels {
    double rest = 0;
    std::array<double, 2> contracted{};

    /// The one that is heard more. The figures below are about it.
    std::size_t muscle() const { return contracted[1] > contracted[0] ? 1 : 0; }
    /// Its level as a multiple of rest.
    double strength() const;
    /// 1 if the opposing muscle adds nothing to rest, and 0 if it adds as much as this one.
    double independence() const;
    SiteVerdict verdict() const;
};

struct TriedPlace {
    std::string electrode{};
    SiteLevels levels{};
    std::optional<ForearmSpot> spot{};
};

/// Among those with the best verdict, the one where the muscle stands highest above both rest and its opponent: that
/// leaves the most room for a threshold. Empty if it is heard well enough nowhere.
std::optional<std::size_t> bestPlace(std::span<const TriedPlace> places, std::size_t muscle);

} // namespace flexor
