// Walks a MAT file of versions 5 to 7 before matio does, which believes sizes, ignores checksums and nests without
// limit. Any thread.
#pragma once

#include "core/base/progress.h"

#include <cstdint>
#include <filesystem>
#include <vector>

namespace flexor::importing {

constexpr int deepestMatNesting = 32;
constexpr std::size_t mostMatVariables = 50'000;

/// Throws an Error that names the file and the fault. Returns the offsets of the bytes that give dimensions the type
/// uint32 rather than int32, as Noraxon's software writes them and matio does not read them.
std::vector<std::uint64_t> checkMatStructure(const std::filesystem::path& path, bool bigEndian,
                                             const Progress& progress);

} // namespace flexor::importing
