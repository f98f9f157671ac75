// Runs a protocol's cues on a clock of samples and turns finished holds into labels. One thread at a time.
#pragma once

#include "core/protocol/cues.h"
#include "core/recording/recording.h"

#include <deque>
#include <map>

namespace flexor {

struct RecordedSpan {
    int holdIndex = -1; ///< for redo(); -1 for a replay's label
    Span span{};        ///< in the file's samples, corrected for the delay; excluded once it is to be redone
};

struct CueProgress {
    std::optional<Cue> cue{};  ///< what the subject is told now; in a pause, what it will go on with
    double countdownS = 0;     ///< left of that cue
    std::optional<Cue> next{}; ///< the hold of the repetition after that cue's
    int holdsDone = 0;         ///< skipped ones included
    int holdCount = 0;
    std::optional<double> remainingS{}; ///< empty if there is no set end
};

class CueScheduler {
public:
    struct Step {
        Cue cue{};
        SampleIndex start = 0;
        SampleIndex end = 0;
    };

    CueScheduler(std::vector<Cue> cues, double rateHz, double delayMs);

    /// Moves on by that many samples, but with `stopAtEnd` no further than the protocol's end. Returns how far.
    SampleIndex advance(SampleIndex samples, bool stopAtEnd);

    /// While the cues stand still, samples pass unlabelled. Stopping them repeats a repetition that was under way.
    void setRunning(bool running);

    /// Samples are missing here. Repeats the repetitions that this spoils, unless gaps have spoiled them again and
    /// again.
    void noteGap();

    void redo(int holdIndex);
    void redoLast();
    void skip();

    /// Ends the protocol if every repetition is in, and only the last relaxing is left.
    void skipFinalWait();

    /// Every cue has been given and every label's samples have come.
    bool complete() const { return upcoming_.empty() && awaited_.empty(); }

    /// Fills in the cue, the countdown, what comes next, and the counts of repetitions and time.
    void describe(CueProgress& progress) const;

    std::shared_ptr<const std::vector<RecordedSpan>> spans() const { return spans_; }

    /// The labels so far and those of holds that have begun, which is what a recording that is cut off should have.
    std::vector<Span> spansWithUnfinished() const;

    /// The holds still to come or under way, if they are not those that the last call returned.
    std::optional<std::vector<Step>> takeChangedHolds();

private:
    void moveTo(SampleIndex position);
    void retime();
    void forget(int holdIndex);
    void schedule(int holdIndex, std::size_t place);
    void repeatCurrentHold();
    SampleIndex end() const;
    Span spanOf(const Step& hold) const;

    std::vector<Cue> cues_;
    double rateHz_;
    SampleIndex delaySamples_;
    SampleIndex position_ = 0;
    bool running_ = true;
    std::deque<Step> upcoming_; ///< the first is under way
    std::deque<Step> awaited_;  ///< holds that are over, but whose last samples the device's delay still holds back
    std::optional<int> lastHeld_;
    std::map<int, int> gapsInHold_;
    bool holdsChanged_ = true;
    std::shared_ptr<const std::vector<RecordedSpan>> spans_ = std::make_shared<std::vector<RecordedSpan>>();
};

} // namespace flexor
