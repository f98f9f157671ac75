// What to say about rows that cannot be read, once it is known how many there are. Any thread.
#pragma once

#include "core/import/source.h"

namespace flexor::importing {

struct BadRows {
    std::string firstFault{}; ///< a sentence that says where it is, and what is wrong
    SampleIndex count = 0;
    SampleIndex withoutValues = 0;        ///< of them; leaving those out loses nothing
    SampleIndex stretches = 0;            ///< each of which breaks the signal
    std::vector<SampleIndex> byChannel{}; ///< in how many of them each channel is unreadable

    /// Adds the rows that `later` has counted.
    void add(const BadRows& later);
};

/// Notes what was left out if the user asked for that, and otherwise throws. Leaving the rows out is advised only where
/// it costs little. Where it costs much and some channels are whole, it asks for those instead.
void settleBadRows(const BadRows& bad, SampleIndex goodRows, const Source& source, const Selection& selection,
                   Enquiry& enquiry);

} // namespace flexor::importing
