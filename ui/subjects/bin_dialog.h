// The bin: puts back what was deleted, or deletes it for good. UI thread.
#pragma once

#include "core/subjects/subject_library.h"

class QWidget;

namespace flexor {

void showBin(QWidget* parent, const SubjectLibrary& library);

/// For a subject whose code is `taken`, proposing `free`. Empty if cancelled.
std::string askForAnotherCode(QWidget* parent, const std::string& taken, const std::string& free);

} // namespace flexor
