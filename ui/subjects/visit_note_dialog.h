// The clinician's note on a visit, with pain, fatigue and the scores of clinical tests. UI thread.
#pragma once

#include <filesystem>

class QWidget;

namespace flexor {

class Sitting;

/// Of the sitting's subject: the note in `file`, or without one today's, which may be new.
void editVisitNote(Sitting& sitting, QWidget* parent, const std::filesystem::path& file = {});

} // namespace flexor
