#include "ui/signals/check_dialog.h"

#include "devices/check/check_text.h"
#include "ui/common/saving.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>

namespace flexor {

DeviceCheckDialog::DeviceCheckDialog(QWidget* parent, Device device, SettingValues settings)
    : QDialog(parent), device_(std::move(device)), settings_(std::move(settings)), task_(Task::outliving(this)),
      summary_(new StatusLabel), text_(new QPlainTextEdit), again_(makeButton(tr("Check again"), "checkAgain")),
      copy_(makeButton(tr("Copy"), "copyCheck")), save_(makeButton(tr("Save…"), "saveCheck")) {
    setWindowTitle(tr("%1: check").arg(toQt(device_.description.name)));
    summary_->setWordWrap(true);
    text_->setObjectName("checkText");
    text_->setAccessibleName(tr("Result of the check"));
    text_->setReadOnly(true);
    text_->setTabChangesFocus(true);
    auto* close = makeButton(tr("Close"), "reject", ButtonRole::primary);
    close->setDefault(true);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(copy_);
    buttons->addWidget(save_);
    buttons->addWidget(again_);
    buttons->addStretch();
    buttons->addWidget(close);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(20, 16, 20, 16);
    layout->setSpacing(12);
    layout->addWidget(makeLabel(toQt(device_.description.name), TextRole::heading));
    layout->addWidget(summary_);
    layout->addWidget(new Banner); // for saving
    layout->addWidget(new TaskBar(task_));
    layout->addWidget(text_, 1);
    layout->addWidget(makeLabel(tr("Send this text to whoever supplied Flexor, whether the device works or not. It "
                                   "holds no recording and nothing from a subject's record."),
                                TextRole::muted));
    layout->addLayout(buttons);
    resize(QSize(760, 620).boundedTo(parent->screen()->availableSize() - QSize(40, 60)));

    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(again_, &QPushButton::clicked, this, &DeviceCheckDialog::start);
    connect(copy_, &QPushButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(text_->toPlainText()); });
    connect(save_, &QPushButton::clicked, this,
            [this] { saveTextAs(this, toQt(device_.description.id + "-check"), text_->toPlainText()); });
    connect(task_, &Task::runningChanged, again_, &QPushButton::setDisabled);
    connect(task_, &Task::failed, this, [this](const QString& message) { summary_->setStatus(Status::bad, message); });
    connect(task_, &Task::cancelled, this, [this] { summary_->setStatus(Status::neutral, tr("Cancelled.")); });
    start();
}

void DeviceCheckDialog::start() {
    summary_->setStatus(Status::neutral, tr("Listening to the device for ten seconds."));
    text_->clear();
    copy_->setEnabled(false);
    save_->setEnabled(false);
    task_->start([device = device_,
                  settings = settings_](const Progress& progress) { return checkDevice(device, settings, progress); },
                 [this](const DeviceCheck& check) {
                     const Status works = check.problems.empty() ? Status::good : Status::warning;
                     summary_->setStatus(check.delivered ? works : Status::bad, toQt(summaryOf(check)));
                     text_->setPlainText(toQt(checkText(check)));
                     copy_->setEnabled(true);
                     save_->setEnabled(true);
                 });
}

} // namespace flexor
