#include "ui/practise/replay_strip.h"

#include "core/sitting/replay_labels.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/page/sitting.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>

namespace flexor {

ReplayStrip::ReplayStrip(Sitting& sitting)
    : sitting_(sitting), label_(makeLabel({}, TextRole::heading, "replayLabel")),
      position_(makeLabel({}, TextRole::caption, "replayPosition")), bar_(new QProgressBar) {
    label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bar_->setRange(0, 1000);
    bar_->setTextVisible(false);
    bar_->setAccessibleName(tr("Position in the file"));
    auto* row = flush(new QHBoxLayout(this));
    row->addWidget(label_, 2);
    row->addWidget(bar_, 3);
    row->addWidget(position_);
    hide();
    connect(&sitting, &Sitting::acquisitionChanged, this, &ReplayStrip::watch);
}

void ReplayStrip::watch() {
    labels_ = std::make_shared<ReplayLabels>();
    watcher_ = std::make_shared<Acquisition::Watcher>([labels = labels_](const Block* block) {
        if (block != nullptr && !block->labels.empty()) {
            labels->add(block->labels);
        }
    });
    if (const auto acquisition = sitting_.acquisition()) {
        acquisition->watch(watcher_);
    }
}

void ReplayStrip::showPosition(SampleIndex samples, std::span<const Gesture> gestures) {
    const auto stream = sitting_.acquisition()->info();
    if (stream->replaySamples == 0) {
        return;
    }
    const SampleIndex last = std::max<SampleIndex>(samples - 1, 0);
    const std::string gesture = labels_->gestureAt(last);
    label_->setText(gesture.empty() ? tr("No label in the file here")
                                    : tr("Label in the file: %1").arg(toQt(gestureName(gesture, gestures))));
    const auto clock = [&](SampleIndex sample) {
        const auto seconds = static_cast<qlonglong>(static_cast<double>(sample) / stream->recording.rateHz);
        return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
    };
    const SampleIndex inFile = last % stream->replaySamples + 1;
    position_->setText(tr("%1 of %2").arg(clock(inFile), clock(stream->replaySamples)));
    bar_->setValue(static_cast<int>(bar_->maximum() * inFile / stream->replaySamples));
}

} // namespace flexor
