#include "ui/train/train_page.h"

#include "core/coach/plan_keeper.h"
#include "ui/common/captions.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/compare/compare_view.h"
#include "ui/compare/pipeline_editor.h"
#include "ui/shell/sitting.h"
#include "ui/shell/stop_question.h"
#include "ui/train/plan_view.h"
#include "ui/train/results_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>
#include <QTreeWidget>

namespace flexor {
namespace {

constexpr std::array splits{Split::repetitions, Split::sessions, Split::randomWindows};
constexpr int repetitionsToReplace = 4;
constexpr int repetitionsToAdd = 3;

} // namespace

TrainPage::TrainPage(Sitting& sitting)
    : Page(sitting, tr("Train")), loading_(new Task(this)), training_(new Task(this)),
      train_(makeButton(tr("Train"), "train", ButtonRole::primary)), stack_(new QStackedWidget),
      empty_(new EmptyState("train")), keeper_(std::make_unique<PlanKeeper>()) {
    addHeaderWidget(train_);
    stack_->addWidget(empty_);
    body()->addWidget(new TaskBar(training_));
    body()->addWidget(stack_, 1);

    connect(train_, &QPushButton::clicked, this, &TrainPage::train);
    connect(loading_, &Task::failed, this, [this](const QString& message) {
        banner()->showMessage(Status::bad, message, tr("Try again"), [this] { reload(); });
        empty_->setMessage(tr("The sessions could not be read"), {});
    });
    connect(training_, &Task::failed, this,
            [this](const QString& message) { banner()->showError(withSessionTimes(message, plan_->plan().sessions)); });
    connect(training_, &Task::runningChanged, this, &TrainPage::showState);
    connect(training_, &Task::cancelled, this,
            [this] { banner()->showMessage(Status::neutral, tr("Training was cancelled. Nothing was saved.")); });
    connect(&sitting, &Sitting::subjectChanged, this, &TrainPage::takeSubject);
    connect(&sitting, &Sitting::modelChanged, this, &TrainPage::takeModel);
    connect(&sitting, &Sitting::subjectFilesChanged, this, &TrainPage::reload);
    connect(&sitting, &Sitting::recordingFinished, this, &TrainPage::takeRecording);
    connect(&sitting, &Sitting::trainingRequested, this, [this](const auto& sessions) {
        keeper_->choose(sessions);
        reload();
    });
    showState();
}

TrainPage::~TrainPage() = default;

bool TrainPage::mayLeave(Leaving leaving) {
    const bool comparing = compare_ != nullptr && compare_->task()->running();
    if (!training_->running() && !comparing) {
        return true;
    }
    const bool stop =
        training_->running()
            ? confirmStop(
                  this, leaving, tr("Stop the training?"),
                  tr("No model will be saved, unless the training ends before you answer. The recordings are kept."),
                  tr("Stop the training"))
            : confirmStop(this, leaving, tr("Stop the comparison?"), tr("It will have no result."),
                          tr("Stop the comparison"));
    if (stop) {
        training_->cancel();
        compare_->task()->cancel();
    }
    return stop;
}

void TrainPage::build() {
    if (tabs_ != nullptr) {
        return;
    }
    plan_ = new PlanView;
    results_ = new ResultsView;
    gestures_ = makeTable("gestureTable", tr("Results for each gesture"));
    auto* details = new Card(tr("Each gesture"));
    details->addHeaderWidget(makeSaveTableButton(gestures_));
    details->body()->addWidget(gestures_);
    details->body()->addWidget(makeLabel(gestureRowsExplained(), TextRole::muted));
    details_ = details;
    method_ = new PipelineEditor;
    split_ = makeChoice("split", tr("How the model is tested"));
    split_->addItems({tr("Test on held-out repetitions"), tr("Test on held-out sessions (needs two or more)"),
                      tr("Test on random windows (optimistic; only to compare with papers)")});
    compare_ = new CompareView;
    compare_->setMinimumWidth(700); // its long questions would otherwise widen every tab
    compare_->setSource([this] {
        return CompareSource{plan_->plan(), method_->pipeline(),
                             debrief_ ? debrief_->model->evaluation.heldOutAccuracy() : std::nullopt};
    });

    tabs_ = new QTabWidget;
    tabs_->tabBar()->setObjectName("trainTabs");
    tabs_->tabBar()->setAccessibleName(tr("Parts of the Train page"));
    tabs_->addTab(plan_, tr("Sessions"));
    tabs_->addTab(results_, tr("Results"));
    tabs_->addTab(details_, tr("Each gesture"));
    tabs_->addTab(compare_, tr("Compare methods"));
    auto* advanced = new QWidget;
    auto* rows = flush(new QVBoxLayout(advanced));
    rows->addWidget(split_);
    QScrollArea* editor = makeScrolling(method_);
    editor->setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    rows->addWidget(editor, 1);
    tabs_->addTab(advanced, tr("Advanced"));
    stack_->addWidget(tabs_);
    showDebrief({});

    connect(tabs_, &QTabWidget::currentChanged, this, &TrainPage::showState);
    connect(plan_, &PlanView::changed, banner(), &Banner::clear);
    connect(plan_, &PlanView::changed, this, &TrainPage::showState);
    connect(tabs_, &QTabWidget::currentChanged, this, [this] { compare_->keepOnlyFor(plan_->plan()); });
    connect(results_, &ResultsView::remedyChosen, this, &TrainPage::apply);
    connect(compare_, &CompareView::adopted, this, [this](const Pipeline& pipeline, const std::vector<int>& channels) {
        method_->setPipeline(pipeline);
        if (!channels.empty()) {
            plan_->setPlan(withChannels(plan_->plan(), channels, plan_->sessions()));
        }
        train();
    });
}

void TrainPage::showEvent(QShowEvent* event) {
    Page::showEvent(event);
    if (stale_) {
        reload();
    }
}

void TrainPage::takeSubject() {
    training_->abandon();
    banner()->clear();
    *keeper_ = {};
    listed_ = false;
    if (tabs_ != nullptr) {
        plan_->setChoices({}, {});
        compare_->clear();
        method_->setPipeline(loadPipeline("default"));
        split_->setCurrentIndex(0);
    }
    reload();
}

void TrainPage::takeModel() {
    const auto model = sitting().model();
    if (debrief_ && debrief_->model == model) {
        return;
    }
    // New control settings make a new model too, but leave its results as they are.
    if (debrief_ && !(model && model->engine == debrief_->model->engine)) {
        showDebrief({});
        keeper_->forgetModel();
    }
    reload();
}

void TrainPage::takeRecording(const std::filesystem::path& session, const GestureRequest& request) {
    if (request.purpose == RecordingPurpose::recalibration) {
        return;
    }
    if (request.purpose != RecordingPurpose::training && debrief_) {
        const bool replaces = request.purpose == RecordingPurpose::replacement;
        keeper_->noteAdvisedRecording(
            session, {replaces ? RemedyKind::recordAgain : RemedyKind::recordMore, {}, request.gestures}, *debrief_);
    } else {
        keeper_->noteRecording(session);
    }
    reload();
}

void TrainPage::reload() {
    loading_->abandon();
    stale_ = true;
    if (isVisible() && sitting().subject()) {
        stale_ = false;
        build();
        loading_->start(
            [library = sitting().library(), code = sitting().subject()->code,
             model = sitting().model()](const Progress& progress) {
                const auto files = library.files(code, SubjectFiles::sessions);
                return std::pair(describeSessions(library, code, progress),
                                 model ? std::make_shared<const Debrief>(debriefOf(model, files, progress)) : nullptr);
            },
            [this](auto loaded) { showLoaded(std::move(loaded.first), std::move(loaded.second)); });
    }
    showState();
}

void TrainPage::showLoaded(std::vector<SessionEntry> sessions, std::shared_ptr<const Debrief> debrief) {
    if (debrief && !debrief_) {
        method_->setPipeline(debrief->model->pipeline);
    }
    auto [plan, origin] = keeper_->update(plan_->plan(), sessions, debrief.get());
    if (origin != PlanOrigin::unchanged) {
        banner()->clear(); // what it says is about the ticks before
    }
    if (const auto leftOut = plan_->plan().channels; origin == PlanOrigin::sessions && !leftOut.empty()) {
        // Only the user knows whether those electrodes were faulty, and have been mended, or are not wanted.
        banner()->showMessage(Status::neutral, tr("Every channel is ticked again, because the session is another."),
                              tr("Leave out the same channels"), [this, leftOut] {
                                  TrainingPlan narrowed = plan_->plan();
                                  narrowed.channels = leftOut;
                                  plan_->setPlan(std::move(narrowed));
                              });
    }
    listed_ = true;
    plan_->setChoices(std::move(sessions), std::move(plan));
    showDebrief(std::move(debrief));
    if (origin != PlanOrigin::unchanged) {
        tabs_->setCurrentWidget(origin == PlanOrigin::model ? static_cast<QWidget*>(results_) : plan_);
    }
    showState();
    if (origin == PlanOrigin::advice) {
        train();
    }
}

void TrainPage::showDebrief(std::shared_ptr<const Debrief> debrief) {
    debrief_ = std::move(debrief);
    if (!debrief_) {
        tabs_->setCurrentWidget(plan_);
    }
    results_->setDebrief(debrief_);
    tabs_->setTabEnabled(tabs_->indexOf(results_), debrief_ != nullptr);
    tabs_->setTabEnabled(tabs_->indexOf(details_), debrief_ != nullptr);
    if (debrief_) {
        fillTable(gestures_, gestureRows(*debrief_));
        for (int row = 0; row < gestures_->topLevelItemCount(); ++row) {
            gestures_->topLevelItem(row)->setIcon(0, seriesIcon(static_cast<std::size_t>(row)));
        }
    }
}

void TrainPage::showState() {
    const bool usable = sitting().subject() && listed_ &&
                        (debrief_ || std::ranges::any_of(plan_->sessions(), [](const SessionEntry& session) {
                             return !session.gestures().empty() || !session.problem.empty();
                         }));
    stack_->setCurrentWidget(usable ? static_cast<QWidget*>(tabs_) : empty_);
    train_->setVisible(usable);
    if (!usable) {
        return explainWhatIsMissing();
    }
    const bool reading = tabs_->currentWidget() == results_ || tabs_->currentWidget() == details_;
    const bool comparing = tabs_->currentWidget() == compare_;
    const bool chosen = !plan_->plan().sessions.empty();
    train_->setEnabled(chosen && !training_->running());
    train_->setText(reading ? tr("Train again") : tr("Train"));
    setButtonRole(train_, reading || comparing ? ButtonRole::normal : ButtonRole::primary);
    results_->setEnabled(!training_->running());
    plan_->setEnabled(!training_->running());
    if (reading) {
        setHint(tr("The model of %1 (%2) is saved, and is the one in use.")
                    .arg(localTime(debrief_->model->createdTime), toQt(debrief_->model->pipeline.name)));
    } else if (!chosen) {
        setHint(tr("Tick the sessions to learn from."));
    } else {
        setHint(comparing ? tr("Try other ways of learning on the ticked sessions. Comparing changes no model.")
                          : tr("Press Train to learn from the ticked sessions. It takes a few seconds."));
    }
    setNextStep(
        debrief_ ? tr("Next: practise") : QString(), [this] { sitting().goTo(PageId::practise); }, reading);
}

void TrainPage::explainWhatIsMissing() {
    setHint(tr("Flexor learns to tell the subject's gestures apart."));
    setNextStep({});
    if (!sitting().subject()) {
        empty_->setMessage(tr("Whose gestures?"), tr("Choose or add a subject first."), tr("Go to Subjects"),
                           [this] { sitting().goTo(PageId::subjects); });
    } else if (listed_) {
        empty_->setMessage(tr("Nothing to train on yet"),
                           tr("Record the subject's gestures, or import a labelled recording on the Subjects page."),
                           tr("Go to Record"), [this] { sitting().goTo(PageId::record); });
    } else {
        empty_->setMessage(tr("Reading the sessions…"), {});
    }
}

void TrainPage::train() {
    banner()->clear();
    banner()->attempt([this] {
        training_->start(
            [library = sitting().library(), code = sitting().subject()->code, plan = plan_->plan(),
             pipeline = method_->pipeline(), split = splits.at(static_cast<std::size_t>(split_->currentIndex()))](
                const Progress& progress) { return trainSubject(library, code, plan, pipeline, split, progress); },
            [this](const TrainedModel& trained) {
                loading_->abandon();
                keeper_->noteTrained(*trained.debrief->model);
                showDebrief(trained.debrief);
                tabs_->setCurrentWidget(results_);
                sitting().setModel(trained.debrief->model, trained.path);
                emit sitting().subjectFilesChanged();
            });
    });
}

void TrainPage::apply(const Remedy& remedy) {
    for (std::size_t index = 0; index < debrief_->sources.size(); ++index) {
        if (debrief_->sources[index].path.empty()) {
            return banner()->showError(tr("This model came from %1, which is not among the subject's sessions. "
                                          "Tick the sessions to use, and train anew.")
                                           .arg(toQt(debrief_->model->sources[index].name)));
        }
    }
    method_->setPipeline(debrief_->model->pipeline);
    if (remedy.kind == RemedyKind::recordAgain) {
        emit sitting().recordingRequested({remedy.gestures, repetitionsToReplace, RecordingPurpose::replacement,
                                           tr("These will take the place of the earlier repetitions in training.")});
    } else if (remedy.kind == RemedyKind::recordMore) {
        emit sitting().recordingRequested({remedy.gestures, repetitionsToAdd, RecordingPurpose::addition,
                                           tr("These will be added to the earlier repetitions in training.")});
    } else {
        plan_->setPlan(withRemedy(planOf(*debrief_->model, debrief_->sources), remedy, debrief_->sources));
        train();
    }
}

} // namespace flexor
