#include "ui/review/review_dialog.h"

#include "core/protocol/cues.h"
#include "core/protocol/protocol.h"
#include "core/recording/session_file.h"
#include "core/subjects/history.h"
#include "ui/common/dialogs.h"
#include "ui/common/saving.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/page/sitting.h"
#include "ui/review/label_table.h"
#include "ui/review/proposal_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>
#include <QTreeView>

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

constexpr std::size_t undoSteps = 500;

template <typename Action>
QPushButton* addButton(QBoxLayout* row, const QString& text, const QString& name, Action action,
                       ButtonRole role = ButtonRole::normal) {
    auto* button = makeButton(text, name, role);
    QObject::connect(button, &QPushButton::clicked, button, action);
    row->addWidget(button);
    return button;
}

} // namespace

ReviewDialog::ReviewDialog(std::filesystem::path session, SampleRange focus, QWidget* parent)
    : QDialog(parent), session_(std::move(session)), banner_(new Banner),
      summary_(makeLabel({}, TextRole::heading, "reviewSummary")), content_(new QWidget), view_(new RecordingView),
      table_(new LabelTable(this)) {
    setObjectName("review");
    setWindowTitle(tr("Review"));
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    view_->setObjectName("recordingView");
    auto* columns = new QHBoxLayout(content_);
    columns->setContentsMargins({});
    columns->addWidget(makeTraces(), 1);
    columns->addWidget(makeList());
    content_->setEnabled(false);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(summary_);
    layout->addWidget(banner_);
    layout->addWidget(content_, 1);
    layout->addLayout(makeFooter());
    for (auto* button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false); // Enter belongs to the field that is being typed in
    }
    const QSize room = parent != nullptr ? parent->window()->size() : screen()->availableSize();
    resize(room - QSize(40, 50));

    connect(view_, &RecordingView::failed, banner_, &Banner::showError);
    for (Task* task : {&task_, &saving_}) {
        connect(task, &Task::failed, banner_, &Banner::showError);
        connect(task, &Task::runningChanged, this, [this](bool running) {
            content_->setEnabled(!running && recording_.samples != nullptr);
            showLabels();
        });
    }
    task_.start([path = session_](const Progress&) { return openSession(path); },
                [this, focus](Recording recording) { opened(std::move(recording), focus); });
}

QWidget* ReviewDialog::makeTraces() {
    auto* tools = new QHBoxLayout;
    addButton(tools, tr("Zoom in"), "zoomIn", [this] { view_->zoom(0.5); });
    addButton(tools, tr("Zoom out"), "zoomOut", [this] { view_->zoom(2); });
    addButton(tools, tr("Show all"), "showAll", [this] { view_->showRange({0, recording_.info.sampleCount}); });
    auto* fit = new QCheckBox(tr("Enlarge weak signals"));
    fit->setObjectName("fitToView");
    connect(fit, &QCheckBox::toggled, view_, &RecordingView::setFitToView);
    tools->addWidget(fit);
    tools->addStretch();

    connect(view_, &RecordingView::sampleClicked, this,
            [this](SampleIndex sample) { select(spanAt(labels_.spans, sample)); });
    connect(view_, &RecordingView::selectionTrimmed, this, [this](SampleRange range) {
        editSelected([&](auto& spans, std::size_t at) { trimSpan(spans, at, range, recording_.info.sampleCount); });
    });
    connect(view_, &RecordingView::rangeMarked, this, &ReviewDialog::addLabel);

    auto* card = new Card;
    card->body()->addLayout(tools);
    card->body()->addWidget(view_, 1);
    card->body()->addWidget(makeLabel(tr("Scroll to zoom and drag to move. Click a repetition, then drag its edges to "
                                         "trim it. Drag with Shift to add a label."),
                                      TextRole::muted));
    return card;
}

