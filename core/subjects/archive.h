// A subject and all their files as one ZIP file, to keep or to take to another computer. Any thread.
#pragma once

#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/subjects/subject_library.h"

namespace flexor {

/// The subject stays in the library. The file is read back and compared before it gets its name. Refuses while they are
/// being recorded.
void archiveSubject(const SubjectLibrary& library, const std::string& code, const std::filesystem::path& archive,
                    IfExists ifExists, const Progress& progress = {});

/// Adds the whole subject or nothing. Without `newCode` they keep theirs, or CodeTaken is thrown. Refuses an archive
/// that is foreign, newer or damaged, is too large for the disk, or names a place outside the subject's folder.
Subject restoreSubject(const SubjectLibrary& library, const std::filesystem::path& archive,
                       const std::string& newCode = {}, const Progress& progress = {});

} // namespace flexor
