// What the library and its archives share about a subject's folder. For this folder alone. Any thread.
#pragma once

#include "core/base/platform.h"
#include "core/subjects/subject_library.h"

#include <array>

namespace flexor {

inline constexpr auto subjectFileName = "subject.json";
inline constexpr auto rememberedFileName = "remembered.json";
inline constexpr std::string_view subjectFolderPrefix = "subject-";
inline constexpr std::array<std::string_view, 4> subjectSubfolders{"sessions", "models", "tests", "visits"};
/// Of a file in an archive, its own name included.
inline constexpr int subjectFolderDepth = 4;

/// Without blanks at its ends. Throws if it is empty, too long or more than a line.
std::string checkedCode(const std::string& code);

/// The time in UTC for a file's name, as "2026-03-01_093015-042". Later at every call.
std::string newStamp();

/// A folder that was there keeps its rights, because the user may have named one that serves other purposes too.
void makePrivateFolder(const std::filesystem::path& folder);

/// Calls the file `shownAs` in messages.
Subject readSubject(const std::filesystem::path& file, const std::filesystem::path& shownAs);

/// SubjectLibrary::remember() for a folder that nobody else can change meanwhile.
void rememberIn(const std::filesystem::path& folder, const std::string& key, const Json& value);

/// Under which it is remembered that the session was cut off and recovered.
std::string recoveredKey(const std::filesystem::path& session);

/// Keeps every other thread and running copy from changing the library. Makes its folder if there is none.
class LibraryLock {
public:
    explicit LibraryLock(const SubjectLibrary& library);

private:
    platform::LockedFile file_;
};

/// A hidden folder in the library, in which a subject is put together unseen. It is removed at the end,
/// or after a crash by the next one.
class StagingFolder {
public:
    explicit StagingFolder(const SubjectLibrary& library);
    ~StagingFolder();

    /// An empty subject's folder.
    std::filesystem::path path() const { return folder_ / "subject"; }

private:
    std::filesystem::path folder_;
    platform::LockedFile inUse_;
};

/// Makes `folder`, which is on the library's disk, that of a new subject in one step. Refuses a code that is taken.
void publishSubject(const SubjectLibrary& library, const std::filesystem::path& folder, const std::string& code);

/// Throws while one of the subject's sessions is being recorded.
void requireNotRecording(const SubjectLibrary& library, const std::string& code);

} // namespace flexor