QWidget* ReviewDialog::makeList() {
    list_ = new QTreeView;
    list_->setObjectName("repetitions");
    list_->setAccessibleName(tr("Repetitions"));
    list_->setModel(table_);
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->header()->setStretchLastSection(false);
    list_->header()->setResizeContentsPrecision(50);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    offerSavingTable(list_);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& now) {
        if (!showing_ && !now.isEmpty()) {
            const auto row = static_cast<std::size_t>(now.front().top());
            select(row);
            zoomTo({labels_.spans[row].start, labels_.spans[row].end});
        }
    });

    auto* adding = new QHBoxLayout;
    addButton(adding, tr("Add a label"), "addLabel", [this] { addLabel(placeForNewLabel()); });
    addButton(adding, tr("Find contractions…"), "propose", [this] { propose(); });

    auto* card = new Card(tr("Repetitions"));
    card->setFixedWidth(fontMetrics().averageCharWidth() * 58);
    card->body()->addLayout(adding);
    card->body()->addWidget(list_, 1);
    card->body()->addWidget(makeEditor());
    return card;
}

QWidget* ReviewDialog::makeEditor() {
    gesture_ = new QComboBox;
    gesture_->setObjectName("gesture");
    gesture_->setAccessibleName(tr("Gesture"));
    gesture_->installEventFilter(this);
    offerGestures(gesture_, {});
    const auto relabel = [this] {
        const std::string id = gestureIn(gesture_);
        editSelected([&](auto& spans, std::size_t at) {
            if (!id.empty() && gesture_->currentText() != looks_.at(spans[at].gesture).name) {
                relabelSpan(spans, at, id);
            }
        });
    };
    connect(gesture_, &QComboBox::activated, this, relabel);
    connect(gesture_->lineEdit(), &QLineEdit::editingFinished, this, relabel);

    const auto makeTime = [this](const QString& name, const QString& spoken, SampleIndex SampleRange::*edge) {
        auto* box = new QDoubleSpinBox;
        box->setObjectName(name);
        box->setAccessibleName(spoken);
        box->setDecimals(3);
        box->setSingleStep(0.1);
        box->setSuffix(tr(" s"));
        box->setKeyboardTracking(false);
        box->installEventFilter(this);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, edge](double seconds) {
            editSelected([&](auto& spans, std::size_t at) {
                SampleRange range{spans[at].start, spans[at].end};
                range.*edge = std::llround(seconds * recording_.info.rateHz);
                trimSpan(spans, at, range, recording_.info.sampleCount);
            });
        });
        return box;
    };
    start_ = makeTime("start", tr("Start"), &SampleRange::start);
    end_ = makeTime("end", tr("End"), &SampleRange::end);
    auto* times = new QHBoxLayout;
    times->addWidget(start_, 1);
    times->addWidget(makeLabel(tr("to"), TextRole::caption));
    times->addWidget(end_, 1);

    excluded_ = new QCheckBox(tr("Leave out of training"));
    excluded_->setObjectName("excluded");
    connect(excluded_, &QCheckBox::clicked, this,
            [this](bool on) { editSelected([on](auto& spans, std::size_t at) { spans[at].excluded = on; }); });
    auto* last = new QHBoxLayout;
    last->addWidget(excluded_, 1);
    addButton(last, tr("Remove label"), "removeLabel", [this] {
        edit([](Labels& labels) {
            labels.spans.erase(labels.spans.begin() + static_cast<std::ptrdiff_t>(labels.selected.value()));
            labels.selected.reset();
        });
    });

    editor_ = new QWidget;
    auto* form = new QFormLayout(editor_);
    form->setContentsMargins({});
    form->addRow(tr("Gesture"), gesture_);
    form->addRow(tr("From"), times);
    form->addRow(last);
    return editor_;
}

QLayout* ReviewDialog::makeFooter() {
    auto* row = new QHBoxLayout;
    undoButton_ = addButton(row, tr("Undo"), "undo", [this] { step(undo_, redo_); });
    undoButton_->setShortcut(QKeySequence::Undo);
    redoButton_ = addButton(row, tr("Redo"), "redo", [this] { step(redo_, undo_); });
    redoButton_->setShortcut(QKeySequence::Redo);
    row->addWidget(makeLabel(tr("Only labels change here. The recorded signals never do."), TextRole::muted), 1);
    row->addWidget(new TaskBar(&task_), 1);
    saveButton_ = addButton(
        row, tr("Save and close"), "accept", [this] { save(); }, ButtonRole::primary);
    addButton(row, tr("Close"), "reject", [this] { reject(); });
    return row;
}

