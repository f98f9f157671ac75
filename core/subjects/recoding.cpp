#include "core/subjects/recoding.h"

#include "core/base/files.h"
#include "core/base/platform.h"
#include "core/hdf5/hdf5.h"
#include "core/recording/journal.h"
#include "core/subjects/subject_folder.h"

#include <nlohmann/json.hpp>

namespace flexor {
namespace {

namespace fs = std::filesystem;

constexpr auto codeKey = "subject_code";

void recodeHdf5(const fs::path& path, const std::string& code) {
    if (hdf5::kindOf(path)) {
        const auto file = hdf5::File::edit(path, path);
        file.setText(codeKey, code);
        file.close();
        if (const std::error_code error = platform::flushToDisk(path)) {
            throw Error(Message("%1 cannot be written: %2.").with(path, error.message()));
        }
    }
}

/// As JSON, so that fields which this version does not know stay.
void recodeJson(const fs::path& path, const char* key, const std::string& code) {
    Json json;
    try {
        json = readJsonFile(path);
    } catch (const Error&) {
        return; // it will be listed as damaged, as it was before
    }
    if (json.is_object() && json.contains(key)) {
        json[key] = code;
        writeFile(path, jsonText(json), IfExists::replace);
    }
}

} // namespace

std::string codeToRestore(const SubjectLibrary& library, const Subject& subject, const std::string& newCode) {
    std::string code = newCode.empty() ? subject.code : checkedCode(newCode);
    if (library.contains(code)) {
        throw CodeTaken(code);
    }
    return code;
}

void changeCode(const fs::path& folder, const std::string& code) {
    const fs::path details = folder / subjectFileName;
    if (readSubject(details, details).code == code) {
        return;
    }
    // A journal holds the old code too, and would hand it to its session later.
    for (const fs::path& session : unfinishedSessions(folder / subjectSubfolders[0])) {
        try {
            rememberIn(folder, recoveredKey(recoverSession(session).session), true);
        } catch (const Error&) {
            continue; // the library's own recovery will say why
        }
    }
    const std::vector<fs::path> files(fs::recursive_directory_iterator(folder), {});
    for (const fs::path& file : files) {
        if (file.extension() == ".h5") {
            recodeHdf5(file, code);
        } else if (file.extension() == ".json") {
            recodeJson(file, file == details ? "code" : codeKey, code);
        }
    }
}

} // namespace flexor
