// The labelled windows of some recordings, with their features as the engine computes them. Any thread.
#pragma once

#include "core/parts/parts.h"

namespace flexor {

/// One span of one recording.
struct Repetition {
    int recording = 0; ///< in the order given
    int gesture = 0;
    int number = 1; ///< as the recording counts it
    SampleIndex start = 0;
    SampleIndex end = 0;
    bool operator==(const Repetition&) const = default;
};

/// A window that lies wholly inside a span and holds no gap.
struct Window {
    int repetition = 0; ///< index into the repetitions
    SampleIndex end = 0;
    bool trains = false; ///< the pipeline's segmentation chose it
    bool scored = false; ///< it starts after the time to react, which is the same for every pipeline
    bool operator==(const Window&) const = default;
};

/// The start of a span that is never scored; at most a quarter of the span.
constexpr double reactionTimeS = 0.5;

struct Selection {
    std::vector<std::string> gestures{}; ///< empty for all
    std::vector<int> channels{};         ///< counted from 0; empty for all
};

struct Dataset {
    double rateHz = 0;
    std::vector<Channel> channels{};     ///< all of the recordings'
    std::vector<std::string> gestures{}; ///< rest first if it is there, then in the order of first appearance
    CompiledPipeline engine{};           ///< as far as the features
    std::vector<FeatureColumn> columns{};
    std::vector<int> usedColumns{}; ///< those that fitting sees; a study may narrow it
    std::vector<Repetition> repetitions{};
    std::vector<Window> windows{};
    Table features{}; ///< a row for each window
    Table levels{};   ///< a row for each window, a column for each channel in use
    Notes notes{};

    const Repetition& repetitionOf(std::size_t window) const {
        return repetitions[static_cast<std::size_t>(windows[window].repetition)];
    }
    int gestureOf(std::size_t window) const { return repetitionOf(window).gesture; }
    bool hasRest() const { return gestures.front() == restGesture; }
    bool isRest(std::size_t window) const { return hasRest() && gestureOf(window) == 0; }
};

/// Leaves out dead channels and adapts the filter to the rate, with a note for each. Throws an Error that names the
/// cause if the recordings differ in channels or rate, or hold fewer than two gestures. Needs a completed() pipeline.
Dataset extractDataset(std::span<const Recording> recordings, const Pipeline& pipeline, const Selection& selection = {},
                       const Progress& progress = {});

/// Fills the repetitions, windows, features and levels of a dataset whose gestures and engine are already set.
/// Spans of other gestures are passed over.
void extractWindows(Dataset& dataset, std::span<const Recording> recordings, const Part& segmentation,
                    const Progress& progress = {});

} // namespace flexor
