// The labelled windows of some recordings, with their features as the engine computes them. Any thread.
#pragma once

#include "core/methods/method.h"
#include "core/model/repetition.h"

namespace flexor {

/// The start of a span that is never scored; at most a quarter of the span.
constexpr double reactionTimeS = 0.5;

struct Subset {
    std::vector<std::string> gestures{}; ///< empty for all
    std::vector<int> channels{};         ///< counted from 0; empty for all
    /// Repetitions that are tested on but not learnt from, each as its recording and first sample.
    std::vector<std::pair<int, SampleIndex>> unlearnt{};
};

struct Dataset {
    double rateHz = 0;
    std::vector<Channel> channels{};     ///< all of the recordings'
    std::vector<std::string> gestures{}; ///< as sortGestures() orders them, whatever the order of recording
    CompiledPipeline engine{};           ///< as far as the features
    std::vector<FeatureColumn> columns{};
    std::vector<int> usedColumns{}; ///< those that fitting sees; a study may narrow it
    std::vector<Repetition> repetitions{};
    std::vector<Window> windows{};
    Table features{}; ///< a row for each window
    Table levels{};   ///< a row for each window, a column for each channel in use
    Notes notes{};
    std::vector<int> flatChannels{}; ///< left out for that reason

    const Repetition& repetitionOf(std::size_t window) const {
        return repetitions[static_cast<std::size_t>(windows[window].repetition)];
    }
    int gestureOf(std::size_t window) const { return repetitionOf(window).gesture; }
    bool hasRest() const { return gestures.front() == restGesture; }
    bool isRest(std::size_t window) const { return hasRest() && gestureOf(window) == 0; }
};

/// Leaves out dead channels and adapts the filter to the rate, with a note for each. Throws an Error that names the
/// cause if the recordings differ in channels or rate, or hold fewer than two gestures. Needs a completed() pipeline.
Dataset extractDataset(std::span<const Recording> recordings, const Pipeline& pipeline, const Subset& subset = {},
                       const Progress& progress = {});

/// Fills the repetitions, windows, features and levels of a dataset whose gestures and engine are already set.
/// Spans of other gestures are passed over.
void extractWindows(Dataset& dataset, std::span<const Recording> recordings, const Method& segmentation,
                    const Progress& progress = {});

} // namespace flexor
