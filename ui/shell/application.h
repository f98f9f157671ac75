// What the program sets up before it makes a window. UI thread.
#pragma once

#include <QLocale>
#include <QStringList>

class QObject;

namespace flexor {

/// Names the application, and sets the theme and the C library's number format.
void prepareApplication();

/// Installs `flexor_<language>.qm` from the first of the folders that has it, and Qt's own translation with it, for
/// as long as `owner` lives. Returns whether there was one.
bool installTranslation(const QLocale& locale, const QStringList& folders, QObject* owner);

/// `translations` in the user's data folder and beside the program, then those that were compiled in.
QStringList translationFolders();

} // namespace flexor
