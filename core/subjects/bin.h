// What was deleted and can still be put back. It stays where it was under a hidden name, so deleting needs no room on
// the disk, and a subject's binned files go wherever the subject goes. Any thread.
#pragma once

#include "core/subjects/subject_library.h"

namespace flexor {

/// The hidden name that a file or folder gets if it is deleted now.
std::filesystem::path placeInBin(const std::filesystem::path& path);

/// For a protocol. Subjects and their files go through SubjectLibrary::remove() and removeFile().
void moveToBin(const std::filesystem::path& path);

struct BinItem {
    std::filesystem::path path{};
    std::string deleted{}; ///< ISO 8601 in UTC
    std::string subject{}; ///< as Subject::title(); empty for a protocol
    std::string title{};   ///< what it is, in the user's words
    bool isSubject = false;
    std::uintmax_t bytes = 0;
};

/// The latest first.
std::vector<BinItem> listBin(const SubjectLibrary& library);

/// A file whose name has been taken gets another. A subject keeps their code without `newCode`, or CodeTaken is thrown.
void putBack(const SubjectLibrary& library, const BinItem& item, const std::string& newCode = {});

void deleteForGood(const SubjectLibrary& library, const BinItem& item);

} // namespace flexor
