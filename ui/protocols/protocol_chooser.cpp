#include "ui/protocols/protocol_chooser.h"

#include "core/base/ranges.h"
#include "core/protocol/cues.h"
#include "core/subjects/bin.h"
#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/protocols/gesture_gallery.h"
#include "ui/protocols/protocol_editor.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

#include <utility>

namespace flexor {

ProtocolChooser::ProtocolChooser(std::filesystem::path folder)
    : folder_(std::move(folder)), list_(new QListWidget), details_(new Card),
      description_(makeLabel({}, TextRole::body, "protocolAbout")),
      timing_(makeLabel({}, TextRole::muted, "protocolTiming")),
      conditions_(makeLabel({}, TextRole::body, "protocolConditions")),
      research_(new QCheckBox(tr("Advanced: show research protocols"))),
      gallery_(new GestureGallery("protocolGestures", 96, 480)), edit_(makeButton(tr("Edit…"), "editProtocol")),
      remove_(makeButton(tr("Delete…"), "deleteProtocol")), reading_(new Task(this)), removing_(new Task(this)) {
    list_->setObjectName("protocols");
    list_->setAccessibleName(tr("Protocols"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    gallery_->setSelectionMode(QAbstractItemView::NoSelection);
    auto* add = makeButton(tr("New…"), "newProtocol");
    add->setToolTip(tr("Make a protocol of your own, starting from the chosen one"));
    auto* buttons = new QHBoxLayout;
    for (auto* button : {add, edit_, remove_}) {
        buttons->addWidget(button);
    }
    auto* choices = new Card(tr("Protocol"));
    choices->setFixedWidth(340);
    choices->body()->addWidget(list_, 1);
    research_->setObjectName("researchProtocols");
    research_->setToolTip(tr("The timing of published studies. Some are too long for a patient."));
    choices->body()->addWidget(research_);
    choices->body()->addLayout(buttons);
    details_->body()->addWidget(description_);
    details_->body()->addWidget(timing_);
    details_->body()->addWidget(conditions_);
    details_->body()->addWidget(gallery_, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(12);
    layout->addWidget(choices);
    layout->addWidget(details_, 1);

    connect(list_, &QListWidget::currentRowChanged, this, [this] {
        wantedId_.clear();
        showChosen();
    });
    connect(research_, &QCheckBox::clicked, this, [this] { fill({}); });
    connect(add, &QPushButton::clicked, this, [this] {
        auto copy = chosen();
        copy.name = toStd(tr("%1 (own)").arg(toQt(Message(copy.name))));
        copy.description.clear();
        edit({copy});
    });
    connect(edit_, &QPushButton::clicked, this, [this] { edit(chosenEntry()); });
    connect(remove_, &QPushButton::clicked, this, &ProtocolChooser::removeChosen);
    connect(reading_, &Task::failed, this, &ProtocolChooser::problem);
    connect(removing_, &Task::failed, this, &ProtocolChooser::problem);
    fill({});
}

const StoredProtocol& ProtocolChooser::chosenEntry() const {
    return listed_.at(static_cast<std::size_t>(std::max(list_->currentRow(), 0)));
}

const Protocol& ProtocolChooser::chosen() const {
    return chosenEntry().protocol;
}

void ProtocolChooser::setAudience(const Audience& audience) {
    if (std::exchange(audience_, audience) != audience) {
        showChosen();
    }
}

void ProtocolChooser::reload(const std::string& chooseId) {
    if (!chooseId.empty()) {
        wantedId_ = chooseId;
    }
    using Read = std::pair<std::vector<StoredProtocol>, std::vector<std::string>>;
    reading_->start(
        [folder = folder_](const Progress&) {
            Read read;
            read.first = readProtocolFolder(folder, read.second);
            return read;
        },
        [this](Read read) {
            own_ = std::move(read.first);
            fill(std::exchange(wantedId_, {}));
            if (!read.second.empty()) {
                emit problem(toQt(read.second.front()));
            }
        });
}

void ProtocolChooser::propose(Proposal proposal) {
    proposal_ = std::move(proposal);
    wantedId_.clear();
    fill(protocolOfGestures({}, 1, {}).id);
}

void ProtocolChooser::dropProposal() {
    if (std::exchange(proposal_, std::nullopt)) {
        fill({});
    }
}

bool ProtocolChooser::proposalChosen() const {
    return proposal_ && list_->currentRow() == 0;
}

void ProtocolChooser::fill(const std::string& chooseId) {
    const auto before = listed_.empty() ? StoredProtocol() : chosenEntry();
    listed_.clear();
    if (proposal_) {
        std::vector<Gesture> known;
        for (const auto& stored : own_) {
            std::ranges::copy(stored.protocol.customGestures, std::back_inserter(known));
        }
        listed_.push_back({protocolOfGestures(proposal_->gestures, proposal_->repetitions, known)});
        listed_.back().protocol.name = proposal_->name.english();
        listed_.back().protocol.description = proposal_->reason.english();
        if (proposal_->inEachPosition) {
            const Protocol positions = loadProtocol("arm-positions");
            listed_.back().protocol.conditions = positions.conditions;
            listed_.back().protocol.breakS = positions.breakS;
        }
    }
    std::ranges::copy(own_, std::back_inserter(listed_));
    if (isResearchProtocol(chooseId) && !contains(own_, chooseId, [](const auto& own) { return own.protocol.id; })) {
        research_->setChecked(true); // the subject's last protocol
    }
    for (auto& protocol : builtInProtocols()) {
        if (research_->isChecked() || !isResearchProtocol(protocol.id)) {
            listed_.push_back({std::move(protocol)});
        }
    }

    const QSignalBlocker filling(list_);
    list_->clear();
    for (const auto& [protocol, file] : listed_) {
        auto* item = new QListWidgetItem(
            tr("%1  ·  %2").arg(toQt(Message(protocol.name)), toQt(durationText(durationS(cuesOf(protocol))))), list_);
        item->setToolTip(plainToolTip(item->text()));
    }
    auto found = std::ranges::find(listed_, chooseId, [](const auto& entry) { return entry.protocol.id; });
    if (found == listed_.end()) {
        found = std::ranges::find_if(listed_, [&](const auto& entry) {
            return entry.protocol.id == before.protocol.id && entry.file == before.file;
        });
    }
    list_->setCurrentRow(found == listed_.end() ? 0 : static_cast<int>(found - listed_.begin()));
    if (chosen() != before.protocol || chosenEntry().file != before.file) {
        showChosen();
    }
}

void ProtocolChooser::showChosen() {
    const auto& [protocol, file] = chosenEntry();
    details_->setTitle(toQt(Message(protocol.name)));
    description_->setText(toQt(proposalChosen() ? proposal_->reason : Message(protocol.description)));
    description_->setVisible(!protocol.description.empty());
    const auto cues = cuesOf(protocol);
    QStringList facts{
        tr("Takes %1.").arg(toQt(durationText(durationS(cues)))),
        tr("Repetitions of each gesture: %1.").arg(cues.front().repetitions),
        tr("Get ready %L1 s, hold %L2 s, relax %L3 s.").arg(protocol.readyS).arg(protocol.holdS).arg(protocol.relaxS)};
    if (protocol.order == GestureOrder::random) {
        facts << tr("In random order.");
    }
    if (const auto breaks = std::ranges::count(cues, CueKind::longBreak, &Cue::kind); breaks > 0) {
        facts << tr("Breaks of %1: %2.").arg(toQt(durationText(protocol.breakS))).arg(breaks);
    }
    timing_->setText(facts.join(' '));
    constexpr qsizetype mostLines = 5;
    QStringList conditions;
    for (const Condition& condition : protocol.conditions) {
        // A shipped condition's name is an id, such as "elbow-bent".
        const QString instruction = toQt(Message(condition.instruction));
        conditions << (instruction.isEmpty() ? toQt(condition.name)
                       : file.empty()        ? instruction
                                             : tr("%1: %2").arg(toQt(condition.name), instruction));
        conditions.back().prepend(QString("%1. ").arg(conditions.size()));
    }
    conditions_->setText(tr("All gestures are recorded in each of these positions or efforts:") + '\n' +
                         conditions.join(conditions.size() > mostLines ? "   " : "\n"));
    conditions_->setVisible(!conditions.isEmpty());
    auto gestures = mapped(protocol.gestures,
                           [&custom = protocol.customGestures](const auto& id) { return gestureFor(id, custom); });
    // The subject is shown these before the recording, so each has its name in their language too.
    for (Gesture& gesture : gestures) {
        const Gesture theirs = audience_.gesture(gesture, protocol.customGestures);
        if (theirs.name != gesture.name) {
            gesture.name += '\n' + theirs.name;
            gesture.instruction += '\n' + theirs.instruction;
        }
    }
    gallery_->setGestures(gestures, audience_.hand);
    edit_->setEnabled(!file.empty());
    remove_->setEnabled(!file.empty());
}

void ProtocolChooser::edit(const StoredProtocol& start) {
    EditorContext context{.folder = folder_, .hand = audience_.hand};
    for (const Protocol& protocol : builtInProtocols()) {
        context.takenNames.push_back(Message(protocol.name));
    }
    for (const auto& [protocol, file] : own_) {
        if (file != start.file) {
            context.takenNames.push_back(Message(protocol.name));
        }
    }
    if (const auto saved = editProtocol(this, start, context)) {
        reload(saved->protocol.id);
    }
}

void ProtocolChooser::removeChosen() {
    const auto stored = chosenEntry();
    if (confirm(this, tr("Delete the protocol \"%1\"?").arg(toQt(stored.protocol.name)),
                tr("It goes to the bin on the Subjects page. Recordings that were made with it stay as they are."),
                tr("Delete"))) {
        removing_->start([stored](const Progress&) { moveToBin(stored.file); }, [this] { reload(); });
    }
}

} // namespace flexor
