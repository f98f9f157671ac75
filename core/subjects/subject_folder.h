// What the library and its archives share about a subject's folder. For this folder alone. Any thread.
#pragma once

#include "core/base/platform.h"
#include "core/subjects/subject_library.h"

#include <array>

namespace flexor {

inline constexpr auto subjectFileName = "subject.json";
inline constexpr auto rememberedFileName = "remembered.json";
inline constexpr std::array<std::string_view, 3> subjectSubfolders{"sessions", "models", "tests"};

/// Calls the file `shownAs` in messages.
Subject readSubject(const std::filesystem::path& file, const std::filesystem::path& shownAs);

/// Keeps every other thread and running copy from changing the library. Makes its folder if there is none.
class LibraryLock {
public:
    explicit LibraryLock(const SubjectLibrary& library);

private:
    platform::LockedFile file_;
};

/// A hidden folder in the library, in which a subject is put together or taken apart unseen. It is removed at the end,
/// or after a crash by the next one.
class StagingFolder {
public:
    explicit StagingFolder(const SubjectLibrary& library);
    ~StagingFolder();

    /// An empty subject's folder.
    std::filesystem::path path() const { return folder_ / "subject"; }

    /// Makes path() the folder of a new subject, in one step.
    void publish(const std::string& code) const;

    /// Takes a subject out of the library, in one step.
    void withdraw(const std::string& code) const;

private:
    SubjectLibrary library_;
    std::filesystem::path folder_;
    platform::LockedFile inUse_;
};

/// Throws while one of the subject's sessions is being recorded.
void requireNotRecording(const SubjectLibrary& library, const std::string& code);

} // namespace flexor
