// Modal questions and file choosers. Their text is plain, and tests answer them through tests/ui/support. UI thread.
#pragma once

#include <QString>

#include <filesystem>
#include <optional>
#include <vector>

class QDialog;
class QPushButton;
class QWidget;

namespace flexor {

/// `acceptText` names the deed, such as "Delete". The buttons are named "accept" and "reject"; Enter rejects.
bool confirm(QWidget* parent, const QString& question, const QString& consequence, const QString& acceptText,
             const QString& rejectText = {});

/// A dialog's last row: "accept", which Enter presses and the caller connects, and "reject".
QPushButton* addDialogButtons(QDialog* dialog, const QString& acceptText);

/// For where no banner is at hand.
void showErrorDialog(QWidget* parent, const QString& message);

// `filter` is Qt's, such as "Pictures (*.png *.svg)". Each starts in the folder used last, and is empty if cancelled.
std::optional<std::filesystem::path> chooseFileToOpen(QWidget* parent, const QString& title,
                                                      const QString& filter = {});
std::vector<std::filesystem::path> chooseFilesToOpen(QWidget* parent, const QString& title, const QString& filter = {});
/// Adds the chosen filter's suffix if none is typed. The user has agreed to replace the file, if it exists.
std::optional<std::filesystem::path> chooseFileToSave(QWidget* parent, const QString& title,
                                                      const QString& suggestedName, const QString& filter);
std::optional<std::filesystem::path> chooseFolder(QWidget* parent, const QString& title);

} // namespace flexor
