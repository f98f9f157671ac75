#include "core/outcome/fitts.h"

#include "core/base/shuffle.h"

#include <cmath>
#include <numbers>

namespace flexor {

std::vector<FittsTarget> fittsTargets(const OutcomeParameters& parameters) {
    using Direction = std::array<double, 2>;
    constexpr double slant = std::numbers::sqrt2 / 2;
    // Each size of target comes once from each list, so that diagonals do not make one size harder than another.
    constexpr std::array<std::array<Direction, 4>, 2> inPlane{
        {{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}}, {{{slant, slant}, {-slant, slant}, {-slant, -slant}, {slant, -slant}}}}};
    std::mt19937 random(static_cast<std::uint32_t>(parameters.seed));
    std::vector<FittsTarget> targets;
    for (int round = 0; round < parameters.rounds; ++round) {
        std::vector<FittsTarget> ofRound;
        for (std::size_t list = 0; list < inPlane.size(); ++list) {
            for (std::size_t size = 0; size < 4; ++size) {
                const double distanceDeg = parameters.distanceDeg / (size % 2 == 0 ? 1 : 2);
                const Direction way = parameters.axes == 1
                                          ? Direction{list == 0 ? 1.0 : -1.0, 0}
                                          : inPlane[list][(size + static_cast<std::size_t>(round)) % 4];
                ofRound.push_back({{way[0] * distanceDeg, way[1] * distanceDeg},
                                   distanceDeg,
                                   2 * parameters.toleranceDeg * (size < 2 ? 1 : largeTargetFactor)});
            }
        }
        shuffleItems(ofRound, random);
        targets.insert(targets.end(), ofRound.begin(), ofRound.end());
    }
    return targets;
}

double fittsRangeDeg(const OutcomeParameters& parameters) {
    return parameters.distanceDeg + 2 * largeTargetFactor * parameters.toleranceDeg;
}

double indexOfDifficulty(double distance, double width) {
    return std::log2(distance / width + 1);
}

} // namespace flexor
