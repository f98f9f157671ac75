// How the window and the report write a time and name a subject. Any thread.
#pragma once

#include <QString>

#include <string>

namespace flexor {

struct Subject;

/// An ISO 8601 time in the user's zone and language, or a dash if it is none.
QString localTime(const std::string& time);

/// The code, and the name if there is one.
QString subjectTitle(const Subject& subject);

} // namespace flexor
