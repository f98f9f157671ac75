// The reader that the binary formats share. A format says how to get each column's values. One thread.
#pragma once

#include "core/import/source.h"
#include "core/import/timing.h"

namespace flexor::importing {

/// One column: numbers, labels, or something that cannot be read.
struct Track {
    std::size_t length = 0;
    std::function<void(std::size_t first, std::span<double> values)> read{}; ///< within `length`, from start to end
    std::function<std::vector<Span>()> spans{};                              ///< in order and not overlapping
    std::string fault{}; ///< why it has neither, which does not harm the other columns
};

/// Samples that follow one another; there is a gap between parts.
struct Part {
    std::vector<Track> tracks{};              ///< one for each of the source's columns
    std::vector<Gap> gaps{};                  ///< that the format has found itself, in order
    std::optional<std::size_t> pacedColumn{}; ///< time stamps or sample numbers that show lost samples
    Pace pace{};
};

/// Takes the rate, unless it is known, from the first time stamps of a column. Returns their pace.
std::optional<Pace> paceOfColumn(Source& source, std::size_t column, std::span<const double> stamps, Enquiry& enquiry);

/// Labels for samples that each have a text.
void addLabelledSample(std::vector<Span>& spans, const std::string& text);

void readParts(std::span<const Part> parts, const Selection& selection, Builder& builder, Enquiry& enquiry);

/// Whether the header lists measured inputs, or the columns may be anything, such as time or labels without a name.
enum class Listing { inputs, anything };

/// Completes `source` from the first values of its tracks, as tableSource() does for text, and gives it its reading.
Source trackSource(Source source, std::vector<Part> parts, Listing listing, Enquiry& enquiry);

} // namespace flexor::importing
