#include "ui/page/page.h"

#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace flexor {
namespace {

/// Around wrapped text a scroll area grants the preferred height, and so scrolls where the content could shrink.
class ShrinkingContent : public QWidget {
public:
    int heightForWidth(int width) const override { return layout()->minimumHeightForWidth(width); }
};

} // namespace

Page::Page(Sitting& sitting, const QString& title)
    : sitting_(sitting), title_(makeLabel(title, TextRole::title, "pageTitle")),
      hint_(makeLabel({}, TextRole::muted, "pageHint")), next_(makeButton({}, "nextStep", ButtonRole::primary)),
      banner_(new Banner), header_(new QHBoxLayout) {
    setAccessibleName(title);
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(title_);
    words->addWidget(hint_);
    header_->addLayout(words, 1);
    header_->addWidget(next_);
    next_->hide();
    connect(next_, &QPushButton::clicked, this, [this] {
        // A copy, because the action may well set another step.
        if (const auto action = nextAction_) {
            banner_->attempt(action);
        }
    });

    auto* content = new ShrinkingContent;
    body_ = new QVBoxLayout(content);
    body_->setContentsMargins({});
    body_->setSpacing(12);
    auto* scroll = new QScrollArea;
    scroll->setObjectName("pageScroll");
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setWidgetResizable(true);
    scroll->setWidget(content);

    auto* layout = new QVBoxLayout(this);

    layout->setSpacing(10);
    layout->addLayout(header_);
    layout->addWidget(banner_);
    layout->addWidget(scroll, 1);
}

QString Page::title() const {
    return title_->text();
}

void Page::setHint(const QString& text) {
    hint_->setText(text);
}

void Page::setNextStep(const QString& text, std::function<void()> action, bool primary) {
    next_->setText(text);
    next_->setVisible(!text.isEmpty());
    setButtonRole(next_, primary ? ButtonRole::primary : ButtonRole::normal);
    nextAction_ = std::move(action);
}

void Page::addHeaderWidget(QWidget* widget) {
    header_->insertWidget(header_->count() - 1, widget);
}

bool Page::confirmStop(std::optional<Leaving> leaving, const QString& question, const QString& consequence,
                       const QString& stopText) {
    const bool closing = leaving == Leaving::closingWindow;
    return confirm(this, question, closing ? tr("%1 Flexor will then close.").arg(consequence) : consequence,
                   closing ? tr("Stop and close") : stopText, tr("Go on"));
}

} // namespace flexor
