#include "devices/live/live_classifier.h"

#include "core/base/message.h"
#include "core/sitting/game_setup.h"
#include "devices/host/subject_cue.h"

#include <utility>

namespace flexor {
namespace {

/// If classifying falls further behind, the samples are dropped as a gap.
constexpr double longestBacklogS = 0.5;

} // namespace

LiveClassifier::LiveClassifier(std::shared_ptr<Acquisition> acquisition, const Model& model,
                               const RecordingInfo& stream, CommandWatcher watcher)
    : acquisition_(std::move(acquisition)), rateHz_(stream.rateHz), simulated_(stream.simulated),
      twoSites_(model.classifier->pipeline.isTwoSite()), controller_(model), watcher_(std::move(watcher)) {
    requireFit(*model.classifier, Message("The connected device"), stream.channels, stream.rateHz);
    // A source that can wait is held to one block at a time, so that a virtual subject hears its cues in time.
    const auto info = acquisition_->info();
    queue_ = acquisition_->subscribe(Delivery::complete, info && info->canWait ? 0 : longestBacklogS);
    thread_ = std::jthread([this](const std::stop_token& stop) { work(stop); });
}

LiveClassifier::~LiveClassifier() {
    thread_.request_stop();
    queue_->close();
    endTest();
}

LiveState LiveClassifier::state() const {
    const std::scoped_lock lock(mutex_);
    LiveState state = state_;
    if (run_) {
        state.test = run_->view();
    }
    return state;
}

void LiveClassifier::setSettings(const ControlSettings& settings) {
    const std::scoped_lock lock(mutex_);
    newSettings_ = settings;
}

void LiveClassifier::startTest(OutcomeRun run, std::vector<Gesture> gestures) {
    const std::scoped_lock lock(mutex_);
    run_ = std::move(run);
    gestures_ = std::move(gestures);
    virtualSubject_ = {};
    intent_.reset();
}

std::optional<OutcomeResult> LiveClassifier::endTest() {
    const std::scoped_lock lock(mutex_);
    if (!run_) {
        return std::nullopt;
    }
    steerSubject(VirtualSubject::relaxed, 0);
    return std::exchange(run_, std::nullopt)->result();
}

void LiveClassifier::work(const std::stop_token& stop) {
    std::string failure;
    try {
        while (!stop.stop_requested() && !queue_->finished()) {
            for (const Block& block : queue_->take(std::chrono::milliseconds(100))) {
                if (!stop.stop_requested()) {
                    classify(block);
                }
            }
        }
    } catch (const std::exception& error) {
        failure = error.what();
    }
    queue_->close();
    const std::scoped_lock lock(mutex_);
    state_.ended = true;
    state_.failure = failure;
    state_.command = LiveState{}.command;
}

void LiveClassifier::classify(const Block& block) {
    {
        const std::scoped_lock lock(mutex_);
        if (const auto settings = std::exchange(newSettings_, std::nullopt)) {
            controller_.setSettings(*settings);
        }
        if (block.gap || block.first != expected_) {
            controller_.restart(block.first);
            state_.command = LiveState{}.command;
            if (watcher_ && expected_) {
                watcher_(state_.command, block.first, std::chrono::steady_clock::now());
            }
            if (run_) {
                run_->interrupt();
            }
        }
    }
    expected_ = block.end();
    controller_.push(block.values, [&](const ControlStep& step) {
        if (watcher_) {
            const std::chrono::duration<double> beforeEnd(static_cast<double>(block.end() - step.end) / rateHz_);
            watcher_(step.command, step.end,
                     block.due - std::chrono::duration_cast<std::chrono::nanoseconds>(beforeEnd));
        }
        take(step);
    });
}

void LiveClassifier::take(const ControlStep& step) {
    const std::scoped_lock lock(mutex_);
    ++state_.steps;
    state_.end = step.end;
    state_.command = step.command;
    state_.scores.assign(step.scores.begin(), step.scores.end());
    state_.levels.assign(step.levels.begin(), step.levels.end());
    state_.features.assign(step.features.begin(), step.features.end());
    if (run_) {
        run_->feed({step.end, runtime::movementOf(step.command), step.command.speed, mayBeTense(step.command.status)});
        const double nowS = static_cast<double>(step.end) / rateHz_;
        steerSubject(twoSites_ ? virtualSubject_.intentAtSites(*run_, nowS, step.command.mode)
                               : virtualSubject_.intent(*run_, nowS),
                     step.end);
    }
}

void LiveClassifier::steerSubject(int intent, SampleIndex fromSample) {
    const std::pair wish(intent, virtualSubject_.effort());
    if (simulated_ && std::exchange(intent_, wish) != wish) {
        plugin::Cue cue = intent == VirtualSubject::relaxed ? plugin::Cue{}
                          : intent == VirtualSubject::coContracting
                              ? coContractionCue(gestures_.back())
                              : subjectCue(gestures_[static_cast<std::size_t>(intent)], wish.second);
        cue.fromSample = fromSample;
        acquisition_->cue(std::move(cue));
    }
}

} // namespace flexor
