#include "ui/record/recording_panel.h"

#include "core/quality/quality.h"
#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/page/sitting.h"
#include "ui/plots/trace_plot.h"
#include "ui/record/cue_sound.h"
#include "ui/record/repetition_list.h"
#include "ui/record/subject_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QShortcut>

namespace flexor {
namespace {

constexpr int frameMs = 33;
constexpr double queueS = 30;
constexpr int sideColumnPx = 310;
constexpr int heightForTracesPx = 480;

std::optional<Cue> cueUnderWay(const RecordingSnapshot& snapshot) {
    return snapshot.phase == RecordingPhase::cueing ? snapshot.cue : std::nullopt;
}

} // namespace

RecordingPanel::RecordingPanel(Sitting& sitting)
    : sitting_(sitting), view_(new SubjectView), traces_(new TracePlot(tr("Live signals"))), tracesCard_(new Card),
      repetitions_(new RepetitionList), stage_(new QHBoxLayout), sideColumn_(new QVBoxLayout),
      trouble_(new StatusLabel), gaps_(new StatusLabel), time_(makeLabel({}, TextRole::caption, "recordingTime")),
      progress_(new QProgressBar), pause_(makeButton({}, "pauseRecording")),
      redo_(makeButton(tr("Redo (R)"), "redoRepetition")), skip_(makeButton(tr("Skip (S)"), "skipRepetition")),
      fullScreen_(makeButton({}, "fullScreen")), stop_(makeButton({}, "stopRecording")) {
    setObjectName("recordingPanel");
    trouble_->setObjectName("recordingTrouble");
    trouble_->setWordWrap(true);
    gaps_->setObjectName("recordingGaps");
    progress_->setAccessibleName(tr("Progress of the recording"));
    progress_->setTextVisible(false);
    progress_->setFixedHeight(8);
    gaps_->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    repetitions_->setFixedWidth(sideColumnPx);
    redo_->setToolTip(tr("Record the flagged repetition again, or else the last one"));
    skip_->setToolTip(tr("Leave out this repetition, or cut a break short"));

    sideColumn_->addWidget(repetitions_, 1);
    stage_->addWidget(view_, 1);
    stage_->addLayout(sideColumn_);
    auto* controls = new QHBoxLayout;
    for (auto* button : {pause_, redo_, skip_, fullScreen_}) {
        controls->addWidget(button);
    }
    controls->addStretch();
    controls->addWidget(stop_);
    auto* state = new QHBoxLayout;
    state->addWidget(progress_, 1);
    state->addWidget(time_);
    state->addSpacing(8);
    state->addWidget(gaps_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(trouble_);
    layout->addLayout(stage_, 1);
    layout->addLayout(state);
    layout->addLayout(controls);
    tracesCard_->body()->addWidget(traces_);
    tracesCard_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    stage_->insertWidget(0, tracesCard_);

    connect(&timer_, &QTimer::timeout, this, &RecordingPanel::tick);
    connect(pause_, &QPushButton::clicked, this, &RecordingPanel::togglePause);
    connect(redo_, &QPushButton::clicked, this, &RecordingPanel::redo);
    connect(skip_, &QPushButton::clicked, this, &RecordingPanel::skip);
    connect(fullScreen_, &QPushButton::clicked, this, &RecordingPanel::toggleFullScreen);
    connect(stop_, &QPushButton::clicked, this, &RecordingPanel::askToStop);
    connect(repetitions_, &RepetitionList::redoRequested, this, [this](int holdIndex) {
        if (recording_) {
            recording_->redo(holdIndex);
        }
    });
    addShortcuts(this);
}

RecordingPanel::~RecordingPanel() = default;

void RecordingPanel::addShortcuts(QWidget* window) {
    for (const auto& [key, action] : {std::pair{Qt::Key_Space, &RecordingPanel::togglePause},
                                      {Qt::Key_R, &RecordingPanel::redo},
                                      {Qt::Key_S, &RecordingPanel::skip},
                                      {Qt::Key_F, &RecordingPanel::toggleFullScreen}}) {
        auto* shortcut = new QShortcut(key, window);
        shortcut->setAutoRepeat(false);
        connect(shortcut, &QShortcut::activated, this, action);
    }
}

void RecordingPanel::start(const RecordingRequest& request, const SubjectViewOptions& options) {
    const auto stream = sitting_.stream();
    auto blocks = sitting_.acquisition()->subscribe(Delivery::complete, queueS);
    recording_ = std::make_unique<GuidedRecording>(sitting_.acquisition(), request);
    blocks_ = std::move(blocks);
    monitor_ = std::make_unique<MuscleMonitor>(stream->channels, stream->rateHz);
    quality_ = std::make_unique<QualityMonitor>(stream->channels, stream->rateHz);
    wasAlive_.assign(stream->channels.size(), false);
    goneFlat_.clear();
    protocol_ = sitting_.acquisition()->info()->replaySamples > 0 ? std::nullopt : request.protocol;
    audience_ = options.audience;
    sound_ = options.sound ? std::make_unique<CueSound>() : nullptr;
    snapshot_ = {};

    const bool cued = protocol_.has_value();
    for (QWidget* widget : std::initializer_list<QWidget*>{view_, pause_, redo_, skip_, fullScreen_}) {
        widget->setVisible(cued);
    }
    repetitions_->reset(protocol_);
    repetitions_->setVisible(request.protocol.has_value());
    stage_->removeWidget(tracesCard_);
    sideColumn_->removeWidget(tracesCard_);
    (cued ? sideColumn_ : stage_)->insertWidget(cued ? 1 : 0, tracesCard_, 1);
    tracesCard_->setMaximumWidth(cued ? sideColumnPx : QWIDGETSIZE_MAX);
    showTracesIfRoom();
    traces_->setChannels(stream->channels, stream->rateHz);
    // Volts share a scale on which rest looks like rest. Other units have none, and one strong channel would hide the
    // others.
    const bool volts = stream->channels.front().unit == "V";
    traces_->setFit(volts ? TracePlot::Fit::shared : TracePlot::Fit::eachChannel);
    traces_->clearSamples();
    if (cued) {
        view_->setProtocol(*protocol_, audience_);
        if (options.fullScreen) {
            toggleFullScreen();
        }
    }
    timer_.start(frameMs);
    QTimer::singleShot(0, this, &RecordingPanel::tick);
}

void RecordingPanel::stop() {
    if (recording_) {
        recording_->stop();
    }
}

void RecordingPanel::pause() {
    if (recording_ && protocol_ && recording_->snapshot().phase != RecordingPhase::complete) {
        recording_->pause();
    }
}

void RecordingPanel::hideEvent(QHideEvent* /*event*/) {
    if (!fullScreenShown()) {
        pause();
    }
}

bool RecordingPanel::fullScreenShown() const {
    return fullScreenView_ != nullptr && fullScreenView_->isVisible();
}

void RecordingPanel::resizeEvent(QResizeEvent* /*event*/) {
    showTracesIfRoom();
}

void RecordingPanel::showTracesIfRoom() {
    tracesCard_->setVisible(!protocol_ || height() >= heightForTracesPx);
}

void RecordingPanel::togglePause() {
    if (recording_ && recording_->snapshot().phase == RecordingPhase::paused) {
        recording_->resume();
    } else {
        pause();
    }
}

void RecordingPanel::redo() {
    if (recording_ && protocol_ && !repetitions_->acceptOffer()) {
        recording_->redo();
    }
}

void RecordingPanel::skip() {
    if (!recording_ || !protocol_) {
        return;
    }
    const auto cue = recording_->snapshot().cue;
    recording_->skip();
    if (cue && (cue->kind == CueKind::getReady || cue->kind == CueKind::hold)) {
        repetitions_->addSkipped(*cue);
    }
}

void RecordingPanel::toggleFullScreen() {
    if (!recording_ || !protocol_) {
        return;
    }
    if (fullScreenView_ == nullptr) {
        fullScreenView_ = new SubjectView(this);
        fullScreenView_->setObjectName("fullScreenView");
        fullScreenView_->setWindowFlag(Qt::Window);
        fullScreenView_->setWindowTitle(tr("The subject's view"));
        addShortcuts(fullScreenView_);
        connect(new QShortcut(Qt::Key_Escape, fullScreenView_), &QShortcut::activated, this,
                &RecordingPanel::toggleFullScreen);
        connect(new QShortcut(Qt::CTRL | Qt::Key_Q, fullScreenView_), &QShortcut::activated, this, [this] {
            toggleFullScreen(); // or it would cover the question
            window()->close();
        });
    }
    if (fullScreenView_->isVisible()) {
        fullScreenView_->hide();
        window()->activateWindow();
        return;
    }
    auto others = QApplication::screens();
    others.removeAll(screen());
    auto* display = others.value(0, screen());
    fullScreenView_->setProtocol(*protocol_, audience_);
    fullScreenView_->setScreen(display);
    fullScreenView_->setGeometry(display->geometry());
    fullScreenView_->showFullScreen();
    (others.isEmpty() ? fullScreenView_ : window())->activateWindow();
}

void RecordingPanel::askToStop() {
    if (!recording_) {
        return;
    }
    if (protocol_ && snapshot_.holdsDone < snapshot_.holdCount) {
        pause();
        if (!confirm(this, tr("Stop before the end?"), tr("The repetitions recorded so far will be saved."),
                     tr("Stop and save"), tr("Go back"))) {
            return;
        }
    }
    stop();
}

void RecordingPanel::tick() {
    if (!recording_) {
        return;
    }
    // The subject's last view may have been the full screen, which the desktop can close too.
    if (!fullScreenShown() && (!isVisible() || window()->isMinimized())) {
        pause();
    }
    const auto cueBefore = cueUnderWay(snapshot_);
    snapshot_ = recording_->snapshot();
    takeBlocks();
    repetitions_->follow(snapshot_, *monitor_);
    if (snapshot_.over()) {
        return finish();
    }
    if (snapshot_.phase == RecordingPhase::complete && repetitions_->settled()) {
        stop();
    }
    if (const auto tone = toneBetween(cueBefore, cueUnderWay(snapshot_)); sound_ && tone) {
        sound_->play(*tone);
    }
    showProgress();
    showTrouble();
    showSubjectViews();
}

void RecordingPanel::takeBlocks() {
    const auto blocks = blocks_->take();
    for (const auto& block : blocks) {
        if (block.gap) {
            traces_->markGap();
            quality_->markGap();
        }
        traces_->append(block.values);
        if (protocol_) {
            monitor_->push(block.first, block.values);
            if (quality_->push(block.values)) {
                pauseForFlatChannels();
            }
        }
    }
    if (traces_->isVisible() && !blocks.empty()) {
        traces_->replot();
    }
}

/// Only as a channel goes flat, so that the user may go on without it. If all do, the recording waits by itself.
void RecordingPanel::pauseForFlatChannels() {
    const bool anyAlive =
        std::ranges::any_of(quality_->verdicts(), [](const auto& own) { return own.verdict != Verdict::flat; });
    for (std::size_t channel = 0; channel < wasAlive_.size(); ++channel) {
        const Verdict verdict = quality_->verdicts()[channel].verdict;
        if (verdict != Verdict::flat) {
            goneFlat_.erase(channel);
        } else if (wasAlive_[channel] && anyAlive) {
            goneFlat_.insert(channel);
            pause();
        }
        wasAlive_[channel] = verdict != Verdict::flat && verdict != Verdict::checking;
    }
}

void RecordingPanel::finish() {
    timer_.stop();
    blocks_.reset();
    recording_.reset();
    if (fullScreenView_ != nullptr) {
        fullScreenView_->hide();
    }
    emit ended(snapshot_, repetitions_->doubtfulCount());
}

void RecordingPanel::showProgress() {
    const auto phase = snapshot_.phase;
    const auto left = toQt(durationText(snapshot_.remainingS.value_or(0)));
    const auto recorded = toQt(durationText(snapshot_.recordedS));
    time_->setText(phase == RecordingPhase::saving ? tr("Saving…")
                   : protocol_
                       ? tr("%1 of %2 done, %3 left").arg(snapshot_.holdsDone).arg(snapshot_.holdCount).arg(left)
                   : snapshot_.remainingS ? tr("%1 recorded, %2 left").arg(recorded, left)
                                          : tr("%1 recorded").arg(recorded));
    progress_->setVisible(protocol_ || snapshot_.remainingS);
    progress_->setMaximum(
        std::max(1, protocol_ ? snapshot_.holdCount : qRound(snapshot_.recordedS + snapshot_.remainingS.value_or(0))));
    progress_->setValue(protocol_ ? snapshot_.holdsDone : qRound(snapshot_.recordedS));

    const bool paused = phase == RecordingPhase::paused;
    const bool atEnd = !protocol_ || phase == RecordingPhase::complete;
    const auto relabel = [](QPushButton* button, const QString& text, bool primary) {
        if (button->text() != text) {
            button->setText(text);
            setButtonRole(button, primary ? ButtonRole::primary : ButtonRole::normal);
        }
    };
    relabel(pause_, paused ? tr("Continue (Space)") : tr("Pause (Space)"), paused);
    relabel(stop_, atEnd ? tr("Finish and save") : tr("Stop"), !protocol_);
    fullScreen_->setText(fullScreenShown()                    ? tr("Close full screen (F)")
                         : QApplication::screens().size() > 1 ? tr("Second display (F)")
                                                              : tr("Full screen (F)"));
    pause_->setEnabled(!atEnd && phase != RecordingPhase::saving);
    skip_->setEnabled(phase == RecordingPhase::cueing || paused);
    stop_->setEnabled(phase != RecordingPhase::saving);
}

void RecordingPanel::showTrouble() {
    const auto say = [](StatusLabel* label, Status status, const QString& text) {
        if (label->text() != text) {
            label->setStatus(status, text);
        }
        label->setVisible(!text.isEmpty());
    };
    const auto& device = sitting_.deviceStatus();
    const bool failing = device.state != DeviceState::streaming && snapshot_.phase != RecordingPhase::saving;
    QStringList lines;
    if (failing || snapshot_.phase == RecordingPhase::interrupted) {
        const auto reason = toQt(device.message.empty() ? snapshot_.message : device.message);
        lines << (reason.isEmpty() ? toQt(stateName(device.state)) : reason);
    }
    for (const std::size_t channel : goneFlat_) {
        if (!failing && sitting_.stream()) {
            lines << tr("Electrode %1 has gone flat. Check it and its cable, then continue.")
                         .arg(toQt(sitting_.stream()->channels.at(channel).name));
        }
    }
    const auto status = lines.isEmpty() ? Status::warning : Status::bad;
    if (!snapshot_.rateWarning.empty()) {
        lines << toQt(snapshot_.rateWarning);
    }
    if (!snapshot_.diskWarning.empty()) {
        lines << toQt(snapshot_.diskWarning);
    }
    say(trouble_, status, lines.join('\n'));
    say(gaps_, snapshot_.gapCount == 0 ? Status::good : Status::warning,
        snapshot_.gapCount > 0 ? tr("Gaps in the signal: %1").arg(snapshot_.gapCount)
        : lines.isEmpty()      ? tr("No gaps")
                               : QString());
}

void RecordingPanel::showSubjectViews() {
    const auto effort = snapshot_.cue ? monitor_->effort(*snapshot_.cue) : EffortReading();
    const bool full = fullScreenShown();
    const bool covered = full && fullScreenView_->screen() == screen();
    if (view_->isVisible() && !covered) {
        view_->showState(snapshot_, effort);
    }
    if (full) {
        fullScreenView_->showState(snapshot_, effort);
        const auto offer = repetitions_->offerText();
        fullScreenView_->setNotice(!covered                      ? QString()
                                   : !trouble_->text().isEmpty() ? trouble_->text()
                                   : !offer.isEmpty()
                                       ? tr("%1 Press R to redo it, or Esc to go back.").arg(offer)
                                       : tr("Space: pause     R: redo     S: skip     Esc: leave full screen"));
    }
}

} // namespace flexor
