// Works real widgets as a user does. Whatever cannot be done throws, and so fails the test with the reason.
#pragma once

#include <QWidget>

#include <filesystem>
#include <functional>
#include <stdexcept>
#include <string>

namespace flexor::test {

/// A visible widget is preferred, so that names that every page has, such as "nextStep", mean the page in view.
QWidget* findWidget(const QWidget* root, const QString& name);

template <typename Widget = QWidget>
Widget* find(const QWidget* root, const QString& name) {
    auto* widget = dynamic_cast<Widget*>(findWidget(root, name));
    if (widget == nullptr) {
        throw std::runtime_error("The widget " + name.toStdString() + " is of another class");
    }
    return widget;
}

/// Whether a widget of that name exists and is visible.
bool isShown(const QWidget* root, const QString& name);

/// The words of all visible labels, buttons and item views, a line each.
std::string shownText(const QWidget* root);

/// Runs the event loop until the condition holds. False if it never did.
bool waitUntil(const std::function<bool()>& condition, double limitS = 120);
/// Throws with the text that was shown instead.
void waitForText(const QWidget* root, const std::string& text);

// These wait until the widget is visible and enabled.
void click(const QWidget* root, const QString& name);
/// Replaces the text of a line edit, spin box or text box.
void type(const QWidget* root, const QString& name, const QString& text);
/// Picks the item that contains `text` in a combo box, tab bar or item view.
void choose(const QWidget* root, const QString& name, const QString& text);

void press(QWidget* widget, Qt::Key key, Qt::KeyboardModifiers modifiers = {});

/// Calls `open`, and `answer` with the modal dialog that appears, at once or later. The answer must close it. Nests.
void withDialog(const std::function<void()>& open, const std::function<void(QWidget* dialog)>& answer);
/// Answers confirm() or showErrorDialog() with "accept" or "reject". Returns what the dialog said.
std::string withAnswer(const std::function<void()>& open, const QString& button);
/// Answers a file or folder chooser.
void withFile(const std::function<void()>& open, const std::filesystem::path& path);

/// Answers a file chooser, and returns what is then written to that new file.
std::string savedBy(const std::function<void()>& open, const std::filesystem::path& path);

/// Until no background task of a widget is running.
void waitUntilIdle();

/// Saves `<name>.png` if the environment variable FLEXOR_SCREENSHOTS names a folder.
void screenshot(QWidget* widget, const QString& name);

} // namespace flexor::test
