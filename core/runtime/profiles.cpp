#include "profiles.h"

#include "clamped.h"

#include <math.h>

namespace flexor::runtime {
namespace {

/// How much of the squared distance is overlooked where all signals merely grew or shrank together.
constexpr float effortOverlooked = 0.96F;

/// Dot products among three vectors: from the gesture's mean to the window, from there to rest, and the direction in
/// which the features move when all signals grow.
struct Products {
    float offsetOffset, offsetRest, offsetGrowth, restRest, restGrowth, growthGrowth;
};

float squaredDistanceAtBestEffort(const Products& dot) {
    if (dot.growthGrowth <= 0) {
        // Features that are not logarithms grow along the line from rest through the gesture.
        return dot.offsetOffset -
               (dot.restRest > 0 ? effortOverlooked * dot.offsetRest * dot.offsetRest / dot.restRest : 0);
    }
    // A weak contraction sinks into the noise: it resembles rest in shape by as much as it does in level.
    const float share = dot.restGrowth < 0 ? clamped(dot.offsetGrowth / dot.restGrowth, 0, 1) : 0;
    const float grown = dot.offsetGrowth - share * dot.restGrowth;
    return dot.offsetOffset - share * (2 * dot.offsetRest - share * dot.restRest) -
           effortOverlooked * grown * grown / dot.growthGrowth;
}

} // namespace

float profileDistance(const Profiles& profiles, int32_t gestures, int32_t rest, int32_t gesture, const float* features,
                      const float* ignored) {
    Products dot = {};
    int32_t counted = 0;
    const int32_t origin = rest < 0 ? gesture : rest;
    for (int32_t feature = 0; feature < profiles.featureCount; ++feature) {
        if (ignored != nullptr && comesFrom(profiles, feature, ignored)) {
            continue;
        }
        const float* means = profiles.means + feature * gestures;
        const float offset = features[feature] * profiles.scales[feature] - means[gesture];
        const float toRest = means[origin] - means[gesture];
        const float growth = profiles.growth[feature] * profiles.scales[feature];
        dot.offsetOffset += offset * offset;
        dot.offsetRest += offset * toRest;
        dot.offsetGrowth += offset * growth;
        dot.restRest += toRest * toRest;
        dot.restGrowth += toRest * growth;
        dot.growthGrowth += growth * growth;
        ++counted;
    }
    // Rounding can leave a small negative square.
    return sqrtf(fabsf(squaredDistanceAtBestEffort(dot)) / static_cast<float>(counted));
}

} // namespace flexor::runtime
