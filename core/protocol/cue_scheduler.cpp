#include "core/protocol/cue_scheduler.h"

#include "core/base/ranges.h"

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

CueScheduler::CueScheduler(std::vector<Cue> cues, double rateHz, double delayMs)
    : cues_(std::move(cues)), rateHz_(rateHz), delaySamples_(std::llround(delayMs / 1000 * rateHz)) {
    for (const auto& cue : cues_) {
        upcoming_.push_back({cue, 0, 0});
    }
    retime();
}

// Rounds the running total and not each cue, so that a long protocol does not drift. A step that has begun stays.
void CueScheduler::retime() {
    auto step = upcoming_.begin();
    SampleIndex origin = position_;
    if (step != upcoming_.end() && step->start < position_ && step->end > position_) {
        origin = (step++)->end;
    }
    double elapsedS = 0;
    for (SampleIndex start = origin; step != upcoming_.end(); start = (step++)->end) {
        elapsedS += step->cue.durationS;
        step->start = start;
        step->end = std::max<SampleIndex>(start + 1, origin + std::llround(elapsedS * rateHz_));
    }
    holdsChanged_ = true;
}

SampleIndex CueScheduler::end() const {
    SampleIndex last = awaited_.empty() ? position_ : awaited_.back().end + delaySamples_;
    for (auto step = upcoming_.rbegin(); step != upcoming_.rend(); ++step) {
        if (step->cue.kind == CueKind::hold) {
            return std::max(step->end + delaySamples_, last);
        }
        last = std::max(last, step->end);
    }
    return last;
}

SampleIndex CueScheduler::advance(SampleIndex samples, bool stopAtEnd) {
    if (!running_) {
        for (auto& step : upcoming_) {
            step.start += samples;
            step.end += samples;
        }
    } else if (stopAtEnd) {
        samples = std::min(samples, end() - position_);
    }
    moveTo(position_ + samples);
    return samples;
}

