#include "core/training/dataset.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/quantile.h"
#include "core/training/front_end.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

/// Devices round their rates, but no feature notices half a percent.
constexpr double rateTolerance = 0.005;
/// Of the strongest channel's usual level.
constexpr float flatLevel = 1e-5F;
constexpr double deadShare = 1.0 / 3;

std::string namesOf(std::span<const Recording> recordings) {
    std::vector<std::string> names;
    std::ranges::transform(recordings, std::back_inserter(names), &Recording::name);
    return join(names);
}

void requireAlike(const Recording& recording, const Recording& first) {
    requireSameSignal(recording.name, recording.info.channels.size(), recording.info.rateHz, first.name,
                      first.info.channels.size(), first.info.rateHz);
    for (std::size_t index = 0; index < first.info.channels.size(); ++index) {
        const Channel& own = recording.info.channels[index];
        const Channel& other = first.info.channels[index];
        if (own.kind != other.kind || (own.unit != other.unit && !own.unit.empty() && !other.unit.empty())) {
            throw Error(Text::tr("Channel %1 differs in unit or kind (raw or envelope) between %2 and %3. "
                                 "Train on recordings from one set-up.")
                            .with(own.name, recording.name, first.name));
        }
    }
}

std::vector<std::string> gesturesOf(std::span<const Recording> recordings, const std::vector<std::string>& wanted) {
    const auto has = [](const auto& list, const std::string& id) { return std::ranges::find(list, id) != list.end(); };
    std::vector<std::string> found;
    for (const auto& recording : recordings) {
        for (const auto& span : recording.info.spans) {
            if (!span.excluded && found.size() <= limits::gestures && !has(found, span.gesture)) {
                found.push_back(span.gesture);
            }
        }
    }
    if (found.empty()) {
        throw Error(Text::tr("%1 has no labelled repetitions. Record with a protocol, or label it in the review.")
                        .with(namesOf(recordings)));
    }
    for (const auto& id : wanted) {
        if (!has(found, id)) {
            throw Error(Text::tr("%1 has no gesture \"%2\". It has: %3.").with(namesOf(recordings), id, join(found)));
        }
    }
    std::erase_if(found, [&](const std::string& id) { return !wanted.empty() && !has(wanted, id); });
    if (found.size() < 2) {
        throw Error(Text::tr("Training needs at least two gestures, but there is only one gesture, \"%1\", in %2.")
                        .with(found.front(), namesOf(recordings)));
    }
    if (found.size() > limits::gestures) {
        throw Error(Text::tr("%1 has more than %2 gestures. Check its label column.")
                        .with(namesOf(recordings), limits::gestures));
    }
    std::stable_partition(found.begin(), found.end(), [](const std::string& id) { return id == restGesture; });
    return found;
}

std::vector<int> channelsOf(const Selection& selection, std::size_t count) {
    std::vector<int> channels;
    for (const int channel : selection.channels) {
        if (channel < 0 || static_cast<std::size_t>(channel) >= count) {
            throw UsageError(Text::tr("There is no channel %1: the recording has %2.").with(channel + 1, count));
        }
    }
    for (int channel = 0; channel < static_cast<int>(count); ++channel) {
        if (selection.channels.empty() || std::ranges::count(selection.channels, channel) > 0) {
            channels.push_back(channel);
        }
    }
    return channels;
}

void requireWindows(const Dataset& dataset, const Pipeline& pipeline) {
    std::vector<bool> seen(dataset.gestures.size());
    for (std::size_t window = 0; window < dataset.windows.size(); ++window) {
        if (dataset.windows[window].trains) {
            seen[static_cast<std::size_t>(dataset.gestureOf(window))] = true;
        }
    }
    for (std::size_t gesture = 0; gesture < seen.size(); ++gesture) {
        if (!seen[gesture]) {
            throw Error(Text::tr("No repetition of \"%1\" holds %2 ms of unbroken signal, the length of a window. "
                                 "Choose a shorter window, record it again, or leave it out.")
                            .with(dataset.gestures[gesture], pipeline.windowMs));
        }
    }
}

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

void requireSameSignal(const std::string& source, std::size_t channels, double rateHz, const std::string& expectedBy,
                       std::size_t expectedChannels, double expectedRateHz) {
    if (channels != expectedChannels) {
        throw Error(Text::tr("%1 has %2 channels, but %3 has %4 channels. Use the same electrodes, or train anew.")
                        .with(source, channels, expectedBy, expectedChannels));
    }
    if (!(std::abs(rateHz / expectedRateHz - 1) <= rateTolerance)) {
        throw Error(Text::tr("%1 has a sample rate of %2 Hz, but %3 has %4 Hz. Use the same rate, or train anew.")
                        .with(source, rateHz, expectedBy, expectedRateHz));
    }
}

std::vector<int> deadChannels(const Dataset& dataset) {
    // Rest is left out: a coarse converter may well stand still while the muscles do.
    std::map<int, Table> recordings;
    for (std::size_t window = 0; window < dataset.windows.size(); ++window) {
        const Repetition& repetition = dataset.repetitionOf(window);
        if (dataset.gestures[static_cast<std::size_t>(repetition.gesture)] != restGesture) {
            recordings.try_emplace(repetition.recording, Table{dataset.levels.columns})
                .first->second.append(dataset.levels.row(window));
        }
    }
    std::vector<int> dead;
    for (const auto& [recording, levels] : recordings) {
        const auto flat = flatColumns(dataset, levels);
        for (std::size_t column = 0; column < flat.size(); ++column) {
            if (flat[column] && std::ranges::count(dead, dataset.engine.channelMap[column]) == 0) {
                dead.push_back(dataset.engine.channelMap[column]);
            }
        }
    }
    return dead;
}

bool dropDeadChannels(Dataset& dataset, std::vector<int>& channels, const std::string& source) {
    const auto dead = deadChannels(dataset);
    if (dead.size() == channels.size()) {
        throw Error(Text::tr("Every channel of %1 is flat. Check the electrodes and record again.").with(source));
    }
    if (!dead.empty()) {
        dataset.notes.clear(); // the caller plans and extracts again
    }
    for (const int channel : dead) {
        std::erase(channels, channel);
        dataset.notes.push_back(Text::tr("Channel %1 is flat and is left out. Check its electrode and cable.")
                                    .with(dataset.channels[static_cast<std::size_t>(channel)].name));
    }
    return !dead.empty();
}

Dataset extractDataset(std::span<const Recording> recordings, const Pipeline& pipeline, const Selection& selection,
                       const Progress& progress) {
    if (recordings.empty()) {
        throw UsageError(Text::tr("Training needs at least one recording."));
    }
    for (const auto& recording : recordings) {
        requireAlike(recording, recordings.front());
    }
    Dataset dataset{recordings.back().info.rateHz, recordings.back().info.channels,
                    gesturesOf(recordings, selection.gestures)};
    std::vector<int> channels = channelsOf(selection, dataset.channels.size());
    const auto extract = [&] {
        planFrontEnd(dataset, pipeline, channels);
        extractWindows(dataset, recordings, pipeline.segmentation, progress);
    };
    extract();
    if (dropDeadChannels(dataset, channels, namesOf(recordings))) {
        extract();
    }
    requireWindows(dataset, pipeline);
    return dataset;
}

} // namespace flexor
