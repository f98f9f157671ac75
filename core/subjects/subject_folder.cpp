#include "core/subjects/subject_folder.h"

#include "core/base/files.h"
#include "core/recording/journal.h"
#include "core/subjects/codes.h"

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

/// A folder that was there keeps its rights, because the user may have named one that serves other purposes too.
void makePrivateFolder(const fs::path& folder) {
    std::error_code error;
    if (fs::create_directories(folder, error)) {
        platform::makePrivate(folder);
    }
    requireChanged(folder, error);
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

LibraryLock::LibraryLock(const SubjectLibrary& library) {
    makePrivateFolder(library.folder());
    const auto error = file_.open(library.folder() / ".lock", platform::Access::append, std::chrono::seconds(30));
    if (error == std::errc::device_or_resource_busy) {
        throw Error(Message("Another running Flexor is changing %1. Try again.").with(library.folder()));
    }
    requireChanged(library.folder(), error);
}

StagingFolder::StagingFolder(const SubjectLibrary& library)
    : library_(library),
      folder_(library.folder() / (std::string(workbenchPrefix) + std::to_string(std::random_device{}()))) {
    const LibraryLock lock(library_);
    removeAbandonedFolders(library_.folder());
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

void StagingFolder::publish(const std::string& code) const {
    const LibraryLock lock(library_);
    if (library_.contains(code)) {
        throw Error(Message("There is already a subject with the code %1.").with(code));
    }
    std::error_code error;
    fs::rename(path(), library_.folderOf(code), error);
    requireChanged(library_.folderOf(code), error);
    platform::flushFolder(library_.folder());
}

void StagingFolder::withdraw(const std::string& code) const {
    const LibraryLock lock(library_);
    requireNotRecording(library_, code);
    std::error_code error;
    fs::rename(library_.folderOf(code), path() / "removed", error);
    requireChanged(library_.folderOf(code), error);
    try {
        retireCode(library_, code);
    } catch (const Error&) {
        // Deleting must work on a full disk, where it is needed most.
    }
    platform::flushFolder(library_.folder());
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
