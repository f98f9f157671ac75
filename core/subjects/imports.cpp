#include "core/subjects/imports.h"

#include "core/base/files.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace flexor {
namespace {

namespace fs = std::filesystem;

std::string keyOf(const fs::path& session) {
    return "imported_from/" + toUtf8(session.filename());
}

} // namespace

ImportedSession importForSubject(const SubjectLibrary& library, const std::string& code,
                                 const std::vector<fs::path>& paths, const ImportOptions& options,
                                 const Progress& progress) {
    const fs::path file = library.newFile(code, SubjectFiles::sessions, "import");
    ImportResult result = importSession(paths, options, file, code, progress);
    try {
        library.remember(code, keyOf(file), result.recording.name);
    } catch (const Error& error) {
        result.notes.emplace_back(error.what()); // the session is stored all the same
    }
    return {file, std::move(result.notes)};
}

std::string importedFrom(const SubjectLibrary& library, const std::string& code, const fs::path& session) {
    try {
        const Json name = library.remembered(code, keyOf(session));
        return name.is_string() ? name.get<std::string>() : std::string();
    } catch (const Error&) {
        return {}; // the session is no worse for it
    }
}

bool wasImported(const SubjectLibrary& library, const std::string& code, const std::string& name) {
    return std::ranges::any_of(library.files(code, SubjectFiles::sessions),
                               [&](const fs::path& session) { return importedFrom(library, code, session) == name; });
}

} // namespace flexor
