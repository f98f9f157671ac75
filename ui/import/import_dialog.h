// Imports files or a folder as one session of the current subject, after a preview and its questions. UI thread.
#pragma once

#include <QString>

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

class QWidget;

namespace flexor {

class Sitting;

/// Gets the new session, and the notes on it that the preview did not reach.
using ImportedHandler =
    std::function<void(const std::filesystem::path& session, const std::vector<std::string>& notes)>;

/// Shows the modal dialog and returns at once. The sitting must have a subject. Once the session is in the library, the
/// dialog closes, emits Sitting::subjectFilesChanged and calls `imported`. Its buttons are "accept" and "reject".
void openImportDialog(QWidget* parent, Sitting& sitting, std::vector<std::filesystem::path> paths,
                      ImportedHandler imported = {});

/// For chooseFilesToOpen().
QString importFileFilter();

} // namespace flexor
