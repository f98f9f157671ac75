// The objects of a TDMS file, with their properties and the places of their values. One thread.
#pragma once

#include "core/import/binary/extents.h"
#include "core/import/source.h"

namespace flexor::importing {

/// The file itself, a group or a channel.
struct TdmsObject {
    std::vector<std::string> path{}; ///< nothing, the group, or the group and the channel
    std::map<std::string, double> numbers{};
    std::map<std::string, std::string> texts{};

    enum class Holds { nothing, numbers, rawCounts, times, texts, somethingElse };
    Holds holds = Holds::nothing;
    Extents values{};
    std::optional<unsigned> bit{};  ///< of each value, for a digital line
    std::vector<Extent> textEnds{}; ///< each block lists where its texts end, and the texts follow it

    std::optional<double> number(const std::string& property) const;
    std::string text(const std::string& property) const;
};

/// In the order of the file. Of a file that is cut short it keeps the good part, with a note.
std::vector<TdmsObject> readTdmsObjects(BinaryFile& file, Enquiry& enquiry);

} // namespace flexor::importing
