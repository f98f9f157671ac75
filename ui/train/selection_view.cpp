#include "ui/train/selection_view.h"

#include "core/base/ranges.h"
#include "core/protocol/protocol.h"
#include "core/subjects/subject_library.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTreeWidget>

namespace flexor {
namespace {

Qt::CheckState tick(bool ticked) {
    return ticked ? Qt::Checked : Qt::Unchecked;
}

template <typename Key>
void follow(std::set<Key>& leftOut, const Key& key, const QListWidgetItem* item) {
    if (item->checkState() == Qt::Checked) {
        leftOut.erase(key);
    } else {
        leftOut.insert(key);
    }
}

QStringList rowOf(const SessionSummary& session) {
    const RecordingInfo& info = session.info;
    const QString time = localTimeText(timeOfFile(session.file));
    if (!session.problem.empty()) {
        return {time, {}, {}, {}, toQt(session.problem)};
    }
    const auto custom = customGesturesOf(info.protocolJson);
    QStringList names;
    for (const auto& id : session.gestures()) {
        names << toQt(gestureName(id, custom));
    }
    return {time, info.simulated ? SelectionView::tr("%1 (simulated)").arg(toQt(session.title)) : toQt(session.title),
            SelectionView::tr("%1 ch, %2 Hz").arg(info.channels.size()).arg(info.rateHz),
            QString::number(session.repetitions()),
            names.empty() ? SelectionView::tr("No labelled gestures") : names.join(", ")};
}

} // namespace

SelectionView::SelectionView(QWidget* parent)
    : QWidget(parent), control_(makeChoice("controlKind", tr("Kind of control"))),
      controlHelp_(makeLabel({}, TextRole::muted)), table_(makeTable("trainSessions", tr("Sessions to train on"))),
      gestures_(new QListWidget), channels_(new QListWidget), leftOut_(new QWidget),
      leftOutText_(makeLabel({}, TextRole::body, "leftOut")) {
    auto* putBack = makeButton(tr("Put them back"), "putBack");
    auto* row = flush(new QHBoxLayout(leftOut_));
    row->addWidget(leftOutText_, 1);
    row->addWidget(putBack);
    auto* sessions = new Card(tr("Sessions"));
    sessions->body()->addWidget(table_, 1);
    sessions->body()->addWidget(leftOut_);
    sessions->body()->addWidget(makeLabel(
        tr("Several sessions with the electrodes in the same places make a steadier model."), TextRole::muted));
    auto* layout = flush(new QHBoxLayout(this));
    layout->setSpacing(10);
    control_->addItem(tr("Pattern recognition"), "default");
    control_->addItem(tr("Pattern recognition, two joints at once"), "two-joint");
    control_->addItem(tr("Two-site direct control"), "two-site");
    auto* control = new Card(tr("Kind of control"));
    control->body()->addWidget(control_);
    control->body()->addWidget(controlHelp_);
    auto* left = new QVBoxLayout;
    left->addWidget(sessions, 1);
    left->addWidget(control);
    layout->addLayout(left, 4);
    for (const auto& [list, name, title] : {std::tuple(gestures_, "trainGestures", tr("Gestures")),
                                            std::tuple(channels_, "trainChannels", tr("Channels"))}) {
        list->setObjectName(name);
        list->setAccessibleName(title);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        auto* card = new Card(title);
        card->setMinimumWidth(200);
        list->setTextElideMode(Qt::ElideMiddle);
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        card->body()->addWidget(list);
        layout->addWidget(card, 1);
    }

    connect(control_, &QComboBox::currentIndexChanged, this,
            [this] { emit controlChosen(loadPipeline(toStd(control_->currentData().toString()))); });
    connect(table_, &QTreeWidget::itemChanged, this, &SelectionView::readSessions);
    connect(gestures_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        follow(selection_.excludedGestures, toStd(item->data(Qt::UserRole).toString()), item);
        emit changed();
    });
    connect(channels_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        follow(selection_.excludedChannels, channels_->row(item), item);
        emit changed();
    });
    connect(putBack, &QPushButton::clicked, this, [this] {
        selection_.excludedRepetitions.clear();
        selection_.unlearntRepetitions.clear();
        listContents();
        emit changed();
    });
}

