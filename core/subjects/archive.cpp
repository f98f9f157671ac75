#include "core/subjects/archive.h"

#include "core/subjects/recoding.h"
#include "core/subjects/subject_folder.h"
#include "core/subjects/zip_file.h"

namespace flexor {

void archiveSubject(const SubjectLibrary& library, const std::string& code, const std::filesystem::path& archive,
                    IfExists ifExists, const Progress& progress) {
    library.subject(code);
    requireNotRecording(library, code);
    const std::filesystem::path folder = library.folderOf(code);
    writeZip({folder, [&] { return membersOf(folder); }, subjectFolderDepth}, archive, ifExists, progress);
}

Subject restoreSubject(const SubjectLibrary& library, const std::filesystem::path& archive, const std::string& newCode,
                       const Progress& progress) {
    const ZipReader zip(archive, archive);
    if (!zip.holds(subjectFileName)) {
        throw Error(
            Message("%1 is neither a copy of a subject nor a backup by Flexor, or it is cut short.").with(archive));
    }
    const StagingFolder bench(library);
    // The details first, because they decide whether the rest is wanted.
    const std::filesystem::path details = bench.path() / subjectFileName;
    writeFile(details, zip.text(subjectFileName), IfExists::refuse);
    const std::string code = codeToRestore(library, readSubject(details, archive), newCode);
    std::filesystem::remove(details);
    zip.extractAll(bench.path(), subjectFolderDepth, progress);
    changeCode(bench.path(), code);
    publishSubject(library, bench.path(), code);
    return library.subject(code);
}

} // namespace flexor