void ReviewDialog::opened(Recording recording, SampleRange focus) {
    recording_ = std::move(recording);
    const RecordingInfo& info = recording_.info;
    setWindowTitle(tr("Review: %1").arg(toQt(sessionTitle(info))));
    QStringList facts{toQt(info.subjectCode),
                      toQt(durationText(info.durationS())),
                      tr("channels: %1").arg(info.channels.size()),
                      tr("%L1 Hz").arg(info.rateHz),
                      info.gaps.empty() ? QString() : tr("gaps: %1").arg(info.gaps.size()),
                      info.simulated ? tr("simulated") : QString()};
    facts.removeAll(QString());
    summary_->setText(facts.join(" · "));
    content_->setEnabled(info.sampleCount > 0);
    showing_ = true;
    start_->setMaximum(info.durationS());
    end_->setMaximum(info.durationS());
    view_->setRecording(recording_);
    labels_.spans = info.spans;
    if (focus.end > focus.start) {
        labels_.selected = spanAt(info.spans, focus.start + (focus.end - focus.start) / 2);
        zoomTo(focus);
    }
    showLabels();
    if (info.spans.empty() && info.sampleCount > 0) {
        banner_->showMessage(Status::neutral, tr("This recording has no labels yet, and training needs them."),
                             tr("Find contractions…"), [this] { propose(); });
    }
}

void ReviewDialog::select(std::optional<std::size_t> index) {
    labels_.selected = index;
    showLabels();
}

void ReviewDialog::zoomTo(SampleRange range) {
    const SampleIndex margin = std::max((range.end - range.start) / 2, SampleIndex(recording_.info.rateHz));
    view_->showRange({range.start - margin, range.end + margin});
}

void ReviewDialog::edit(const std::function<void(Labels&)>& change) {
    Labels next = labels_;
    change(next);
    if (next.spans != labels_.spans) {
        if (undo_.size() == undoSteps) {
            undo_.erase(undo_.begin());
        }
        undo_.push_back(std::exchange(labels_, std::move(next)));
        redo_.clear();
    }
    showLabels();
}

void ReviewDialog::editSelected(const std::function<void(std::vector<Span>&, std::size_t)>& change) {
    if (!showing_ && labels_.selected && !saving_.running()) {
        edit([&](Labels& labels) { change(labels.spans, *labels.selected); });
    }
}

void ReviewDialog::step(std::vector<Labels>& from, std::vector<Labels>& to) {
    to.push_back(std::exchange(labels_, std::move(from.back())));
    from.pop_back();
    showLabels();
}

void ReviewDialog::addLabel(SampleRange range) {
    edit([&](Labels& labels) {
        const std::string gesture = labels.selected ? labels.spans[*labels.selected].gesture : std::string(restGesture);
        labels.selected = addSpan(labels.spans, range, gesture);
    });
    gesture_->setFocus();
    gesture_->lineEdit()->selectAll();
}

/// The longest unlabelled part of the middle of the view, or else all of that middle.
SampleRange ReviewDialog::placeForNewLabel() const {
    const SampleRange view = view_->range();
    const SampleIndex third = (view.end - view.start) / 3;
    const SampleRange middle{view.start + third, view.end - third};
    const auto parts = unlabelledParts(labels_.spans, middle);
    const auto isShorter = [](SampleRange a, SampleRange b) { return a.end - a.start < b.end - b.start; };
    return parts.empty() ? middle : *std::max_element(parts.begin(), parts.end(), isShorter);
}

