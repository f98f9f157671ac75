#include "core/training/dead_channels.h"

#include "core/base/error.h"
#include "core/base/quantile.h"
#include "core/base/ranges.h"

namespace flexor {

namespace {

/// Of the strongest channel's usual level.
constexpr float flatLevel = 1e-5F;
constexpr double deadShare = 1.0 / 3;

/// A raw channel is flat where its level vanishes beside the others of its unit; an envelope, if it never moves.
std::vector<bool> flatColumns(const Dataset& dataset, const Table& levels) {
    const auto channelAt = [&](std::size_t column) -> const Channel& {
        return dataset.channels[static_cast<std::size_t>(dataset.engine.channelMap[column])];
    };
    std::map<std::string, float> strongest;
    for (std::size_t column = 0; column < levels.columns; ++column) {
        if (channelAt(column).kind == SignalKind::raw) {
            float& level = strongest[channelAt(column).unit];
            level = std::max(level, median(levels.column(column)));
        }
    }
    std::vector<bool> flat;
    for (std::size_t column = 0; column < levels.columns; ++column) {
        const auto values = levels.column(column);
        const auto [low, high] = std::ranges::minmax(values);
        flat.push_back(channelAt(column).kind == SignalKind::envelope
                           ? high - low <= flatLevel * high
                           : quantile(values, deadShare) <= flatLevel * strongest[channelAt(column).unit]);
    }
    return flat;
}

} // namespace

std::vector<int> deadChannels(const Dataset& dataset) {
    // Rest is left out: a coarse converter may well stand still while the muscles do.
    std::map<int, Table> recordings;
    for (std::size_t window = 0; window < dataset.windows.size(); ++window) {
        if (!dataset.isRest(window)) {
            recordings.try_emplace(dataset.repetitionOf(window).recording, Table{dataset.levels.columns})
                .first->second.append(dataset.levels.row(window));
        }
    }
    std::vector<int> dead;
    for (const auto& [recording, levels] : recordings) {
        const auto flat = flatColumns(dataset, levels);
        for (std::size_t column = 0; column < flat.size(); ++column) {
            if (flat[column] && !contains(dead, dataset.engine.channelMap[column])) {
                dead.push_back(dataset.engine.channelMap[column]);
            }
        }
    }
    return dead;
}

bool dropDeadChannels(Dataset& dataset, std::vector<int>& channels, const std::string& source) {
    const auto dead = deadChannels(dataset);
    if (dead.size() == channels.size()) {
        throw Error(Message("Every channel of %1 is flat. Check the electrodes and record again.").with(source));
    }
    if (!dead.empty()) {
        dataset.notes.clear(); // the caller designs the features and extracts them again, with new notes
    }
    for (const int channel : dead) {
        std::erase(channels, channel);
        dataset.flatChannels.push_back(channel);
        dataset.notes.push_back(Message("Channel %1 is flat and is left out. Check its electrode and cable.")
                                    .with(dataset.channels[at(channel)].name));
    }
    return !dead.empty();
}

} // namespace flexor
