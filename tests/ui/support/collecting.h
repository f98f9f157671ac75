// Runs Qt's translation tools on the sources, as the target `translations` does.
#pragma once

#include <filesystem>
#include <span>

namespace flexor::test {

bool canCollectStrings();

/// Makes or updates .ts files. One whose name starts with "subject_" gets only what the subject reads. Throws on any
/// complaint of lupdate.
void collectStrings(std::span<const std::filesystem::path> files, const std::filesystem::path& workFolder);

/// Writes the .qm file beside a .ts file.
void compileTranslation(const std::filesystem::path& file);

} // namespace flexor::test