void ReviewDialog::propose() {
    banner_->clear();
    const auto label = [this](const std::vector<SampleRange>& found) {
        if (found.empty()) {
            banner_->showMessage(Status::warning, tr("No unlabelled contraction stands out from rest. To label a part "
                                                     "yourself, drag across it with Shift."));
            return;
        }
        ProposalDialog dialog(found.size(), gestureNames(), this);
        if (dialog.exec() == QDialog::Accepted) {
            edit([&](Labels& labels) {
                labelContractions(labels.spans, found, dialog.order(), recording_.info);
                labels.selected.reset();
            });
            banner_->showMessage(Status::neutral, tr("These labels are proposals. Check each one, then save."));
        }
    };
    task_.start([recording = recording_, spans = labels_.spans](
                    const Progress& progress) { return proposeContractions(recording, spans, progress); },
                label);
}

void ReviewDialog::save() {
    saveButton_->setFocus(); // ends what is being typed
    saving_.start([path = session_, before = recording_.info.spans,
                   after = labels_.spans](const Progress&) { replaceSpans(path, before, after); },
                  [this] { accept(); });
}

void ReviewDialog::reject() {
    if (!saving_.running() &&
        (!changed() || confirm(this, tr("Close without saving?"), tr("Your changes to the labels will be lost."),
                               tr("Discard the changes"), tr("Keep editing")))) {
        task_.abandon();
        QDialog::reject();
    }
}

/// A field that has the cursor would keep Undo and Redo for its own text.
bool ReviewDialog::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            return true;
        }
    }
    return QDialog::eventFilter(watched, event);
}

std::map<std::string, QString> ReviewDialog::gestureNames() const {
    std::map<std::string, QString> names;
    for (const auto& [id, look] : looks_) {
        names[id] = look.name;
    }
    return names;
}

void ReviewDialog::showLabels() {
    showing_ = true;
    const std::size_t known = looks_.size();
    std::optional<std::vector<Gesture>> custom;
    for (const Span& span : labels_.spans) {
        if (!looks_.contains(span.gesture)) {
            custom = custom ? custom : customGesturesOf(recording_.info.protocolJson);
            const QColor colour = span.gesture == restGesture ? theme::line.darker(110) : seriesColour(looks_.size());
            looks_[span.gesture] = {toQt(gestureName(span.gesture, *custom)), colour};
        }
    }
    if (looks_.size() != known) {
        offerGestures(gesture_, gestureNames());
    }
    const double rateHz = recording_.info.rateHz;
    table_->setLabels(labels_.spans, looks_, rateHz);
    view_->setLabels(labels_.spans, looks_, labels_.selected);
    editor_->setEnabled(labels_.selected.has_value());
    const Span span = labels_.selected ? labels_.spans[*labels_.selected] : Span{};
    if (labels_.selected) {
        list_->setCurrentIndex(table_->index(static_cast<int>(*labels_.selected), 0));
    } else {
        list_->selectionModel()->clear();
    }
    gesture_->setCurrentIndex(labels_.selected ? gesture_->findData(toQt(span.gesture)) : -1);
    gesture_->setEditText(gesture_->itemText(gesture_->currentIndex()));
    start_->setValue(labels_.selected ? static_cast<double>(span.start) / rateHz : 0);
    end_->setValue(labels_.selected ? static_cast<double>(span.end) / rateHz : 0);
    excluded_->setChecked(span.excluded);

    const bool idle = !task_.running() && !saving_.running();
    undoButton_->setEnabled(idle && !undo_.empty());
    redoButton_->setEnabled(idle && !redo_.empty());
    saveButton_->setEnabled(idle && changed());
    saveButton_->setText(saving_.running() ? tr("Saving…") : tr("Save and close"));
    saveButton_->setShortcut(QKeySequence::Save); // setText() drops it
    showing_ = false;
}

bool reviewSession(Sitting& sitting, QWidget* parent, const std::filesystem::path& session, SampleIndex start,
                   SampleIndex end) {
    const bool saved = ReviewDialog(session, {start, end}, parent).exec() == QDialog::Accepted;
    if (saved) {
        emit sitting.subjectFilesChanged();
    }
    return saved;
}

} // namespace flexor
