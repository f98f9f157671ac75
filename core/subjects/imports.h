// Imports for a subject. A file's name often holds a person's, so the library keeps it, and the session does not.
// Any thread.
#pragma once

#include "core/import/importer.h"
#include "core/subjects/subject_library.h"

namespace flexor {

struct ImportedSession {
    std::filesystem::path file{};
    std::vector<std::string> notes{};
};

/// importSession() into a new session of the subject's.
ImportedSession importForSubject(const SubjectLibrary& library, const std::string& code,
                                 const std::vector<std::filesystem::path>& paths, const ImportOptions& options,
                                 const Progress& progress = {});

/// The name of the first file or folder that a session was imported from; empty if that is not known.
std::string importedFrom(const SubjectLibrary& library, const std::string& code, const std::filesystem::path& session);

/// Whether one of the subject's sessions came from a file or folder of that name.
bool wasImported(const SubjectLibrary& library, const std::string& code, const std::string& name);

} // namespace flexor
