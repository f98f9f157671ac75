// Imports files or a folder as one session of the current subject, after a preview and its questions. UI thread.
#pragma once

#include <QString>

#include <filesystem>
#include <functional>
#include <vector>

class QWidget;

namespace flexor {

class Sitting;

/// Shows the modal dialog and returns at once. The sitting must have a subject. Once the session is in the library, the
/// dialog closes, emits Sitting::subjectFilesChanged and calls `imported`. Its buttons are "accept" and "reject".
void openImportDialog(QWidget* parent, Sitting& sitting, std::vector<std::filesystem::path> paths,
                      std::function<void(const std::filesystem::path& session)> imported = {});

/// For chooseFilesToOpen().
QString importFileFilter();

} // namespace flexor
