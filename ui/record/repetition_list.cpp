#include "ui/record/repetition_list.h"

#include "devices/live/guided_recording.h"
#include "ui/common/strings.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>

#include <algorithm>

namespace flexor {

RepetitionList::RepetitionList()
    : Card(tr("Repetitions")), list_(new QListWidget),
      redoChosen_(makeButton(tr("Redo selected"), "redoSelected", ButtonRole::quiet)), offer_(new QWidget),
      offerLabel_(new StatusLabel) {
    list_->setObjectName("repetitions");
    list_->setAccessibleName(tr("Repetitions recorded so far"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setMinimumHeight(36);
    offer_->setObjectName("redoOffer");
    offerLabel_->setWordWrap(true);
    auto* accept = makeButton(tr("Redo it"), "redoFlagged", ButtonRole::primary);
    auto* keep = makeButton(tr("Keep it"), "keepFlagged");
    auto* answers = new QHBoxLayout;
    answers->addWidget(accept);
    answers->addWidget(keep);
    auto* offerLayout = new QVBoxLayout(offer_);
    offerLayout->setContentsMargins({});
    offerLayout->addWidget(offerLabel_);
    offerLayout->addLayout(answers);
    addHeaderWidget(redoChosen_);
    body()->addWidget(offer_);
    body()->addWidget(list_, 1);

    connect(accept, &QPushButton::clicked, this, &RepetitionList::acceptOffer);
    connect(keep, &QPushButton::clicked, this, [this] {
        if (offered_) {
            entries_[*offered_].kept = true;
            refresh();
        }
    });
    connect(redoChosen_, &QPushButton::clicked, this, [this] { redo(static_cast<std::size_t>(list_->currentRow())); });
    connect(list_, &QListWidget::currentRowChanged, this, &RepetitionList::refresh);
}

void RepetitionList::reset(const std::optional<Protocol>& protocol) {
    cues_ = protocol ? cuesOf(*protocol) : std::vector<Cue>();
    customGestures_ = protocol ? protocol->customGestures : std::vector<Gesture>();
    entries_.clear();
    spansListed_ = 0;
    list_->clear();
    refresh();
}

void RepetitionList::follow(const RecordingSnapshot& snapshot, MuscleMonitor& monitor) {
    const auto& spans = *snapshot.spans;
    const auto before = entries_.size();
    for (; spansListed_ < spans.size(); ++spansListed_) {
        auto [holdIndex, span] = spans[spansListed_];
        span.start += snapshot.firstSample;
        span.end += snapshot.firstSample;
        const auto cue = std::ranges::find(cues_, holdIndex, &Cue::holdIndex);
        // A replay's labels are its source's, and nobody is there to redo them.
        const bool cued = cue != cues_.end();
        if (cued && span.end > monitor.end()) {
            break;
        }
        entries_.push_back({holdIndex, titleOf(span.gesture, span.repetition), spansListed_,
                            cued ? monitor.addHold(span, cue->effort) : std::nullopt});
    }
    caughtUp_ = spansListed_ >= spans.size();
    bool changed = entries_.size() != before;
    for (auto& entry : entries_) {
        if (entry.inSpans && spans.at(*entry.inSpans).span.excluded && !entry.redone) {
            entry.redone = changed = true;
        }
        if (entry.redone && entry.inMonitor) {
            monitor.exclude(*entry.inMonitor);
        }
    }
    for (auto& entry : entries_) {
        if (entry.inMonitor && entry.flag != monitor.flag(*entry.inMonitor)) {
            entry.flag = monitor.flag(*entry.inMonitor);
            changed = true;
        }
    }
    if (changed) {
        refresh();
    }
    if (entries_.size() != before) {
        list_->scrollToBottom();
    }
}

void RepetitionList::addSkipped(const Cue& cue) {
    entries_.push_back({cue.holdIndex, titleOf(cue.gesture, cue.repetition)});
    refresh();
    list_->scrollToBottom();
}

QString RepetitionList::titleOf(const std::string& gesture, int repetition) const {
    return tr("%1, repetition %2").arg(toQt(gestureName(gesture, customGestures_)), QString::number(repetition));
}

void RepetitionList::refresh() {
    offered_.reset();
    for (std::size_t row = 0; row < entries_.size(); ++row) {
        const auto& entry = entries_[row];
        auto* item = list_->item(static_cast<int>(row));
        const auto verdict = !entry.inSpans ? tr("Skipped")
                             : entry.redone ? tr("Left out")
                             : entry.flag   ? toQt(entry.flag->summary)
                                            : QString();
        const auto text = verdict.isEmpty() ? entry.title : tr("%1: %2").arg(verdict, entry.title);
        if (item == nullptr || item->text() != text) {
            item = item != nullptr ? item : new QListWidgetItem(list_);
            item->setText(text);
            const bool judged = entry.inMonitor && !entry.redone;
            item->setIcon(statusIcon(!judged ? Status::neutral : entry.flag ? Status::warning : Status::good));
            item->setToolTip(plainToolTip(entry.flag ? toQt(entry.flag->advice) : text));
        }
        if (entry.flag && !entry.redone && !entry.kept) {
            offered_ = row;
        }
    }
    offer_->setVisible(offered_.has_value());
    offerLabel_->setStatus(Status::warning, offerText());
    const auto chosen = static_cast<std::size_t>(list_->currentRow());
    redoChosen_->setEnabled(chosen < entries_.size() && entries_[chosen].holdIndex >= 0 && !entries_[chosen].redone);
    redoChosen_->setVisible(!cues_.empty());
}

QString RepetitionList::offerText() const {
    return offered_ ? tr("%1: %2").arg(entries_[*offered_].title, toQt(entries_[*offered_].flag->advice)) : QString();
}

int RepetitionList::doubtfulCount() const {
    return static_cast<int>(
        std::ranges::count_if(entries_, [](const Entry& entry) { return entry.flag && !entry.redone; }));
}

bool RepetitionList::acceptOffer() {
    if (!offered_) {
        return false;
    }
    redo(*offered_);
    return true;
}

void RepetitionList::redo(std::size_t row) {
    if (row < entries_.size()) {
        entries_[row].redone = true;
        emit redoRequested(entries_[row].holdIndex);
        refresh();
    }
}

} // namespace flexor
