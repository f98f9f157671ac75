// The frame of a page: its title, a sentence on what to do, the one next step, and a banner. UI thread.
#pragma once

#include <QWidget>

#include <functional>
#include <optional>

class QHBoxLayout;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace flexor {

class Banner;
class Sitting;

/// Pages are all made at launch, so a constructor reads no files; a hidden page (see showEvent) draws nothing.
class Page : public QWidget {
    Q_OBJECT
public:
    enum class Leaving { closingWindow, changingSubject };

    Page(Sitting& sitting, const QString& title);

    QString title() const;
    Banner* banner() const { return banner_; }

    /// Where work would be cut off: ask with confirm(), and either wind it up and return true, or return false.
    virtual bool mayLeave(Leaving) { return true; }
    /// The same before another page takes its place, for work that cannot go on unseen.
    virtual bool mayHide() { return true; }

protected:
    Sitting& sitting() const { return sitting_; }

    /// For the page's content, which has about 1130 by 560 pixels on a small laptop and scrolls if it needs more.
    QVBoxLayout* body() const { return body_; }

    /// One sentence under the title.
    void setHint(const QString& text);

    /// The button at the top right, named "nextStep". Empty text hides it. While the page's own primary button is
    /// the thing to press, hide this one or pass `primary` false.
    void setNextStep(const QString& text, std::function<void()> action = {}, bool primary = true);

    /// Asks before work is cut off, with "Go on" to refuse. It also says if Flexor is about to close.
    bool confirmStop(std::optional<Leaving> leaving, const QString& question, const QString& consequence,
                     const QString& stopText);

    /// Left of the next step.
    void addHeaderWidget(QWidget* widget);

private:
    Sitting& sitting_;
    QLabel* title_;
    QLabel* hint_;
    QPushButton* next_;
    Banner* banner_;
    QHBoxLayout* header_;
    QVBoxLayout* body_;
    std::function<void()> nextAction_;
};

} // namespace flexor
