// Annotations, events and markers, which a file lists by their time, as labels. One thread.
#pragma once

#include "core/import/source.h"

namespace flexor::importing {

struct Event {
    double onsetS = 0;
    double durationS = 0; ///< 0 for none
    std::string text{};
};

/// Labels, unless there are too many different texts for gestures.
Column eventColumn(std::string name, std::span<const Event> events);

/// An event without a duration lasts until the next, unless it falls within one that has a duration. Asks whether such
/// events are gestures, if the user has not chosen their column. The events are in order, and `sampleAt` never falls.
std::vector<Span> spansOfEvents(std::span<const Event> events, const std::function<SampleIndex(double)>& sampleAt,
                                SampleIndex end, const std::string& column, Enquiry& enquiry);

} // namespace flexor::importing
