// The whole library as one ZIP file, as docs/files.md describes it. Any thread.
#pragma once

#include "core/base/files.h"
#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/subjects/subject_library.h"

namespace flexor {

struct Backup {
    std::size_t subjects = 0;
    std::size_t files = 0;
    std::uintmax_t bytes = 0;
};

/// Every subject and protocol, but not the bin. The file is read back and compared before it gets its name. Refuses
/// while someone is being recorded.
Backup backUpLibrary(const SubjectLibrary& library, const std::filesystem::path& file, IfExists ifExists,
                     const Progress& progress = {});

/// False for a single subject's archive, and for any other file.
bool isBackup(const std::filesystem::path& file);

struct RestoredBackup {
    std::size_t addedSubjects = 0;
    std::size_t addedFiles = 0; ///< protocols, and files of subjects who were there already
    Notes notes{};              ///< on other codes, and on files that differ
};

/// Adds what the library lacks, and replaces nothing. A subject whose code now belongs to someone else gets another.
/// A backup that is foreign, newer, damaged or too large for the disk changes nothing.
RestoredBackup restoreLibrary(const SubjectLibrary& library, const std::filesystem::path& file,
                              const Progress& progress = {});

} // namespace flexor
