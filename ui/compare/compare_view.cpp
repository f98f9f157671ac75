#include "ui/compare/compare_view.h"

#include "core/base/ranges.h"
#include "core/compare/channel_studies.h"
#include "core/export/footprint.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/compare/comparison_plot.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QStackedLayout>
#include <QTreeWidget>

namespace flexor {
namespace {

enum Column { labelColumn, accuracyColumn, standingColumn, delayColumn, sizeColumn, columnCount };

QTreeWidgetItem* rowOf(const Comparison& comparison, std::size_t index) {
    const Candidate& candidate = comparison.candidates[index];
    const QLocale locale;
    auto* row = new QTreeWidgetItem({toQt(candidate.label)});
    row->setToolTip(
        labelColumn,
        plainToolTip(toQt(candidate.label + '\n' + std::string(Message(candidate.pipeline.description))).trimmed()));
    if (!candidate.ran()) {
        row->setText(standingColumn, CompareView::tr("cannot run"));
        row->setIcon(standingColumn, statusIcon(Status::bad));
        return row;
    }
    const QString accuracy = locale.toString(100 * candidate.accuracy, 'f', 1);
    row->setText(accuracyColumn,
                 candidate.foldAccuracies.size() > 1
                     ? QString("%1 ± %2").arg(accuracy, locale.toString(100 * candidate.spread(), 'f', 1))
                     : accuracy);
    row->setText(standingColumn, toQt(standingOf(comparison, index)));
    if (const auto& cost = candidate.cost) {
        row->setText(delayColumn, CompareView::tr("%1 ms").arg(qRound(cost->delayMs)));
        row->setIcon(delayColumn, cost->longDelay ? statusIcon(Status::warning) : QIcon());
        row->setText(sizeColumn,
                     CompareView::tr("%1 + %2 KB").arg(kilobytes(cost->flashBytes)).arg(kilobytes(cost->ramBytes)));
    }
    return row;
}

} // namespace

CompareView::CompareView(Questions questions, QWidget* parent)
    : QWidget(parent), socket_(questions == Questions::socket), studies_(allStudies()), presets_(comparablePresets()),
      task_(new Task(this)), banner_(new Banner), pages_(new QStackedLayout) {
    std::erase_if(studies_, [this](const StudyInfo& study) { return (study.id == "channels") != socket_; });
    auto* empty = new EmptyState("train");
    empty->setMessage(tr("Find what works best for this person"),
                      tr("Choose a question and press Compare. Every choice is tested on the same repetitions, "
                         "which are held out: kept back while it learns."));
    if (socket_) {
        empty->setMessage(
            tr("A socket has room for only a few electrodes"),
            tr("Flexor tries choices among those that were recorded, and shows the best for each number."));
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 8, 0, 0);
    column->addLayout(makeControls());
    column->addWidget(new TaskBar(task_));
    column->addWidget(banner_);
    column->addLayout(pages_, 1);
    pages_->addWidget(empty);
    pages_->addWidget(makeResults());
    connect(task_, &Task::failed, banner_, &Banner::showError);
    connect(task_, &Task::cancelled, this,
            [this] { banner_->showMessage(Status::neutral, tr("The comparison was cancelled.")); });
}

QLayout* CompareView::makeControls() {
    question_ = new QComboBox;
    question_->setObjectName("question");
    question_->setAccessibleName(tr("Question"));
    question_->addItem(tr("Which method is best?"), "methods");
    for (const auto& study : studies_) {
        question_->addItem(toQt(study.question), toQt(study.id));
    }
    split_ = new QComboBox;
    split_->setObjectName("compareSplit");
    split_->setAccessibleName(tr("Test on"));
    for (const Split split : {Split::repetitions, Split::sessions, Split::randomWindows}) {
        split_->addItem(toQt(describe(split)), toQt(splitId(split)));
    }
    auto* methods = makeButton(tr("Methods"), "compareMethods");
    methods_ = new QMenu(methods);
    for (const auto& preset : presets_) {
        QAction* action = methods_->addAction(withoutShortcut(toQt(Message(preset.name))));
        action->setObjectName("compare_" + toQt(preset.id));
        action->setCheckable(true);
        action->setChecked(true);
    }
    methods->setMenu(methods_);
    auto* run = makeButton(socket_ ? tr("Find out") : tr("Compare"), "compare", ButtonRole::primary);

    auto* row = new QHBoxLayout;
    if (socket_) {
        question_->setCurrentIndex(1);
        row->addWidget(makeLabel(question_->currentText(), TextRole::heading));
    }
    for (QWidget* choice :
         std::initializer_list<QWidget*>{question_, makeLabel(tr("Test on"), TextRole::caption), split_, methods}) {
        row->addWidget(choice);
        if (socket_) {
            choice->hide();
        }
    }
    row->addWidget(run);
    row->addStretch();
    connect(run, &QPushButton::clicked, this, [this] { banner_->attempt([this] { start(); }); });
    connect(task_, &Task::runningChanged, run, &QWidget::setDisabled);
    connect(task_, &Task::runningChanged, question_, &QWidget::setDisabled);
    connect(question_, &QComboBox::currentIndexChanged, this, [this, methods](int index) {
        clear();
        methods->setEnabled(index == 0);
        split_->setEnabled(question_->currentData() != "sessions");
    });
    return row;
}

QWidget* CompareView::makeResults() {
    verdict_ = new StatusLabel;
    verdict_->setObjectName("compareVerdict");
    verdict_->setWordWrap(true);
    table_ = makeTable("comparisonTable", tr("Comparison"));
    table_->setColumnCount(columnCount);
    table_->header()->setStretchLastSection(false);
    table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->header()->setSectionResizeMode(labelColumn, QHeaderView::Stretch);
    plot_ = new ComparisonPlot;
    notes_ = makeLabel({}, TextRole::muted, "compareNotes");
    adopt_ = makeButton(tr("Use the selected"), "adopt");

    auto* card = new Card;
    auto* top = new QHBoxLayout;
    top->addWidget(verdict_, 1);
    top->addWidget(adopt_);
    auto* middle = new QHBoxLayout;
    middle->addWidget(table_, 3);
    middle->addWidget(plot_, 2);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(notes_, 1);
    bottom->addWidget(makeSaveTableButton(table_));
    bottom->addWidget(makeSavePictureButton(plot_));
    card->body()->addLayout(top);
    card->body()->addLayout(middle, 1);
    card->body()->addLayout(bottom);
    connect(table_, &QTreeWidget::currentItemChanged, this, &CompareView::showSelection);
    connect(adopt_, &QPushButton::clicked, this, [this] { banner_->attempt([this] { adopt(); }); });
    return card;
}

void CompareView::setSource(std::function<CompareSource()> source) {
    source_ = std::move(source);
}

void CompareView::clear() {
    task_->abandon();
    banner_->clear();
    table_->clear();
    comparison_ = {};
    pages_->setCurrentIndex(0);
}

void CompareView::keepOnlyFor(const TrainingSelection& selection) {
    if (selection != compared_) {
        clear();
    }
}

void CompareView::adopt() {
    const Candidate candidate = *selectedCandidate(); // a copy, because whoever adopts it may clear this view
    emit adopted(candidate.pipeline, candidate.channels);
}

std::vector<Pipeline> CompareView::chosenPipelines(const Pipeline& current) const {
    std::vector<Pipeline> chosen;
    for (std::size_t index = 0; index < presets_.size(); ++index) {
        if (methods_->actions()[static_cast<qsizetype>(index)]->isChecked()) {
            chosen.push_back(presets_[index]);
        }
    }
    if (!contains(chosen, current)) {
        chosen.push_back(current);
    }
    return chosen;
}

void CompareView::start() {
    clear();
    const CompareSource source = source_();
    compared_ = source.selection;
    const int question = question_->currentIndex();
    const StudyInfo study = question > 0 ? studies_[static_cast<std::size_t>(question - 1)] : StudyInfo{};
    const Split split = splitFromId(toStd(split_->currentData().toString()));
    task_->start(
        [source, study, split, pipelines = chosenPipelines(source.pipeline)](const Progress& progress) {
            SelectedData data = openSelection(source.selection);
            const CompareOptions options{data.subset, split};
            return study.run == nullptr
                       ? comparePipelines(data.recordings, pipelines, options, progress)
                       : study.run({data.recordings, source.pipeline, options}, progress.stage(0, 1, study.question));
        },
        [this](Comparison comparison) { showComparison(std::move(comparison)); });
}

void CompareView::showComparison(Comparison comparison) {
    comparison_ = std::move(comparison);
    const Candidate& best = comparison_.candidates[comparison_.best];
    const bool doubtful = comparison_.split == Split::randomWindows || (best.cost && best.cost->longDelay);
    const std::size_t advised = socket_ ? fewestNearBest(comparison_) : comparison_.best;
    const Candidate& choice = comparison_.candidates[advised];
    verdict_->setStatus(
        doubtful ? Status::warning : Status::neutral,
        toQt(socket_ ? Message("The fewest electrodes that come within one point of the best: %1, with %2 on %3.")
                           .with(choice.label, percent(choice.accuracy, 1), describe(comparison_.split))
                     : verdictOf(comparison_)));
    table_->setColumnHidden(standingColumn, socket_);
    table_->setHeaderLabels(
        {toQt(comparison_.subject), tr("Accuracy (%)"), tr("Against the best"), tr("Delay"), tr("Storage + memory")});
    QTreeWidgetItem* header = table_->headerItem();
    header->setToolTip(accuracyColumn,
                       plainToolTip(tr("How often a single window is decided rightly, and by how much that varies "
                                       "between the rounds of testing. Train to see what the hand would be told.")));
    header->setToolTip(standingColumn, plainToolTip(tr("p is how often chance alone would give such a difference.")));
    header->setToolTip(sizeColumn, plainToolTip(tr("What the model needs on the prosthesis: flash and RAM.")));
    table_->setColumnHidden(delayColumn, !best.cost);
    table_->setColumnHidden(sizeColumn, !best.cost);
    for (std::size_t index = 0; index < comparison_.candidates.size(); ++index) {
        table_->addTopLevelItem(rowOf(comparison_, index));
    }
    adopt_->setVisible(comparison_.alternatives);
    plot_->showComparison(comparison_);
    pages_->setCurrentIndex(1);
    table_->setCurrentItem(table_->topLevelItem(static_cast<int>(advised)));
}

void CompareView::showSelection() {
    const Candidate* candidate = selectedCandidate();
    adopt_->setEnabled(candidate != nullptr && candidate->ran());
    if (candidate == nullptr) {
        return;
    }
    adopt_->setText(socket_                                                  ? tr("Train with the selected")
                    : candidate == &comparison_.candidates[comparison_.best] ? tr("Use the best")
                                                                             : tr("Use the selected"));
    auto notes = candidate->ran() ? textsOf(candidate->notes) : std::vector{candidate->refusal};
    if (candidate->cost && candidate->cost->longDelay) {
        notes.insert(notes.begin(), toStd(tr("A delay above 300 ms feels slow.")));
    }
    if (!candidate->channels.empty()) { // whose names are too long for the table
        notes.insert(notes.begin(), toStd(tr("Selected: %1.").arg(toQt(candidate->label))));
    }
    notes.insert(notes.end(), comparison_.notes.begin(), comparison_.notes.end());
    notes_->setText(toQt(join(notes, " ")));
}

const Candidate* CompareView::selectedCandidate() const {
    const int row = table_->indexOfTopLevelItem(table_->currentItem());
    return row >= 0 ? &comparison_.candidates[static_cast<std::size_t>(row)] : nullptr;
}

} // namespace flexor
