#include "core/training/dataset.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "core/protocol/gesture.h"
#include "core/recording/compatibility.h"
#include "core/training/dead_channels.h"
#include "core/training/feature_design.h"

namespace flexor {
namespace {

std::string namesOf(std::span<const Recording> recordings) {
    return join(mapped(recordings, &Recording::name));
}

std::vector<std::string> gesturesOf(std::span<const Recording> recordings, const std::vector<std::string>& wanted) {
    std::vector<std::string> found;
    for (const auto& recording : recordings) {
        for (const auto& span : recording.info.spans) {
            if (!span.excluded && found.size() <= limits::gestures && !contains(found, span.gesture)) {
                found.push_back(span.gesture);
            }
        }
    }
    if (found.empty()) {
        throw Error(Message("%1 has no labelled repetitions. Record with a protocol, or label it in the review.")
                        .with(namesOf(recordings)));
    }
    for (const auto& id : wanted) {
        if (!contains(found, id)) {
            throw Error(Message("%1 has no gesture \"%2\". It has: %3.").with(namesOf(recordings), id, join(found)));
        }
    }
    std::erase_if(found, [&](const std::string& id) { return !wanted.empty() && !contains(wanted, id); });
    if (found.size() < 2) {
        throw Error(Message("Training needs at least two gestures, but there is only one gesture, \"%1\", in %2.")
                        .with(found.front(), namesOf(recordings)));
    }
    if (found.size() > limits::gestures) {
        throw Error(Message("%1 has more than %2 gestures. Check its label column.")
                        .with(namesOf(recordings), limits::gestures));
    }
    sortGestures(found);
    return found;
}

std::vector<int> channelsOf(const Subset& subset, std::size_t count) {
    std::vector<int> channels;
    for (const int channel : subset.channels) {
        if (channel < 0 || static_cast<std::size_t>(channel) >= count) {
            throw UsageError(Message("There is no channel %1: the recording has %2.").with(channel + 1, count));
        }
    }
    for (int channel = 0; channel < static_cast<int>(count); ++channel) {
        if (subset.channels.empty() || contains(subset.channels, channel)) {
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
            throw Error(Message("No repetition of \"%1\" holds %2 ms of unbroken signal, the length of a window. "
                                "Choose a shorter window, record it again, or leave it out.")
                            .with(dataset.gestures[gesture], pipeline.windowMs));
        }
    }
}

} // namespace

Dataset extractDataset(std::span<const Recording> recordings, const Pipeline& pipeline, const Subset& subset,
                       const Progress& progress) {
    if (recordings.empty()) {
        throw UsageError(Message("Training needs at least one recording."));
    }
    requireOneSetUp(recordings);
    Dataset dataset{recordings.back().info.rateHz, recordings.back().info.channels,
                    gesturesOf(recordings, subset.gestures)};
    std::vector<int> channels = channelsOf(subset, dataset.channels.size());
    const auto extract = [&] {
        designFeatures(dataset, pipeline, channels);
        extractWindows(dataset, recordings, pipeline.segmentation, progress);
    };
    extract();
    if (dropDeadChannels(dataset, channels, namesOf(recordings))) {
        extract();
    }
    for (Repetition& repetition : dataset.repetitions) {
        repetition.learnt = !contains(subset.unlearnt, std::pair(repetition.recording, repetition.start));
    }
    for (Window& window : dataset.windows) {
        window.trains = window.trains && dataset.repetitions[at(window.repetition)].learnt;
    }
    requireWindows(dataset, pipeline);
    return dataset;
}

} // namespace flexor
