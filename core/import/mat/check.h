// Walks a MAT file of versions 4 to 7 before matio does, which believes sizes, ignores checksums and nests without
// limit. A fault is an Error that names the file. Any thread.
#pragma once

#include "core/base/progress.h"

#include <cstdint>
#include <filesystem>
#include <iosfwd>

namespace flexor::importing {

/// Throws if a file has more variables, cells and fields, or nests them deeper, than Flexor reads.
void requireMatWithinLimits(const std::filesystem::path& path, std::size_t variables, int depth);

void checkMatOfVersion4(const std::filesystem::path& path);

struct MatSurvey {
    bool unsignedDimensions = false;      ///< as Noraxon's software writes them and matio does not read them
    std::uint64_t largestPackedBytes = 0; ///< of the compressed variables, once unpacked
    std::uint64_t plainBytes = 0;         ///< of all variables, once unpacked
};

/// For versions 5 to 7. `plainCopy` gets the same file without compression, and with signed dimensions.
MatSurvey checkMatStructure(const std::filesystem::path& path, const Progress& progress,
                            std::ostream* plainCopy = nullptr);

} // namespace flexor::importing
