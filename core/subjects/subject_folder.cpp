#include "core/subjects/subject_folder.h"

#include "core/base/files.h"
#include "core/recording/journal.h"
#include "core/subjects/recoding.h"

#include <random>

namespace flexor {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view workbenchPrefix = ".work-";

void requireChanged(const fs::path& path, std::error_code error) {
    if (error) {
        throw Error(Message("%1 cannot be changed: %2.").with(path, error.message()));
    }
}

void removeAbandonedFolders(const fs::path& library) {
    std::error_code ignored;
    for (const auto& entry : fs::directory_iterator(library, ignored)) {
        if (toUtf8(entry.path().filename()).starts_with(workbenchPrefix) &&
            !platform::LockedFile().open(entry.path() / "lock", platform::Access::read)) {
            fs::remove_all(entry.path(), ignored);
        }
    }
}

} // namespace

void makePrivateFolder(const fs::path& folder) {
    std::error_code error;
    if (fs::create_directories(folder, error)) {
        platform::makePrivate(folder);
    }
    requireChanged(folder, error);
}

LibraryLock::LibraryLock(const SubjectLibrary& library) {
    makePrivateFolder(library.folder());
    const auto error = file_.open(library.folder() / ".lock", platform::Access::append, std::chrono::seconds(30));
    if (error == std::errc::device_or_resource_busy) {
        throw Error(Message("Another running Flexor is changing %1. Try again.").with(library.folder()));
    }
    requireChanged(library.folder(), error);
}

StagingFolder::StagingFolder(const SubjectLibrary& library)
    : folder_(library.folder() / (std::string(workbenchPrefix) + std::to_string(std::random_device{}()))) {
    const LibraryLock lock(library);
    removeAbandonedFolders(library.folder());
    makePrivateFolder(folder_);
    requireChanged(folder_, inUse_.open(folder_ / "lock", platform::Access::append));
    makePrivateFolder(path());
    for (const std::string_view name : subjectSubfolders) {
        makePrivateFolder(path() / name);
    }
}

StagingFolder::~StagingFolder() {
    std::error_code error;
    fs::remove_all(path(), error);
    if (!error) { // else the lock file stays, which marks the folder for another try
        inUse_.close();
        fs::remove_all(folder_, error);
    }
}

void publishSubject(const SubjectLibrary& library, const fs::path& folder, const std::string& code) {
    const LibraryLock lock(library);
    if (library.contains(code)) {
        throw CodeTaken(code);
    }
    platform::makePrivate(folder);
    std::error_code error;
    fs::rename(folder, library.folderOf(code), error);
    requireChanged(library.folderOf(code), error);
    platform::flushFolder(library.folder());
}

void requireNotRecording(const SubjectLibrary& library, const std::string& code) {
    for (const fs::path& session : unfinishedSessions(library.folderOf(code) / subjectSubfolders[0])) {
        if (isBeingRecorded(session)) {
            throw Error(
                Message("Subject %1 is being recorded, here or in another Flexor window. Stop the recording first.")
                    .with(code));
        }
    }
}

} // namespace flexor