void CueScheduler::moveTo(SampleIndex position) {
    position_ = position;
    for (; running_ && !upcoming_.empty(); upcoming_.pop_front()) {
        const Step& step = upcoming_.front();
        if (step.cue.kind == CueKind::hold) {
            lastHeld_ = step.cue.holdIndex;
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
        spans->push_back({awaited_.front().cue.holdIndex, spanOf(awaited_.front())});
        spans_ = std::move(spans);
    }
}

Span CueScheduler::spanOf(const Step& hold) const {
    return {hold.start + delaySamples_, hold.end + delaySamples_, hold.cue.gesture, hold.cue.repetition, false,
            hold.cue.condition};
}

std::vector<Span> CueScheduler::spansWithUnfinished() const {
    auto spans = mapped(*spans_, &RecordedSpan::span);
    for (const auto& hold : awaited_) {
        spans.push_back(spanOf(hold));
    }
    if (running_ && !upcoming_.empty() && upcoming_.front().cue.kind == CueKind::hold) {
        spans.push_back(spanOf(upcoming_.front()));
    }
    return spans;
}

void CueScheduler::forget(int holdIndex) {
    const auto belongs = [&](const Step& step) { return step.cue.holdIndex == holdIndex; };
    std::erase_if(upcoming_, belongs);
    std::erase_if(awaited_, belongs);
}

void CueScheduler::schedule(int holdIndex, std::size_t place) {
    std::vector<Step> steps;
    for (const auto& cue : cues_) {
        if (cue.holdIndex == holdIndex && cue.kind != CueKind::longBreak) {
            steps.push_back({cue, 0, 0});
        }
    }
    if (steps.front().cue.kind != CueKind::getReady) {
        Step announcement = steps.front();
        announcement.cue.kind = CueKind::getReady;
        announcement.cue.durationS = shortestAnnouncementS;
        steps.insert(steps.begin(), announcement);
    }
    upcoming_.insert(upcoming_.begin() + static_cast<std::ptrdiff_t>(place), steps.begin(), steps.end());
}

void CueScheduler::repeatCurrentHold() {
    if (!upcoming_.empty() && !isWait(upcoming_.front().cue)) {
        const int holdIndex = upcoming_.front().cue.holdIndex;
        forget(holdIndex);
        schedule(holdIndex, 0);
    }
}

void CueScheduler::setRunning(bool running) {
    if (std::exchange(running_, running) == running) {
        return;
    }
    if (!running) {
        repeatCurrentHold();
    }
    retime();
}

void CueScheduler::noteGap() {
    const auto spoils = [&](const Step& step) { return ++gapsInHold_[step.cue.holdIndex] <= mostRepeatsForGaps; };
    std::vector<int> spoiled;
    for (const auto& step : awaited_) {
        if (spoils(step)) {
            spoiled.push_back(step.cue.holdIndex);
        }
    }
    if (running_ && !upcoming_.empty() && !isWait(upcoming_.front().cue) &&
        (!spoiled.empty() || spoils(upcoming_.front()))) {
        repeatCurrentHold();
    }
    for (auto holdIndex = spoiled.rbegin(); holdIndex != spoiled.rend(); ++holdIndex) {
        forget(*holdIndex);
        schedule(*holdIndex, 0);
    }
    retime();
}

void CueScheduler::redo(int holdIndex) {
    const auto isItsHold = [&](const Cue& cue) { return cue.holdIndex == holdIndex && cue.kind == CueKind::hold; };
    if (std::ranges::none_of(cues_, isItsHold)) {
        return;
    }
    if (std::ranges::any_of(upcoming_, isItsHold, &Step::cue)) {
        if (upcoming_.front().cue.holdIndex == holdIndex) {
            repeatCurrentHold();
            retime();
        }
        return;
    }
    std::erase_if(awaited_, [&](const Step& step) { return step.cue.holdIndex == holdIndex; });
    auto spans = std::make_shared<std::vector<RecordedSpan>>(*spans_);
    for (auto& recorded : *spans) {
        recorded.span.excluded |= recorded.holdIndex == holdIndex;
    }
    spans_ = std::move(spans);

    // After the hold and the relaxing that are under way, but before a long break or the next repetition.
    std::size_t place = 0;
    for (const CueKind kind : {CueKind::hold, CueKind::relax}) {
        if (place < upcoming_.size() && upcoming_[place].cue.kind == kind) {
            ++place;
        }
    }
    schedule(holdIndex, place);
    retime();
}

void CueScheduler::redoLast() {
    if (lastHeld_) {
        redo(*lastHeld_);
    }
}

void CueScheduler::skip() {
    if (upcoming_.empty()) {
        return;
    }
    if (isWait(upcoming_.front().cue)) {
        upcoming_.pop_front();
    } else {
        forget(upcoming_.front().cue.holdIndex);
    }
    if (!upcoming_.empty() && upcoming_.front().cue.kind == CueKind::hold) {
        repeatCurrentHold();
    }
    retime();
}

void CueScheduler::skipFinalWait() {
    if (awaited_.empty() && std::ranges::all_of(upcoming_, isWait, &Step::cue)) {
        upcoming_.clear();
    }
}

void CueScheduler::describe(CueProgress& progress) const {
    progress.holdCount = cues_.empty() ? 0 : cues_.back().holdIndex + 1;
    progress.holdsDone = progress.holdCount - static_cast<int>(awaited_.size());
    progress.remainingS = static_cast<double>(end() - position_) / rateHz_;
    if (upcoming_.empty()) {
        return;
    }
    progress.cue = upcoming_.front().cue;
    progress.countdownS = static_cast<double>(upcoming_.front().end - position_) / rateHz_;
    for (const auto& step : upcoming_) {
        if (step.cue.kind == CueKind::hold) {
            --progress.holdsDone;
            const bool follows = step.cue.holdIndex != progress.cue->holdIndex || progress.cue->kind == CueKind::relax;
            if (follows && !progress.next) {
                progress.next = step.cue;
            }
        }
    }
}

std::optional<std::vector<CueScheduler::Step>> CueScheduler::takeChangedHolds() {
    if (!std::exchange(holdsChanged_, false)) {
        return std::nullopt;
    }
    std::vector<Step> holds;
    for (const auto& step : upcoming_) {
        if (running_ && step.cue.kind == CueKind::hold) {
            holds.push_back(step);
        }
    }
    return holds;
}

} // namespace flexor
