#include "core/sites/site.h"

#include "core/base/message.h"

#include <algorithm>
#include <tuple>

namespace flexor {
namespace {

constexpr double usableStrength = 2;
constexpr double goodStrength = 4;
constexpr double usableIndependence = 0.4;
constexpr double goodIndependence = 0.7;

auto rankOf(const SiteLevels& levels) {
    const double own = levels.contracted[levels.muscle()];
    const double other = std::max(levels.rest, levels.contracted[1 - levels.muscle()]);
    return std::tuple(levels.verdict(), strengthOver(other, own), own);
}

} // namespace

std::string verdictName(SiteVerdict verdict) {
    switch (verdict) {
    case SiteVerdict::weak:
        return Message("Too weak");
    case SiteVerdict::mixed:
        return Message("Hears both");
    case SiteVerdict::usable:
        return Message("Usable");
    default:
        return Message("Good");
    }
}

double strengthOver(double rest, double level) {
    return level > 0 ? level / std::max(rest, level / greatestStrength) : 0;
}

double SiteLevels::strength() const {
    return strengthOver(rest, contracted[muscle()]);
}

double SiteLevels::independence() const {
    const double rise = contracted[muscle()] - rest;
    return rise > 0 ? std::clamp(1 - (contracted[1 - muscle()] - rest) / rise, 0.0, 1.0) : 0;
}

SiteVerdict SiteLevels::verdict() const {
    if (strength() < usableStrength) {
        return SiteVerdict::weak;
    }
    if (independence() < usableIndependence) {
        return SiteVerdict::mixed;
    }
    return strength() >= goodStrength && independence() >= goodIndependence ? SiteVerdict::good : SiteVerdict::usable;
}

std::optional<std::size_t> bestPlace(std::span<const TriedPlace> places, std::size_t muscle) {
    std::optional<std::size_t> best;
    for (std::size_t index = 0; index < places.size(); ++index) {
        const SiteLevels& levels = places[index].levels;
        if (levels.muscle() == muscle && levels.verdict() != SiteVerdict::weak &&
            (!best || rankOf(levels) > rankOf(places[*best].levels))) {
            best = index;
        }
    }
    return best;
}

} // namespace flexor
