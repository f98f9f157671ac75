#include "devices/host/conductor.h"

#include <cmath>
#include <utility>

namespace flexor {
namespace {

/// A repeat comes as a surprise, so it is announced even by a protocol that announces nothing.
constexpr double shortestAnnouncementS = 1;

/// On a link that keeps losing samples the protocol must still end. No training window spans a gap in any case.
constexpr int mostRepeatsForGaps = 3;

bool isWait(const Cue& cue) {
    return cue.kind == CueKind::relax || cue.kind == CueKind::longBreak;
}

} // namespace

Conductor::Conductor(std::vector<Cue> cues, double rateHz, double delayMs)
    : cues_(std::move(cues)), rateHz_(rateHz), delaySamples_(std::llround(delayMs / 1000 * rateHz)) {
    for (const auto& cue : cues_) {
        plan_.push_back({cue, 0, 0});
    }
    replan();
}

// Rounds the running total and not each cue, so that a long protocol does not drift. A step that has begun stays.
void Conductor::replan() {
    auto step = plan_.begin();
    SampleIndex origin = position_;
    if (step != plan_.end() && step->start < position_ && step->end > position_) {
        origin = (step++)->end;
    }
    double elapsedS = 0;
    for (SampleIndex start = origin; step != plan_.end(); start = (step++)->end) {
        elapsedS += step->cue.durationS;
        step->start = start;
        step->end = std::max<SampleIndex>(start + 1, origin + std::llround(elapsedS * rateHz_));
    }
    holdsChanged_ = true;
}

SampleIndex Conductor::end() const {
    SampleIndex last = awaited_.empty() ? position_ : awaited_.back().end + delaySamples_;
    for (auto step = plan_.rbegin(); step != plan_.rend(); ++step) {
        if (step->cue.kind == CueKind::hold) {
            return std::max(step->end + delaySamples_, last);
        }
        last = std::max(last, step->end);
    }
    return last;
}

SampleIndex Conductor::advance(SampleIndex samples, bool stopAtEnd) {
    if (!running_) {
        for (auto& step : plan_) {
            step.start += samples;
            step.end += samples;
        }
    } else if (stopAtEnd) {
        samples = std::min(samples, end() - position_);
    }
    moveTo(position_ + samples);
    return samples;
}

void Conductor::moveTo(SampleIndex position) {
    position_ = position;
    for (; running_ && !plan_.empty(); plan_.pop_front()) {
        const Step& step = plan_.front();
        if (step.cue.kind == CueKind::hold) {
            lastHeld_ = step.cue.trial;
        }
        if (step.end > position_) {
            break;
        }
        if (step.cue.kind == CueKind::hold) {
            awaited_.push_back(step);
        }
    }
    for (; !awaited_.empty() && awaited_.front().end + delaySamples_ <= position_; awaited_.pop_front()) {
        auto spans = std::make_shared<std::vector<RecordedSpan>>(*spans_);
        spans->push_back({awaited_.front().cue.trial, spanOf(awaited_.front())});
        spans_ = std::move(spans);
    }
}

Span Conductor::spanOf(const Step& hold) const {
    return {hold.start + delaySamples_, hold.end + delaySamples_, hold.cue.gesture, hold.cue.repetition, false,
            hold.cue.condition};
}

std::vector<Span> Conductor::spansWithUnfinished() const {
    std::vector<Span> spans;
    for (const auto& recorded : *spans_) {
        spans.push_back(recorded.span);
    }
    for (const auto& hold : awaited_) {
        spans.push_back(spanOf(hold));
    }
    if (running_ && !plan_.empty() && plan_.front().cue.kind == CueKind::hold) {
        spans.push_back(spanOf(plan_.front()));
    }
    return spans;
}

void Conductor::forget(int trial) {
    const auto ofTrial = [&](const Step& step) { return step.cue.trial == trial; };
    std::erase_if(plan_, ofTrial);
    std::erase_if(awaited_, ofTrial);
}

void Conductor::schedule(int trial, std::size_t place) {
    std::vector<Step> steps;
    for (const auto& cue : cues_) {
        if (cue.trial == trial && cue.kind != CueKind::longBreak) {
            steps.push_back({cue, 0, 0});
        }
    }
    if (steps.front().cue.kind != CueKind::getReady) {
        Step announcement = steps.front();
        announcement.cue.kind = CueKind::getReady;
        announcement.cue.durationS = shortestAnnouncementS;
        steps.insert(steps.begin(), announcement);
    }
    plan_.insert(plan_.begin() + static_cast<std::ptrdiff_t>(place), steps.begin(), steps.end());
}

void Conductor::repeatTrialInFront() {
    if (!plan_.empty() && !isWait(plan_.front().cue)) {
        const int trial = plan_.front().cue.trial;
        forget(trial);
        schedule(trial, 0);
    }
}

void Conductor::setRunning(bool running) {
    if (std::exchange(running_, running) == running) {
        return;
    }
    if (!running) {
        repeatTrialInFront();
    }
    replan();
}

void Conductor::noteGap() {
    const auto spoils = [&](const Step& step) { return ++gapsInTrial_[step.cue.trial] <= mostRepeatsForGaps; };
    std::vector<int> spoiled;
    for (const auto& step : awaited_) {
        if (spoils(step)) {
            spoiled.push_back(step.cue.trial);
        }
    }
    if (running_ && !plan_.empty() && !isWait(plan_.front().cue) && (!spoiled.empty() || spoils(plan_.front()))) {
        repeatTrialInFront();
    }
    for (auto trial = spoiled.rbegin(); trial != spoiled.rend(); ++trial) {
        forget(*trial);
        schedule(*trial, 0);
    }
    replan();
}

void Conductor::redo(int trial) {
    const auto isItsHold = [&](const Cue& cue) { return cue.trial == trial && cue.kind == CueKind::hold; };
    if (std::ranges::none_of(cues_, isItsHold)) {
        return;
    }
    if (std::ranges::any_of(plan_, isItsHold, &Step::cue)) {
        if (plan_.front().cue.trial == trial) {
            repeatTrialInFront();
            replan();
        }
        return;
    }
    std::erase_if(awaited_, [&](const Step& step) { return step.cue.trial == trial; });
    auto spans = std::make_shared<std::vector<RecordedSpan>>(*spans_);
    for (auto& recorded : *spans) {
        recorded.span.excluded |= recorded.trial == trial;
    }
    spans_ = std::move(spans);

    // After the hold and the relaxing that are under way, but before a long break or the next trial.
    std::size_t place = 0;
    for (const CueKind kind : {CueKind::hold, CueKind::relax}) {
        if (place < plan_.size() && plan_[place].cue.kind == kind) {
            ++place;
        }
    }
    schedule(trial, place);
    replan();
}

void Conductor::redoLast() {
    if (lastHeld_) {
        redo(*lastHeld_);
    }
}

void Conductor::skip() {
    if (plan_.empty()) {
        return;
    }
    if (isWait(plan_.front().cue)) {
        plan_.pop_front();
    } else {
        forget(plan_.front().cue.trial);
    }
    if (!plan_.empty() && plan_.front().cue.kind == CueKind::hold) {
        repeatTrialInFront();
    }
    replan();
}

void Conductor::skipFinalWait() {
    if (awaited_.empty() && std::ranges::all_of(plan_, isWait, &Step::cue)) {
        plan_.clear();
    }
}

void Conductor::describe(RecordingSnapshot& snapshot) const {
    snapshot.trialCount = cues_.empty() ? 0 : cues_.back().trial + 1;
    snapshot.trialsDone = snapshot.trialCount - static_cast<int>(awaited_.size());
    snapshot.remainingS = static_cast<double>(end() - position_) / rateHz_;
    if (plan_.empty()) {
        return;
    }
    snapshot.cue = plan_.front().cue;
    snapshot.countdownS = static_cast<double>(plan_.front().end - position_) / rateHz_;
    for (const auto& step : plan_) {
        if (step.cue.kind == CueKind::hold) {
            --snapshot.trialsDone;
            const bool follows = step.cue.trial != snapshot.cue->trial || snapshot.cue->kind == CueKind::relax;
            if (follows && !snapshot.next) {
                snapshot.next = step.cue;
            }
        }
    }
}

std::optional<std::vector<Conductor::Step>> Conductor::takeChangedHolds() {
    if (!std::exchange(holdsChanged_, false)) {
        return std::nullopt;
    }
    std::vector<Step> holds;
    for (const auto& step : plan_) {
        if (running_ && step.cue.kind == CueKind::hold) {
            holds.push_back(step);
        }
    }
    return holds;
}

} // namespace flexor
