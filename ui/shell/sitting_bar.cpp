#include "ui/shell/sitting_bar.h"

#include "devices/host/acquisition.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/page/sitting.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace flexor {
namespace {

Status statusOf(const DeviceStatus& device) {
    switch (device.state) {
    case DeviceState::streaming:
        return device.gapCount > 0 ? Status::warning : Status::good;
    case DeviceState::connecting:
    case DeviceState::stopped:
        return Status::neutral;
    default:
        return Status::bad;
    }
}

void setWords(QPushButton* button, const QString& text, int widestPx) {
    button->setText(' ' +
                    withoutShortcut(button->fontMetrics().elidedText(text.simplified(), Qt::ElideMiddle, widestPx)));
    button->setAccessibleName(text);
}

} // namespace

SittingBar::SittingBar(Sitting& sitting)
    : sitting_(sitting), subject_(makeButton({}, "barSubject", ButtonRole::quiet)),
      note_(makeButton(tr("Visit note…"), "barNote", ButtonRole::quiet)),
      device_(makeButton({}, "barDevice", ButtonRole::quiet)),
      simulated_(makeLabel(tr("Simulated"), TextRole::caption, "simulatedBadge")),
      recording_(makeLabel({}, TextRole::caption, "recordingBadge")) {
    setObjectName("sittingBar");
    simulated_->setToolTip(tr("These signals come from a virtual subject, not from a person."));
    subject_->setIcon(themeIcon("subjects"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(13, 4, 20, 4);
    layout->addWidget(subject_);
    layout->addWidget(note_);
    layout->addStretch();
    layout->addWidget(recording_, 0, Qt::AlignVCenter);
    layout->addWidget(device_);
    layout->addWidget(simulated_, 0, Qt::AlignVCenter);

    connect(subject_, &QPushButton::clicked, this, [this] { sitting_.goTo(PageId::subjects); });
    note_->setToolTip(tr("Your remarks on today's visit, pain and fatigue, and the scores of clinical tests"));
    connect(note_, &QPushButton::clicked, this, &SittingBar::noteRequested);
    connect(device_, &QPushButton::clicked, this, [this] { sitting_.goTo(PageId::signalCheck); });
    connect(&sitting, &Sitting::subjectChanged, this, &SittingBar::showSubject);
    connect(&sitting, &Sitting::subjectDetailsChanged, this, &SittingBar::showSubject);
    connect(&sitting, &Sitting::deviceStatusChanged, this, &SittingBar::showDevice);
    connect(&sitting, &Sitting::recordingChanged, this, &SittingBar::showDevice);
    showSubject();
    showDevice();
}

void SittingBar::showSubject() {
    const auto subject = sitting_.subject();
    setWords(subject_, subject ? toQt(subject->title()) : tr("No subject chosen"), 260);
    note_->setVisible(subject && !sitting_.recording());
}

void SittingBar::showDevice() {
    const DeviceStatus& status = sitting_.deviceStatus();
    QString text = tr("No device connected");
    if (const auto acquisition = sitting_.acquisition()) {
        text = tr("%1: %2").arg(toQt(acquisition->device().description.name), toQt(stateName(status.state)));
    }
    if (status.gapCount > 0) {
        text += " · " + toQt(Message("%n gap", "%n gaps", status.gapCount));
    }
    setWords(device_, text, 360);
    device_->setIcon(sitting_.acquisition() ? statusIcon(statusOf(status)) : themeIcon("signals", theme::muted));
    device_->setToolTip(plainToolTip(toQt(status.message)));
    simulated_->setVisible(sitting_.stream() && sitting_.stream()->simulated);

    const bool stalled = status.state != DeviceState::streaming;
    recording_->setText(stalled ? tr("Recording: no signal") : "● " + tr("Recording"));
    setStyleProperty(recording_, "stalled", stalled ? "yes" : "no");
    note_->setVisible(sitting_.subject() && !sitting_.recording());
    recording_->setVisible(sitting_.recording());
}

} // namespace flexor
