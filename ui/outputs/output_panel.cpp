#include "ui/outputs/output_panel.h"

#include "core/model/controller.h"
#include "core/model/sites.h"
#include "core/subjects/subject_library.h"
#include "devices/outputs/host/armed_output.h"
#include "ui/common/dialogs.h"
#include "ui/common/settings_form.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/page/sitting.h"

#include <QApplication>
#include <QComboBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTimer>

#include <utility>

namespace flexor {
namespace {

constexpr int pollMs = 50;

} // namespace

struct OutputPanel::Mailbox {
    std::mutex mutex;
    ArmedOutput* armed = nullptr;

    void address(ArmedOutput* output) {
        const std::lock_guard lock(mutex);
        armed = output;
    }
};

OutputPanel::OutputPanel(Sitting& sitting, QWidget* parent)
    : QWidget(parent), sitting_(sitting), model_(sitting.model()), mailbox_(std::make_shared<Mailbox>()),
      outputs_(new QComboBox), scroll_(new QScrollArea), status_(new StatusLabel),
      arm_(makeButton(tr("Start driving"), "armOutput")),
      stop_(makeButton(tr("Stop (Esc)"), "stopOutput", ButtonRole::danger)), timer_(new QTimer(this)),
      loading_(new Task(this)), remembering_(new Task(this)) {
    outputs_->setObjectName("output");
    outputs_->setAccessibleName(tr("What to drive"));
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setFocusPolicy(Qt::NoFocus);
    status_->setObjectName("outputStatus");
    status_->setWordWrap(true);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(arm_, 1);
    buttons->addWidget(stop_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(outputs_);
    layout->addWidget(scroll_, 1);
    layout->addWidget(status_);
    layout->addLayout(buttons);

    timer_->setInterval(pollMs);
    connect(timer_, &QTimer::timeout, this, &OutputPanel::poll);
    connect(arm_, &QPushButton::clicked, this, &OutputPanel::arm);
    connect(stop_, &QPushButton::pressed, this, &OutputPanel::stop);
    connect(outputs_, &QComboBox::currentIndexChanged, this, [this] {
        problem_.clear();
        showSetup();
    });
    for (Task* task : {loading_, remembering_}) {
        connect(task, &Task::failed, this, [this](const QString& message) {
            problem_ = message;
            showReadiness();
        });
    }
    connect(&sitting, &Sitting::modelChanged, this, &OutputPanel::adoptModel);
    connect(&sitting, &Sitting::acquisitionChanged, this, &OutputPanel::stop);
    connect(&sitting, &Sitting::deviceStatusChanged, this, &OutputPanel::showReadiness);
    connect(&sitting, &Sitting::subjectChanged, this, [this] {
        stop();
        loading_->abandon();
        loaded_ = false;
        showReadiness();
        if (isVisible()) {
            load();
        }
    });
    connect(qApp, &QCoreApplication::aboutToQuit, this, &OutputPanel::stop);
    connect(qApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        if (state != Qt::ApplicationActive) {
            stopIfHand(tr("Stopped, because Flexor is no longer in front and Escape would not reach it."));
        }
    });
    showReadiness();
}

OutputPanel::~OutputPanel() {
    mailbox_->address(nullptr);
}

CommandWatcher OutputPanel::feed() const {
    return
        [mailbox = mailbox_](const ControlCommand& command, SampleIndex end, ArmedOutput::Clock::time_point sampled) {
            const std::lock_guard lock(mailbox->mutex);
            if (mailbox->armed != nullptr) {
                mailbox->armed->take(command, end, sampled);
            }
        };
}

void OutputPanel::setGestures(const std::vector<Gesture>& gestures) {
    if (std::exchange(gestures_, gestures) != gestures) {
        showSetup();
    }
}

QPushButton* OutputPanel::makeStopButton() {
    auto* button = makeButton(tr("Stop the hand (Esc)"), "stopHand", ButtonRole::danger);
    button->hide();
    connect(button, &QPushButton::pressed, this, &OutputPanel::stop);
    connect(this, &OutputPanel::armedChanged, button, &QWidget::setVisible);
    return button;
}

const Output* OutputPanel::chosenOutput() const {
    return catalogue_.find(toStd(outputs_->currentData().toString()));
}

void OutputPanel::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (!loaded_ && !loading_->running()) {
        load();
    }
    showReadiness();
}

void OutputPanel::load() {
    loading_->start(
        [library = sitting_.library(), subject = sitting_.subject()](const Progress&) {
            return std::pair(loadOutputs(), subject ? rememberedOutput(library, subject->code) : OutputSetup());
        },
        [this](std::pair<OutputCatalogue, OutputSetup> found) {
            std::tie(catalogue_, setup_) = std::move(found);
            loaded_ = true;
            problem_ = toQt(join(catalogue_.problems, " "));
            const QSignalBlocker blocker(outputs_);
            outputs_->clear();
            for (const Output& output : catalogue_.outputs) {
                outputs_->addItem(toQt(output.description.name), toQt(output.description.id));
            }
            outputs_->setCurrentIndex(std::max(0, outputs_->findData(toQt(setup_.output))));
            form_ = nullptr;
            showSetup();
        });
}

