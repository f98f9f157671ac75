// How the window and the report write a time and name a subject. Any thread.
#pragma once

#include <QString>

#include <filesystem>
#include <span>
#include <string>

namespace flexor {

struct Subject;

/// An ISO 8601 time in the user's zone and language, or a dash if it is none.
QString localTime(const std::string& time);

/// The code, and the name if there is one.
QString subjectTitle(const Subject& subject);

/// The window lists sessions by their time and never by their file's name, so a message must do the same.
QString withSessionTimes(QString message, std::span<const std::filesystem::path> sessions);

} // namespace flexor
