// The pieces that every page is built from. Their text is always plain, never markup. UI thread.
#pragma once

#include "ui/common/theme.h"

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace flexor {

/// `figure` is one large number or word. `body` and `muted` wrap; `caption`, the short name of a control, does not.
enum class TextRole { body, muted, caption, heading, title, figure };
QLabel* makeLabel(const QString& text = {}, TextRole role = TextRole::body, const QString& objectName = {});

/// A page shows one primary button at a time. A quiet one has no frame; `danger` destroys something.
enum class ButtonRole { normal, primary, quiet, danger };
QPushButton* makeButton(const QString& text, const QString& objectName, ButtonRole role = ButtonRole::normal);
void setButtonRole(QPushButton* button, ButtonRole role);

/// Sets a property that the style sheet selects on, and restyles the widget.
void setStyleProperty(QWidget* widget, const char* name, const QString& value);

/// A white panel with an optional heading.
class Card : public QFrame {
    Q_OBJECT
public:
    explicit Card(const QString& title = {}, QWidget* parent = nullptr);
    QVBoxLayout* body() const { return body_; }
    void setTitle(const QString& title);
    /// At the right of the heading.
    void addHeaderWidget(QWidget* widget);

private:
    QLabel* title_;
    QHBoxLayout* header_;
    QVBoxLayout* body_;
};

/// A status as an icon and words.
class StatusLabel : public QFrame {
    Q_OBJECT
public:
    explicit StatusLabel(QWidget* parent = nullptr);
    void setStatus(Status status, const QString& text);
    void setWordWrap(bool wrap);
    QString text() const;

private:
    QLabel* icon_;
    QLabel* text_;
    Status status_ = Status::neutral;
};

/// An error, warning or confirmation that stays until it is cleared or dismissed. Hidden while it has none.
class Banner : public QFrame {
    Q_OBJECT
public:
    explicit Banner(QWidget* parent = nullptr);
    /// With `actionText` it has a button, named "bannerAction", that clears the banner and calls `action`.
    void showMessage(Status status, const QString& text, const QString& actionText = {},
                     std::function<void()> action = {});
    void showError(const QString& text) { showMessage(Status::bad, text); }
    void clear();
    QString text() const;

    /// Runs something quick and shows what it throws. Returns whether it succeeded.
    bool attempt(const std::function<void()>& work);

private:
    StatusLabel* message_;
    QPushButton* button_;
    std::function<void()> action_;
};

/// Stands where there is nothing to show yet, and says what to do about it.
class EmptyState : public QWidget {
    Q_OBJECT
public:
    /// `icon` is a name for themeIcon(), such as that of a page: "subjects", "signals", "record", "train"...
    explicit EmptyState(const QString& icon, QWidget* parent = nullptr);
    /// Without `buttonText` there is no button.
    void setMessage(const QString& title, const QString& text, const QString& buttonText = {},
                    std::function<void()> action = {});
    /// Named "emptyAction" until renamed.
    QPushButton* button() const { return button_; }
    /// Beside the button, for a second way on.
    void addWidget(QWidget* widget);

private:
    QLabel* title_;
    QLabel* text_;
    QPushButton* button_;
    QHBoxLayout* buttons_;
    std::function<void()> action_;
};

/// Keeps the engineer's choices out of sight. Its button is named "advanced", and says so without a title.
class Expander : public QWidget {
    Q_OBJECT
public:
    explicit Expander(const QString& title = {}, QWidget* parent = nullptr);
    QVBoxLayout* body() const { return body_; }

private:
    QVBoxLayout* body_;
};

} // namespace flexor