void OutputPanel::showSetup() {
    const Output* output = chosenOutput();
    if (output == nullptr) {
        return showReadiness();
    }
    if (setup_.output != output->description.id) {
        setup_ = {output->description.id};
    }
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->addWidget(makeLabel(toQt(output->description.summary), TextRole::muted));
    form_ = new SettingsForm(
        output->description.settings, setup_.settings,
        [own = *output](const std::string& key, const SettingValues& values) { return own.choices(key, values); });
    layout->addWidget(form_);
    auto* mapping = new QFormLayout;
    layout->addLayout(mapping);
    layout->addStretch();
    const auto gestures =
        model_ && !output->description.actions.empty() ? movementsOf(*model_->classifier) : std::vector<std::string>();
    const ActionMap actions = actionsFor(*output, gestures, setup_.actions);
    for (const auto& gesture : gestures) {
        if (!actions.contains(gesture)) {
            continue;
        }
        setup_.actions[gesture] = actions.at(gesture);
        const QString name = toQt(gestureName(gesture, gestures_));
        auto* box = new QComboBox;
        box->setObjectName("action_" + toQt(gesture));
        box->setAccessibleName(name);
        box->addItem(tr("Nothing"), QString());
        for (const auto& action : output->description.actions) {
            box->addItem(toQt(action.label), toQt(action.id));
        }
        box->setCurrentIndex(std::max(0, box->findData(toQt(actions.at(gesture)))));
        connect(box, &QComboBox::currentIndexChanged, this,
                [this, box, gesture] { setup_.actions[gesture] = toStd(box->currentData().toString()); });
        mapping->addRow(makeLabel(name, TextRole::caption), box);
    }
    scroll_->setWidget(content);
    content->setAutoFillBackground(false);
    showReadiness();
}

void OutputPanel::adoptModel() {
    const auto before = std::exchange(model_, sitting_.model());
    if (!before || !model_ || before->classifier->id != model_->classifier->id) {
        stop();
        showSetup();
    }
}

void OutputPanel::arm() {
    try {
        setup_.settings = form_->values();
        armed_ = std::make_unique<ArmedOutput>(*chosenOutput(), setup_, movementsOf(*model_->classifier),
                                               watchdogFor(model_->classifier->stepMs()));
    } catch (const std::exception& error) {
        problem_ = error.what();
        return showReadiness();
    }
    problem_.clear();
    mailbox_->address(armed_.get());
    qApp->installEventFilter(this);
    timer_->start();
    if (const auto subject = sitting_.subject()) {
        remembering_->start([library = sitting_.library(), subject,
                             setup = setup_](const Progress&) { rememberOutput(library, subject->code, setup); },
                            [] {});
    }
    showReadiness();
    stop_->setFocus();
    emit armedChanged(true);
    poll();
}

void OutputPanel::stop() {
    if (armed_) {
        armed_->stop();
    }
}

// An output without actions only tells another program, which may well need to come to the front.
void OutputPanel::stopIfHand(const QString& reason) {
    if (const Output* output = chosenOutput(); armed_ && output != nullptr && !output->description.actions.empty()) {
        problem_ = reason;
        stop();
    }
}

// Sees every event of the program, those of dialogs and menus too, and takes none away.
bool OutputPanel::eventFilter(QObject* watched, QEvent* event) {
    const bool key = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if ((key && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) ||
        (event->type() == QEvent::Close && watched == window())) {
        stop();
    } else if (event->type() == QEvent::WindowBlocked && watched == window()) {
        // The system's own dialogs, such as the one that saves a file, keep Escape to themselves too.
        stopIfHand(tr("Stopped, because a dialog blocked the stop button."));
    }
    return false;
}

void OutputPanel::poll() {
    const OutputStatus status = armed_->status();
    switch (status.state) {
    case OutputState::connecting:
        return status_->setStatus(Status::neutral, tr("Connecting…"));
    case OutputState::waitingForRest:
        return status_->setStatus(Status::neutral, tr("Ready. Relax the arm to begin."));
    case OutputState::following:
        return status_->setStatus(Status::good, tr("Following the muscles."));
    case OutputState::noSignal:
        return status_->setStatus(Status::warning, tr("No signal: holding still."));
    case OutputState::stopped:
        break;
    }
    timer_->stop();
    qApp->removeEventFilter(this);
    mailbox_->address(nullptr);
    armed_.reset();
    problem_ = status.problem.empty() ? problem_ : toQt(status.problem);
    showReadiness();
    emit armedChanged(false);
    // On another tab or page, nobody would learn that the hand has failed or may still be moving.
    if (!status.problem.empty() && !isVisible() && window()->isVisible()) {
        showErrorDialog(window(), problem_);
    }
}

void OutputPanel::showReadiness() {
    const bool ready = loaded_ && form_ != nullptr && model_ && sitting_.connected();
    arm_->setEnabled(ready && !armed_);
    stop_->setEnabled(armed_ != nullptr);
    outputs_->setEnabled(!armed_);
    if (scroll_->widget() != nullptr) {
        scroll_->widget()->setEnabled(!armed_);
    }
    if (armed_) {
        return;
    }
    if (!problem_.isEmpty()) {
        status_->setStatus(Status::bad, problem_);
    } else if (loaded_ && catalogue_.outputs.empty()) {
        status_->setStatus(Status::bad, tr("No output plugins were found. Install Flexor again."));
    } else {
        status_->setStatus(Status::neutral, ready ? tr("Off. Nothing moves until you start it.")
                                                  : tr("Off. Starting needs a model and a connected device."));
    }
}

} // namespace flexor
