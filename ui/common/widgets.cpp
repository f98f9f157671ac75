#include "ui/common/widgets.h"

#include "core/base/explain.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QStyle>

#include <array>

namespace flexor {
namespace {

template <typename Layout>
Layout* bareLayout(QWidget* parent, int spacing) {
    auto* layout = new Layout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    return layout;
}

} // namespace

QLabel* makeLabel(const QString& text, TextRole role, const QString& objectName) {
    constexpr std::array roles{"body", "muted", "caption", "heading", "title", "figure"};
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setObjectName(objectName);
    label->setWordWrap(role == TextRole::body || role == TextRole::muted);
    label->setProperty("role", roles.at(static_cast<std::size_t>(role)));
    return label;
}

QPushButton* makeButton(const QString& text, const QString& objectName, ButtonRole role) {
    auto* button = new QPushButton(text);
    button->setObjectName(objectName);
    button->setAutoDefault(false);
    // A click leaves the focus where it was, so the focus ring shows only to those who use the keyboard.
    button->setFocusPolicy(Qt::TabFocus);
    setButtonRole(button, role);
    return button;
}

void setButtonRole(QPushButton* button, ButtonRole role) {
    constexpr std::array roles{"normal", "primary", "quiet", "danger"};
    setStyleProperty(button, "role", roles.at(static_cast<std::size_t>(role)));
}

void setStyleProperty(QWidget* widget, const char* name, const QString& value) {
    if (widget->property(name).toString() == value) {
        return;
    }
    widget->setProperty(name, value);
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
        QEvent restyled(QEvent::StyleChange);
        QCoreApplication::sendEvent(widget, &restyled);
    }
}

Card::Card(const QString& title, QWidget* parent)
    : QFrame(parent), title_(makeLabel({}, TextRole::heading)), header_(bareLayout<QHBoxLayout>(nullptr, 8)),
      body_(bareLayout<QVBoxLayout>(nullptr, 8)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 12, 14, 12);
    layout->setSpacing(8);
    layout->addLayout(header_);
    layout->addLayout(body_, 1);
    header_->addWidget(title_);
    header_->addStretch();
    setTitle(title);
}

void Card::setTitle(const QString& title) {
    title_->setText(title);
    title_->setVisible(!title.isEmpty());
    setAccessibleName(title);
}

void Card::addHeaderWidget(QWidget* widget) {
    header_->addWidget(widget);
}

StatusLabel::StatusLabel(QWidget* parent) : QFrame(parent), icon_(new QLabel), text_(makeLabel()) {
    auto* layout = bareLayout<QHBoxLayout>(this, 6);
    layout->addWidget(icon_);
    layout->addWidget(text_, 1);
    text_->setWordWrap(false);
}

void StatusLabel::setStatus(Status status, const QString& text) {
    if (status != status_ || icon_->pixmap().isNull()) {
        icon_->setPixmap(statusIcon(status).pixmap(QSize(18, 18), devicePixelRatioF()));
    }
    status_ = status;
    text_->setText(text);
    setAccessibleName(text);
}

void StatusLabel::setWordWrap(bool wrap) {
    text_->setWordWrap(wrap);
}

QString StatusLabel::text() const {
    return text_->text();
}

Banner::Banner(QWidget* parent) : QFrame(parent), message_(new StatusLabel), button_(makeButton({}, "bannerAction")) {
    setObjectName("banner");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    message_->setWordWrap(true);
    auto* dismiss = makeButton({}, "bannerDismiss", ButtonRole::quiet);
    dismiss->setIcon(themeIcon("close", theme::muted));
    dismiss->setAccessibleName(tr("Dismiss this message"));
    dismiss->setToolTip(dismiss->accessibleName());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 5, 5, 5);
    layout->addWidget(message_, 1);
    layout->addWidget(button_);
    layout->addWidget(dismiss);
    connect(dismiss, &QPushButton::clicked, this, &Banner::clear);
    connect(button_, &QPushButton::clicked, this, [this] {
        const auto action = action_;
        clear();
        if (action) {
            action();
        }
    });
    hide();
}

void Banner::showMessage(Status status, const QString& text, const QString& actionText, std::function<void()> action) {
    constexpr std::array names{"neutral", "good", "warning", "bad"};
    setStyleProperty(this, "status", names.at(static_cast<std::size_t>(status)));
    message_->setStatus(status, text);
    button_->setText(actionText);
    button_->setVisible(!actionText.isEmpty());
    action_ = std::move(action);
    setAccessibleName(text);
    show();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Banner::clear() {
    hide();
    message_->setStatus(Status::neutral, {});
    action_ = {};
}

QString Banner::text() const {
    return message_->text();
}

bool Banner::attempt(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const std::exception& error) {
        showError(QString::fromStdString(explain(error)));
        return false;
    }
}

EmptyState::EmptyState(const QString& icon, QWidget* parent)
    : QWidget(parent), title_(makeLabel({}, TextRole::heading, "emptyTitle")),
      text_(makeLabel({}, TextRole::muted, "emptyText")), button_(makeButton({}, "emptyAction", ButtonRole::primary)),
      buttons_(bareLayout<QHBoxLayout>(nullptr, 8)) {
    auto* picture = new QLabel;
    picture->setPixmap(themeIcon(icon, theme::accent).pixmap(QSize(56, 56), devicePixelRatioF()));
    title_->setWordWrap(true);
    buttons_->addStretch();
    buttons_->addWidget(button_);
    buttons_->addStretch();
    button_->hide();

    auto* column = new QWidget;
    column->setMaximumWidth(520);
    auto* rows = bareLayout<QVBoxLayout>(column, 10);
    rows->addStretch(2);
    for (auto* label : {picture, title_, text_}) {
        label->setAlignment(Qt::AlignCenter);
        rows->addWidget(label);
    }
    rows->addSpacing(6);
    rows->addLayout(buttons_);
    rows->addStretch(3);
    auto* layout = new QHBoxLayout(this);
    layout->addStretch();
    layout->addWidget(column, 1);
    layout->addStretch();
    connect(button_, &QPushButton::clicked, this, [this] {
        // A copy, because the action may well set another message.
        if (const auto action = action_) {
            action();
        }
    });
}

void EmptyState::setMessage(const QString& title, const QString& text, const QString& buttonText,
                            std::function<void()> action) {
    title_->setText(title);
    text_->setText(text);
    button_->setText(buttonText);
    button_->setVisible(!buttonText.isEmpty());
    action_ = std::move(action);
}

void EmptyState::addWidget(QWidget* widget) {
    buttons_->insertWidget(buttons_->count() - 1, widget);
}

Expander::Expander(const QString& title, QWidget* parent) : QWidget(parent) {
    auto* toggle = makeButton(title.isEmpty() ? tr("Advanced") : title, "advanced", ButtonRole::quiet);
    auto* content = new QWidget;
    body_ = bareLayout<QVBoxLayout>(content, 8);
    auto* layout = bareLayout<QVBoxLayout>(this, 4);
    layout->addWidget(toggle, 0, Qt::AlignLeft);
    layout->addWidget(content);
    const auto reveal = [toggle, content](bool expanded) {
        toggle->setIcon(themeIcon(expanded ? "down" : "right", theme::accent));
        content->setVisible(expanded);
    };
    toggle->setCheckable(true);
    connect(toggle, &QPushButton::toggled, this, reveal);
    reveal(false);
}

} // namespace flexor
