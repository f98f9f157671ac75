#include "ui/signals/channel_panel.h"

#include "ui/common/saving.h"
#include "ui/common/strings.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>
#include <utility>

namespace flexor {
namespace {

enum Column { nameColumn, verdictColumn };

Status statusOf(const ChannelQuality& quality) {
    switch (quality.verdict) {
    case Verdict::checking:
        return Status::neutral;
    case Verdict::good:
        return Status::good;
    case Verdict::flat:
    case Verdict::duplicate:
        return Status::bad;
    default:
        return Status::warning;
    }
}

QComboBox* makeBox(const QString& objectName, const QString& name, const QStringList& items) {
    auto* box = new QComboBox;
    box->setObjectName(objectName);
    box->setAccessibleName(name);
    box->setToolTip(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItems(items);
    return box;
}

} // namespace

ChannelPanel::ChannelPanel()
    : Card(tr("Electrodes")), table_(new QTreeWidget), summary_(new StatusLabel),
      remedy_(makeLabel({}, TextRole::muted, "remedy")), muscleLabel_(makeLabel({}, TextRole::caption)),
      muscle_(makeBox("muscle", tr("Muscle"),
                      {tr("Flexor carpi radialis"), tr("Flexor carpi ulnaris"), tr("Flexor digitorum"),
                       tr("Flexor pollicis longus"), tr("Palmaris longus"), tr("Pronator teres"),
                       tr("Extensor carpi radialis"), tr("Extensor carpi ulnaris"), tr("Extensor digitorum"),
                       tr("Extensor pollicis"), tr("Abductor pollicis longus"), tr("Supinator"), tr("Brachioradialis"),
                       tr("Biceps"), tr("Triceps")})),
      kind_(makeBox("channelKind", tr("What the electrode gives"), {tr("Raw EMG"), tr("Envelope")})),
      electrode_(makeBox("channelElectrode", tr("Where the electrode is"), {tr("Surface"), tr("Intramuscular")})),
      editor_(makeEditor()) {
    summary_->setObjectName("qualitySummary");
    summary_->setWordWrap(true);
    table_->setObjectName("channels");
    table_->setAccessibleName(tr("Signal check"));
    table_->setHeaderLabels({tr("Channel"), tr("Signal")});
    table_->setRootIsDecorated(false);
    table_->setUniformRowHeights(true);
    table_->setTextElideMode(Qt::ElideMiddle);
    table_->header()->setSectionResizeMode(QHeaderView::Stretch);
    offerSavingTable(table_);
    body()->addWidget(table_, 1);
    body()->addWidget(summary_);
    body()->addWidget(remedy_);
    body()->addSpacing(4);
    body()->addWidget(editor_);

    connect(table_, &QTreeWidget::currentItemChanged, this, [this] {
        showChosen();
        showAdvice();
        emit chosenChannelChanged();
    });
    connect(table_, &QTreeWidget::itemActivated, this, [this] {
        muscle_->setFocus();
        muscle_->lineEdit()->selectAll();
    });
}

QWidget* ChannelPanel::makeEditor() {
    muscle_->setEditable(true);
    muscle_->setInsertPolicy(QComboBox::NoInsert);
    muscle_->lineEdit()->setMaxLength(60);
    auto* toAll = makeButton(tr("Use these two for all channels"), "kindsToAll", ButtonRole::quiet);
    auto* kinds = new QGridLayout;
    kinds->addWidget(makeLabel(tr("Signal"), TextRole::caption), 0, 0);
    kinds->addWidget(kind_, 1, 0);
    kinds->addWidget(makeLabel(tr("Electrode"), TextRole::caption), 0, 1);
    kinds->addWidget(electrode_, 1, 1);
    auto* advanced = new Expander;
    advanced->body()->addLayout(kinds);
    advanced->body()->addWidget(toAll, 0, Qt::AlignLeft);

    auto* editor = new QWidget;
    auto* layout = new QVBoxLayout(editor);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(muscleLabel_);
    layout->addWidget(muscle_);
    layout->addWidget(advanced);
    for (auto* box : {muscle_, kind_, electrode_}) {
        connect(box, &QComboBox::activated, this, [this] { applyEdits(Kinds::ofChosen); });
    }
    connect(muscle_->lineEdit(), &QLineEdit::editingFinished, this, [this] { applyEdits(Kinds::ofChosen); });
    connect(toAll, &QPushButton::clicked, this, [this] { applyEdits(Kinds::ofAll); });
    return editor;
}

void ChannelPanel::setChannels(const std::vector<Channel>& channels) {
    const bool sameCount = channels.size() == channels_.size();
    channels_ = channels;
    if (!sameCount) {
        const QSignalBlocker quiet(table_);
        verdicts_.assign(channels.size(), {});
        table_->clear();
        for (std::size_t row = 0; row < channels.size(); ++row) {
            table_->addTopLevelItem(new QTreeWidgetItem);
        }
        table_->setCurrentItem(table_->topLevelItem(0));
    }
    showVerdicts();
    showChosen();
}

void ChannelPanel::setVerdicts(const std::vector<ChannelQuality>& verdicts) {
    auto complete = verdicts;
    complete.resize(channels_.size());
    if (std::exchange(verdicts_, complete) != complete) {
        showVerdicts();
    }
}

void ChannelPanel::setEditable(bool editable) {
    editor_->setEnabled(editable);
}

bool ChannelPanel::allGood() const {
    return std::ranges::all_of(verdicts_, [](const auto& one) { return one.verdict == Verdict::good; });
}

std::size_t ChannelPanel::chosenChannel() const {
    return static_cast<std::size_t>(std::max(0, table_->currentIndex().row()));
}

void ChannelPanel::showChosen() {
    if (channels_.empty()) {
        return;
    }
    const Channel& channel = channels_[chosenChannel()];
    muscleLabel_->setText(tr("Muscle under electrode %1").arg(chosenChannel() + 1));
    muscle_->setCurrentIndex(-1);
    muscle_->setEditText(toQt(channel.name));
    kind_->setCurrentIndex(static_cast<int>(channel.kind));
    electrode_->setCurrentIndex(static_cast<int>(channel.electrode));
}

void ChannelPanel::showVerdicts() {
    for (std::size_t row = 0; row < channels_.size(); ++row) {
        QTreeWidgetItem* item = table_->topLevelItem(static_cast<int>(row));
        const QString verdict = toQt(verdictText(verdicts_[row], channels_));
        item->setText(nameColumn, toQt(channels_[row].name));
        item->setToolTip(nameColumn, plainToolTip(toQt(channels_[row].name)));
        item->setText(verdictColumn, verdict);
        item->setIcon(verdictColumn, statusIcon(statusOf(verdicts_[row])));
        item->setToolTip(verdictColumn,
                         plainToolTip(verdict + '\n' + toQt(remedyText(verdicts_[row], channels_[row]))));
    }
    showAdvice();
}

/// About the chosen channel if it has a fault, else about the first that has one.
void ChannelPanel::showAdvice() {
    auto fault = std::ranges::find_if(verdicts_, &ChannelQuality::faulty);
    if (fault == verdicts_.end()) {
        const bool good = !verdicts_.empty() && allGood();
        summary_->setStatus(good ? Status::good : Status::neutral,
                            good ? tr("No fault found") : tr("Waiting for a signal to judge…"));
        remedy_->setText(good ? tr("Ask for a contraction: the traces over the working muscles should swell.")
                              : QString());
        return;
    }
    const auto count = std::ranges::count_if(verdicts_, &ChannelQuality::faulty);
    const std::size_t index =
        verdicts_[chosenChannel()].faulty() ? chosenChannel() : static_cast<std::size_t>(fault - verdicts_.begin());
    const QString text = tr("%1: %2").arg(toQt(channels_[index].name), toQt(verdictText(verdicts_[index], channels_)));
    summary_->setStatus(statusOf(verdicts_[index]), count > 1 ? tr("%2 (and %1 more)").arg(count - 1).arg(text) : text);
    remedy_->setText(toQt(remedyText(verdicts_[index], channels_[index])));
}

void ChannelPanel::applyEdits(Kinds kinds) {
    auto edited = channels_;
    for (std::size_t index = 0; index < edited.size(); ++index) {
        if (index == chosenChannel()) {
            edited[index].name = toStd(muscle_->currentText().simplified());
        }
        if (index == chosenChannel() || kinds == Kinds::ofAll) {
            edited[index].kind = static_cast<SignalKind>(kind_->currentIndex());
            edited[index].electrode = static_cast<Electrode>(electrode_->currentIndex());
        }
    }
    if (edited != channels_) {
        emit channelsEdited(edited);
        showChosen();
    }
}

} // namespace flexor
