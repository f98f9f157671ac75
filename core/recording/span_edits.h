// Corrections to a recording's labels. Each keeps the spans in order and apart. Any thread.
#pragma once

#include "core/recording/recording.h"
#include "core/signal/activity.h"

namespace flexor {

/// The index of the span that holds `sample`.
std::optional<std::size_t> spanAt(std::span<const Span> spans, SampleIndex sample);

/// Keeps the repetition's number, unless the new gesture has that one already.
void relabelSpan(std::vector<Span>& spans, std::size_t index, const std::string& gesture);

/// An edge stops at a neighbour. One that it already touches gives way, but keeps half of itself, so that a slip
/// swallows no repetition. The span itself keeps at least a sample.
void trimSpan(std::vector<Span>& spans, std::size_t index, SampleRange range, SampleIndex sampleCount);

/// Labels a range that is not empty as the gesture's next repetition, in place of what was there. Returns its index.
std::size_t addSpan(std::vector<Span>& spans, SampleRange range, const std::string& gesture);

/// The parts of `range` that no span covers.
std::vector<SampleRange> unlabelledParts(std::span<const Span> spans, SampleRange range);

/// The contractions that lie mostly outside `spans`, cut to the part that does.
std::vector<SampleRange> proposeContractions(const Recording& recording, std::span<const Span> spans,
                                             const Progress& progress = {});

struct LabelOrder {
    std::vector<std::string> gestures{}; ///< in the order in which they were performed; at least one
    bool inTurn = true;                  ///< A B A B, else A A B B
    bool withRest = true;                ///< also label the pauses, away from their edges
};

/// Adds a span for each of proposeContractions().
void labelContractions(std::vector<Span>& spans, std::span<const SampleRange> contractions, const LabelOrder& order,
                       const RecordingInfo& info);

} // namespace flexor
