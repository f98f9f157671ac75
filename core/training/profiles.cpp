#include "core/training/profiles.h"

#include "core/base/quantile.h"
#include "core/base/ranges.h"
#include "core/training/polarity.h"

#include <cmath>
#include <set>

// Distances on the discriminant axes were tried too. Those axes are fitted to the training windows' own noise, so later
// repetitions lie nearly as far along them as untrained gestures do.

namespace flexor {
namespace {

/// The limit, in multiples of the distance that nine in ten training windows stay within.
constexpr float distanceMargin = 3.1F;

/// One repetition shows nothing of how repetitions differ.
constexpr float extraForOneRepetition = 1.1F;

/// That distance over the median one, with the default's many features. With few, distances vary more, and the limit
/// widens.
constexpr float usualDistanceRatio = 1.3F;

/// Evenly spread examples of each gesture whose distance is measured.
constexpr std::size_t measuredExamples = 60;

float scaleOf(const Moments& moments, std::size_t column) {
    const std::vector<float> means = moments.means.column(column);
    const auto [lowest, highest] = std::ranges::minmax(means);
    const float deviation =
        std::max(std::sqrt(std::max(moments.within.row(column)[column], 0.0F)), 1e-3F * (highest - lowest));
    return deviation > 1e-5F * std::abs(highest) && deviation > 1e-18F ? 1 / deviation : 0;
}

/// Empty unless each feature belongs to one or two raw channels, and each channel has a logarithm of its level among
/// them.
std::vector<std::int32_t> sourceTableOf(const Classifier& classifier, const GestureProfiles& profiles) {
    const CompiledPipeline& engine = classifier.engine;
    std::set<int> levelled;
    for (std::size_t column = 0; column < classifier.columns.size(); ++column) {
        const auto [first, second] = sourcesOf(classifier.columns[column]);
        if (first < 0 || second < 0 || engine.isEnvelope[at(first)] != 0) {
            return {};
        }
        if (first == second && profiles.growth[column] * profiles.scales[column] > 0) {
            levelled.insert(first);
        }
    }
    if (levelled.size() < std::max<std::size_t>(engine.channelMap.size(), 2)) {
        return {};
    }
    const std::vector<bool> isSigned = signedFeatures(engine, classifier.columns);
    std::vector<std::int32_t> sources;
    for (std::size_t column = 0; column < classifier.columns.size(); ++column) {
        const auto [first, second] = sourcesOf(classifier.columns[column]);
        sources.insert(sources.end(), {first, second, isSigned[column] ? 1 : 0});
    }
    return sources;
}

GestureProfiles profilesOf(const Classifier& classifier, std::span<const int> usedColumns) {
    const Moments& moments = classifier.moments;
    GestureProfiles profiles{
        std::vector<float>(moments.means.columns), {}, mapped(classifier.columns, &FeatureColumn::gainResponse)};
    for (const int column : usedColumns) {
        profiles.scales[at(column)] = scaleOf(moments, at(column));
    }
    for (std::size_t column = 0; column < moments.means.columns; ++column) {
        for (const float mean : moments.means.column(column)) {
            profiles.means.push_back(mean * profiles.scales[column]);
        }
    }
    profiles.sources = sourceTableOf(classifier, profiles);
    return profiles;
}

} // namespace

void fitProfiles(ControlLimits& limits, const Classifier& classifier, std::span<const int> usedColumns) {
    limits.profiles = profilesOf(classifier, usedColumns);

    const Examples& examples = classifier.examples;
    const std::size_t gestures = classifier.gestures.size();
    std::vector<std::vector<std::size_t>> members(gestures);
    for (std::size_t example = 0; example < examples.windows.size(); ++example) {
        members[at(examples.gestureOf(example))].push_back(example);
    }
    std::vector<float> radii;
    std::vector<float> ratios;
    for (std::size_t gesture = 0; gesture < gestures; ++gesture) {
        const std::size_t count = std::min(members[gesture].size(), measuredExamples);
        std::vector<float> distances;
        for (std::size_t index = 0; index < count; ++index) {
            const auto features = examples.features.row(members[gesture][index * members[gesture].size() / count]);
            distances.push_back(runtime::profileDistance(runtimeProfiles(limits.profiles), static_cast<int>(gestures),
                                                         classifier.restIndex(), static_cast<int>(gesture),
                                                         features.data(), nullptr));
        }
        radii.push_back(quantile(distances, 0.9));
        ratios.push_back(radii.back() / std::max(median(distances), 1e-3F));
    }
    // A gesture that happened to be very even in training will not stay so.
    const float least = std::max(0.8F * median(radii), 0.1F);
    const float margin = distanceMargin * std::sqrt(std::max(median(ratios) / usualDistanceRatio, 1.0F));
    for (std::size_t gesture = 0; gesture < gestures; ++gesture) {
        const auto repetitions =
            mapped(members[gesture], [&](std::size_t example) { return examples.windows[example].repetition; });
        const bool repeated = std::set(repetitions.begin(), repetitions.end()).size() > 1;
        limits.gestureLimits.row(gesture)[runtime::farthest] =
            std::max(radii[gesture], least) * margin * (repeated ? 1 : extraForOneRepetition);
    }
}

} // namespace flexor
