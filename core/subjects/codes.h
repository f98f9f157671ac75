// Subjects' codes: the next one to propose, and a code as part of a file's name. Any thread.
#pragma once

#include "core/subjects/subject_library.h"

namespace flexor {

/// "P001" and so on, past every such code that the library has or has had: a deleted subject lives on in archives,
/// exports and reports.
std::string nextCode(const SubjectLibrary& library);

/// The code itself if no subject has it, and else "P001-2" and so on.
std::string freeCodeLike(const SubjectLibrary& library, const std::string& code);

/// The highest that retireCode() was given; may be empty.
std::string retiredCode(const SubjectLibrary& library);

/// Keeps nextCode() past this one. Hold the LibraryLock.
void retireCode(const SubjectLibrary& library, const std::string& code);

/// With a dash for whatever is no letter or digit.
std::string codeInFileName(const std::string& code);

} // namespace flexor
