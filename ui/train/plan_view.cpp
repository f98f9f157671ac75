#include "ui/train/plan_view.h"

#include "core/protocol/protocol.h"
#include "ui/common/captions.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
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

QStringList rowOf(const SessionEntry& session) {
    const RecordingInfo& info = session.info;
    const QString time = localTime(timeOfFile(session.path));
    if (!session.problem.empty()) {
        return {time, {}, {}, {}, toQt(session.problem)};
    }
    const auto custom = customGesturesOf(info.protocolJson);
    QStringList names;
    for (const auto& id : session.gestures()) {
        names << toQt(gestureName(id, custom));
    }
    return {time, info.simulated ? PlanView::tr("%1 (simulated)").arg(toQt(session.title)) : toQt(session.title),
            PlanView::tr("%1 ch, %2 Hz").arg(info.channels.size()).arg(info.rateHz),
            QString::number(session.repetitions()),
            names.empty() ? PlanView::tr("No labelled gestures") : names.join(", ")};
}

} // namespace

PlanView::PlanView(QWidget* parent)
    : QWidget(parent), table_(makeTable("trainSessions", tr("Sessions to train on"))), gestures_(new QListWidget),
      channels_(new QListWidget), leftOut_(new QWidget), leftOutText_(makeLabel({}, TextRole::body, "leftOut")) {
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
    layout->addWidget(sessions, 4);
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

    connect(table_, &QTreeWidget::itemChanged, this, &PlanView::readSessions);
    connect(gestures_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        follow(plan_.gestures, toStd(item->data(Qt::UserRole).toString()), item);
        emit changed();
    });
    connect(channels_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        follow(plan_.channels, channels_->row(item), item);
        emit changed();
    });
    connect(putBack, &QPushButton::clicked, this, [this] {
        plan_.repetitions.clear();
        listContents();
        emit changed();
    });
}

void PlanView::setChoices(std::vector<SessionEntry> sessions, TrainingPlan plan) {
    sessions_ = std::move(sessions);
    plan_ = std::move(plan);
    TableRows rows{{tr("Added"), tr("Recording"), tr("Signal"), tr("Repetitions"), tr("Gestures")}};
    std::transform(sessions_.rbegin(), sessions_.rend(), std::back_inserter(rows), rowOf);
    const QSignalBlocker quiet(table_);
    fillTable(table_, rows);
    const auto wanted = std::exchange(plan_.sessions, {});
    int row = table_->topLevelItemCount();
    for (const SessionEntry& session : sessions_) {
        QTreeWidgetItem* item = table_->topLevelItem(--row);
        item->setDisabled(session.gestures().empty());
        item->setCheckState(0, tick(!item->isDisabled() && std::ranges::count(wanted, session.path) > 0));
        item->setToolTip(0, plainToolTip(toQt(session.path.filename())));
        item->setToolTip(4, plainToolTip(item->text(4)));
        if (item->checkState(0) == Qt::Checked) {
            plan_.sessions.push_back(session.path);
        }
    }
    listContents();
}

void PlanView::readSessions() {
    plan_.sessions.clear();
    int row = table_->topLevelItemCount();
    for (const SessionEntry& session : sessions_) {
        if (table_->topLevelItem(--row)->checkState(0) == Qt::Checked) {
            plan_.sessions.push_back(session.path);
        }
    }
    listContents();
    emit changed();
}

void PlanView::listContents() {
    const QSignalBlocker quietGestures(gestures_);
    const QSignalBlocker quietChannels(channels_);
    gestures_->clear();
    channels_->clear();
    std::set<std::string> listed;
    for (const SessionEntry& session : sessions_) {
        if (std::ranges::count(plan_.sessions, session.path) == 0) {
            continue;
        }
        const auto custom = customGesturesOf(session.info.protocolJson);
        for (const auto& id : session.gestures()) {
            if (listed.insert(id).second) {
                auto* item = new QListWidgetItem(toQt(gestureName(id, custom)), gestures_);
                item->setData(Qt::UserRole, toQt(id));
                item->setCheckState(tick(!plan_.gestures.contains(id)));
            }
        }
        channels_->clear();
        for (const Channel& channel : session.info.channels) {
            const bool used = !plan_.channels.contains(channels_->count());
            auto* item = new QListWidgetItem(toQt(channel.name), channels_);
            item->setToolTip(plainToolTip(item->text()));
            item->setCheckState(tick(used));
        }
    }
    const auto count = std::ranges::count_if(plan_.repetitions, [&](const auto& repetition) {
        return std::ranges::count(plan_.sessions, repetition.first) > 0;
    });
    leftOutText_->setText(tr("Repetitions left out or replaced on the coach's advice: %1").arg(count));
    leftOut_->setVisible(count > 0);
}

} // namespace flexor
