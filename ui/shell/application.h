// What the program sets up before it makes a window. UI thread.
#pragma once

#include <QLocale>

#include <string>
#include <vector>

class QObject;

namespace flexor {

/// Names the application, and sets the theme and the C library's number format.
void prepareApplication();

/// Installs `flexor_<language>.qm` from the first of the folders that has it, and Qt's own translation with it, for
/// as long as `owner` lives. Returns whether there was one.
bool installTranslation(const QLocale& locale, const std::vector<std::string>& folders, QObject* owner);

} // namespace flexor
