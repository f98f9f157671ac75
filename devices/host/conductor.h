// Runs a protocol's cues on a clock of samples and turns finished holds into labels. One thread at a time.
#pragma once

#include "devices/host/guided_recording.h"

#include <map>

namespace flexor {

class Conductor {
public:
    struct Step {
        Cue cue{};
        SampleIndex start = 0;
        SampleIndex end = 0;
    };

    Conductor(std::vector<Cue> cues, double rateHz, double delayMs);

    /// Moves on by that many samples, but with `stopAtEnd` no further than the protocol's end. Returns how far.
    SampleIndex advance(SampleIndex samples, bool stopAtEnd);

    /// While the cues stand still, samples pass unlabelled. Stopping them repeats a trial that was under way.
    void setRunning(bool running);

    /// Samples are missing here. Repeats the trials that this spoils, unless gaps have spoiled them again and again.
    void noteGap();

    void redo(int trial);
    void redoLast();
    void skip();

    /// Ends the protocol if every repetition is in, and only the last relaxing is left.
    void skipFinalWait();

    /// Every cue has been given and every label's samples have come.
    bool complete() const { return plan_.empty() && awaited_.empty(); }

    /// Fills in the cue, the countdown, what comes next, and the counts of trials and time.
    void describe(RecordingSnapshot& snapshot) const;

    std::shared_ptr<const std::vector<RecordedSpan>> spans() const { return spans_; }

    /// The labels so far and those of holds that have begun, which is what a recording that is cut off should have.
    std::vector<Span> spansWithUnfinished() const;

    /// The holds still to come or under way, if they are not those that the last call returned.
    std::optional<std::vector<Step>> takeChangedHolds();

private:
    void moveTo(SampleIndex position);
    void replan();
    void forget(int trial);
    void schedule(int trial, std::size_t place);
    void repeatTrialInFront();
    SampleIndex end() const;
    Span spanOf(const Step& hold) const;

    std::vector<Cue> cues_;
    double rateHz_;
    SampleIndex delaySamples_;
    SampleIndex position_ = 0;
    bool running_ = true;
    std::deque<Step> plan_;    ///< the first is under way
    std::deque<Step> awaited_; ///< holds that are over, but whose last samples the device's delay still holds back
    std::optional<int> lastHeld_;
    std::map<int, int> gapsInTrial_;
    bool holdsChanged_ = true;
    std::shared_ptr<const std::vector<RecordedSpan>> spans_ = std::make_shared<std::vector<RecordedSpan>>();
};

} // namespace flexor
