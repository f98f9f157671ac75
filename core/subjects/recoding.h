// Restoring a subject under another code. Any thread.
#pragma once

#include "core/base/error.h"
#include "core/subjects/subject_library.h"

#include <memory>

namespace flexor {

/// The subject to be restored has a code that the library already has.
class CodeTaken : public Error {
public:
    explicit CodeTaken(const std::string& code)
        : Error(Message("There is already a subject with the code %1.").with(code)),
          code_(std::make_shared<std::string>(code)) {}
    const std::string& code() const { return *code_; }

private:
    std::shared_ptr<std::string> code_; ///< shared, so that copying the exception cannot throw
};

/// `newCode` if there is one, and else the subject's own. Throws CodeTaken, or an Error if it is no code.
std::string codeToRestore(const SubjectLibrary& library, const Subject& subject, const std::string& newCode);

/// Gives the code to the details, sessions, models and test results in a subject's folder that is not in the library
/// yet. A file that cannot be read stays as it is.
void changeCode(const std::filesystem::path& folder, const std::string& code);

} // namespace flexor