void SelectionView::showControlOf(const Pipeline& pipeline) {
    const QSignalBlocker quiet(control_);
    control_->setCurrentIndex(pipeline.isTwoSite() ? 2 : pipeline.synthesisePairs ? 1 : 0);
    controlHelp_->setText(pipeline.isTwoSite() ? tr("One muscle opens and the other closes. Flexor picks two opposing "
                                                    "gestures and the best two electrodes.")
                          : pipeline.synthesisePairs ? tr("If no gesture of two joints was recorded, Flexor makes them "
                                                          "up from the single ones. Recorded ones work better.")
                                                     : tr("The hand makes each ticked gesture when the subject does."));
}

void SelectionView::setChoices(std::vector<SessionSummary> sessions, TrainingSelection selection) {
    sessions_ = std::move(sessions);
    selection_ = std::move(selection);
    TableRows rows{{tr("Added"), tr("Recording"), tr("Signal"), tr("Repetitions"), tr("Gestures")}};
    std::transform(sessions_.rbegin(), sessions_.rend(), std::back_inserter(rows), rowOf);
    const QSignalBlocker quiet(table_);
    fillTable(table_, rows);
    const auto wanted = std::exchange(selection_.sessions, {});
    int row = table_->topLevelItemCount();
    for (const SessionSummary& session : sessions_) {
        QTreeWidgetItem* item = table_->topLevelItem(--row);
        item->setDisabled(session.gestures().empty());
        item->setCheckState(0, tick(!item->isDisabled() && contains(wanted, session.file)));
        item->setToolTip(0, plainToolTip(toQt(session.file.filename())));
        item->setToolTip(4, plainToolTip(item->text(4)));
        if (item->checkState(0) == Qt::Checked) {
            selection_.sessions.push_back(session.file);
        }
    }
    listContents();
}

void SelectionView::readSessions() {
    selection_.sessions.clear();
    int row = table_->topLevelItemCount();
    for (const SessionSummary& session : sessions_) {
        if (table_->topLevelItem(--row)->checkState(0) == Qt::Checked) {
            selection_.sessions.push_back(session.file);
        }
    }
    listContents();
    emit changed();
}

void SelectionView::listContents() {
    const QSignalBlocker quietGestures(gestures_);
    const QSignalBlocker quietChannels(channels_);
    gestures_->clear();
    channels_->clear();
    std::set<std::string> listed;
    for (const SessionSummary& session : sessions_) {
        if (!contains(selection_.sessions, session.file)) {
            continue;
        }
        const auto custom = customGesturesOf(session.info.protocolJson);
        for (const auto& id : session.gestures()) {
            if (listed.insert(id).second) {
                auto* item = new QListWidgetItem(toQt(gestureName(id, custom)), gestures_);
                item->setData(Qt::UserRole, toQt(id));
                item->setCheckState(tick(!selection_.excludedGestures.contains(id)));
            }
        }
        channels_->clear();
        for (const Channel& channel : session.info.channels) {
            const bool used = !selection_.excludedChannels.contains(channels_->count());
            auto* item = new QListWidgetItem(toQt(channel.name), channels_);
            item->setToolTip(plainToolTip(item->text()));
            item->setCheckState(tick(used));
        }
    }
    const auto isTicked = [&](const auto& repetition) { return contains(selection_.sessions, repetition.first); };
    const auto count = std::ranges::count_if(selection_.excludedRepetitions, isTicked) +
                       std::ranges::count_if(selection_.unlearntRepetitions, isTicked);
    leftOutText_->setText(tr("Repetitions left out or replaced on the coach's advice: %1").arg(count));
    leftOut_->setVisible(count > 0);
}

} // namespace flexor
