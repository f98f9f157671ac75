#include "core/training/rotation.h"

#include "core/base/message.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

constexpr int stepsPerPlace = 4;
constexpr std::size_t fewestInRing = 4;
/// Larger arrays are grids, or several rings.
constexpr std::size_t mostInRing = 16;
constexpr double clearlyBetter = 0.8;

struct ColumnKey {
    int family;
    int lowerChannel;
    int higherChannel;
    int occurrence; ///< among the columns with the same family and channels
    auto operator<=>(const ColumnKey&) const = default;
};

std::vector<FeatureColumn> levelColumns(std::size_t channels) {
    std::vector<FeatureColumn> columns(channels);
    for (std::size_t channel = 0; channel < channels; ++channel) {
        columns[channel].channel = static_cast<int>(channel);
    }
    return columns;
}

std::vector<ColumnKey> keysOf(std::span<const FeatureColumn> columns, std::span<const int> places) {
    const auto placeOf = [&](int channel) { return channel < 0 ? -1 : places[at(channel)]; };
    std::map<std::array<int, 3>, int> counts;
    std::vector<ColumnKey> keys;
    for (const auto& column : columns) {
        const int first = placeOf(column.channel >= 0 ? column.channel : column.pair[0]);
        const int second = placeOf(column.channel >= 0 ? column.channel : column.pair[1]);
        const auto [low, high] = std::minmax(first, second);
        keys.push_back({column.family, low, high, counts[{column.family, low, high}]++});
    }
    return keys;
}

/// For each of today's columns, the model's column that saw the same muscles, or -1.
std::vector<int> sourcesOf(const Classifier& classifier, const Dataset& today, int places, bool mirrored,
                           ColumnMap::Of what) {
    const auto ring = static_cast<int>(classifier.channels.size());
    std::vector<int> before = today.engine.channelMap;
    for (int& place : before) {
        place = ((places + (mirrored ? -place : place)) % ring + ring) % ring;
    }
    const bool levels = what == ColumnMap::Of::levels;
    std::map<ColumnKey, int> old;
    for (const auto& key : keysOf(levels ? levelColumns(classifier.engine.channelMap.size()) : classifier.columns,
                                  classifier.engine.channelMap)) {
        old.emplace(key, static_cast<int>(old.size()));
    }
    std::vector<int> sources;
    for (const auto& key : keysOf(levels ? levelColumns(before.size()) : today.columns, before)) {
        const auto found = old.find(key);
        sources.push_back(found == old.end() ? -1 : found->second);
    }
    return sources;
}

/// The mean squared difference of the gestures' means, in today's spreads, once a shift common to all is taken out.
double misfit(const Classifier& classifier, const Dataset& today, const Moments& moments, const Rotation& rotation) {
    const ColumnMap map(classifier, today, rotation, ColumnMap::Of::features);
    const std::size_t gestures = classifier.gestures.size();
    Table carried{moments.means.columns};
    for (std::size_t gesture = 0; gesture < gestures; ++gesture) {
        carried.append(map.carried(classifier.moments.means.row(gesture), moments.means.row(gesture)));
    }
    double total = 0;
    std::size_t counted = 0;
    for (const int used : today.usedColumns) {
        const auto column = static_cast<std::size_t>(used);
        const double variance = moments.within.row(column)[column];
        if (!map.hasSource(column) || !(variance > 0)) {
            continue;
        }
        // A reversed electrode turns the sign of its pairs, and is no reason to think that the ring has turned.
        const bool isPair = today.columns[column].pair[0] != today.columns[column].pair[1];
        const auto valueIn = [&](std::span<const float> row) { return isPair ? std::abs(row[column]) : row[column]; };
        double sum = 0;
        double squares = 0;
        for (std::size_t gesture = 0; gesture < gestures; ++gesture) {
            const double difference = valueIn(carried.row(gesture)) - valueIn(moments.means.row(gesture));
            sum += difference;
            squares += difference * difference;
        }
        total += (squares - sum * sum / static_cast<double>(gestures)) / variance;
        ++counted;
    }
    return 2 * counted > today.usedColumns.size() ? total / static_cast<double>(counted)
                                                  : std::numeric_limits<double>::infinity();
}

} // namespace

Message describe(const Rotation& rotation) {
    return rotation.mirrored
               ? Message("The electrodes seem to be in reverse order today. The model allows for that.")
               : Message("The electrodes seem to have turned by %1 of their spacings. The model allows for that.")
                     .with(std::abs(rotation.places));
}

ColumnMap::ColumnMap(const Classifier& classifier, const Dataset& today, const Rotation& rotation, Of what)
    : near_(sourcesOf(classifier, today, static_cast<int>(std::floor(rotation.places)), rotation.mirrored, what)),
      far_(sourcesOf(classifier, today, static_cast<int>(std::ceil(rotation.places)), rotation.mirrored, what)),
      farShare_(static_cast<float>(rotation.places - std::floor(rotation.places))) {}

std::vector<float> ColumnMap::carried(std::span<const float> old, std::span<const float> standIn) const {
    std::vector<float> row(standIn.begin(), standIn.end());
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (hasSource(column)) {
            row[column] = std::lerp(old[static_cast<std::size_t>(near_[column])],
                                    old[static_cast<std::size_t>(far_[column])], farShare_);
        }
    }
    return row;
}

Rotation estimateRotation(const Classifier& classifier, const Dataset& today, const Moments& todaysMoments) {
    const std::size_t ring = classifier.channels.size();
    Rotation best;
    if (ring < fewestInRing || ring > mostInRing) {
        return best;
    }
    double least = clearlyBetter * misfit(classifier, today, todaysMoments, best);
    const int half = static_cast<int>(ring) * stepsPerPlace / 2;
    for (const bool mirrored : {false, true}) {
        least *= mirrored ? clearlyBetter : 1;
        for (int step = -half; step < half; ++step) {
            const Rotation rotation{static_cast<double>(step) / stepsPerPlace, mirrored};
            if (const double cost = misfit(classifier, today, todaysMoments, rotation); cost < least) {
                least = cost;
                best = rotation;
            }
        }
    }
    return best;
}

} // namespace flexor
