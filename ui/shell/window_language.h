// The language of the window and the report, which the clinician chooses for this computer. UI thread.
#pragma once

#include <QLocale>

#include <string>
#include <vector>

class QObject;
class QWidget;

namespace flexor {

/// The event loop ends with this when the user wants Flexor started again in another language.
inline constexpr int restartExitCode = 75;

/// The system's, unless the user has chosen another language.
QLocale windowLocale();

/// Writes dates and numbers as `locale` does. Installs `flexor_<language>.qm` from the first of the folders that has
/// it, and Qt's own translation with it, for as long as `owner` lives. Returns whether there was one.
bool installTranslation(const QLocale& locale, const std::vector<std::string>& folders, QObject* owner);

/// Asks for the language, keeps the answer, and offers to close `window` for a restart.
void chooseWindowLanguage(QWidget* window);

} // namespace flexor
