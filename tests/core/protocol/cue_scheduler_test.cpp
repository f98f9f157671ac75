#include "core/protocol/cue_scheduler.h"
#include "tests/support/catch.h"
#include "tests/support/synthetic.h"

#include <rapidcheck.h>

using namespace flexor;
using namespace flexor::test;

namespace {

using Spans = std::vector<Span>;

/// At 100 Hz, repetition n is announced at 200 n, held from 50 samples later for 100, and followed by 50 of relaxing.
CueScheduler schedulerAt(SampleIndex position, double delayMs = 0) {
    CueScheduler scheduler(cuesOf(shortProtocol()), 100, delayMs);
    scheduler.advance(position, true);
    return scheduler;
}

Spans spansAtEnd(CueScheduler& scheduler) {
    scheduler.advance(1'000'000'000, true);
    return scheduler.spansWithUnfinished();
}

CueProgress described(const CueScheduler& scheduler) {
    CueProgress progress;
    scheduler.describe(progress);
    return progress;
}

} // namespace

TEST_CASE("Each hold becomes a label, later by the device's delay") {
    auto scheduler = schedulerAt(0, 700);
    CHECK(scheduler.advance(10'000, true) == 820);
    CHECK(scheduler.complete());
    CHECK(spansAtEnd(scheduler) ==
          Spans{{120, 220, "HO", 1}, {320, 420, "HC", 1}, {520, 620, "HO", 2}, {720, 820, "HC", 2}});
}

TEST_CASE("Cues do not drift at a rate that is no whole number") {
    Protocol protocol = shortProtocol();
    protocol.repetitions = 50;
    CueScheduler scheduler(cuesOf(protocol), 26 / 0.0135, 0);
    CHECK(spansAtEnd(scheduler).back().end == 384'222); // 199.5 s
}

TEST_CASE("The snapshot tells the cue, its countdown and what comes next") {
    const auto progress = described(schedulerAt(275));
    CHECK((progress.cue->kind == CueKind::hold && progress.cue->gesture == "HC"));
    CHECK(progress.countdownS == 0.75);
    CHECK((progress.next->gesture == "HO" && progress.next->repetition == 2));
    CHECK((progress.holdsDone == 1 && progress.holdCount == 4));
    CHECK(progress.remainingS == 5.25);
}

TEST_CASE("A pause repeats a hold that it cuts short, but only prolongs relaxing") {
    const auto [at, expected] = GENERATE(table<int, Span>({{100, {1150, 1250, "HO", 1}}, {160, {50, 150, "HO", 1}}}));
    auto scheduler = schedulerAt(at);
    scheduler.setRunning(false);
    scheduler.advance(1000, true);
    scheduler.setRunning(true);
    const auto spans = spansAtEnd(scheduler);
    CHECK(spans.at(0) == expected);
    CHECK(spans.at(1).start == (at == 100 ? 1350 : 1250));
}

TEST_CASE("A gap repeats a hold whose delayed samples it falls in, and no other") {
    auto spoiled = schedulerAt(155, 100);
    spoiled.noteGap();
    CHECK(spansAtEnd(spoiled).at(0) == Span{215, 315, "HO", 1});
    auto safe = schedulerAt(160, 100);
    safe.noteGap();
    CHECK(spansAtEnd(safe).at(1) == Span{260, 360, "HC", 1});
}

TEST_CASE("A link that keeps losing samples cannot keep a protocol from ending") {
    auto scheduler = schedulerAt(0);
    for (int gap = 0; gap < 100; ++gap) {
        scheduler.advance(70, true);
        scheduler.noteGap();
    }
    CHECK(scheduler.complete());
    CHECK(scheduler.spans()->size() == 4);
}

TEST_CASE("Redoing an earlier repetition excludes it and waits for the present one") {
    auto scheduler = schedulerAt(300);
    scheduler.redo(0);
    scheduler.redo(0);
    scheduler.redo(3);
    scheduler.redo(99);
    CHECK(spansAtEnd(scheduler) == Spans{{50, 150, "HO", 1, true},
                                         {250, 350, "HC", 1},
                                         {450, 550, "HO", 1},
                                         {650, 750, "HO", 2},
                                         {850, 950, "HC", 2}});
    scheduler.redoLast();
    CHECK(spansAtEnd(scheduler).back() == Span{1050, 1150, "HC", 2});
}

TEST_CASE("Redo means the hold under way, or else the last one") {
    auto holding = schedulerAt(300);
    holding.redoLast();
    CHECK(spansAtEnd(holding).at(1) == Span{350, 450, "HC", 1});
    auto announced = schedulerAt(210);
    announced.redoLast();
    CHECK(spansAtEnd(announced).at(1) == Span{260, 360, "HO", 1});
}

TEST_CASE("Skip leaves out a repetition, or ends a wait") {
    auto scheduler = schedulerAt(100);
    scheduler.skip();
    scheduler.advance(160, true);
    scheduler.skip();
    CHECK(spansAtEnd(scheduler) == Spans{{150, 250, "HC", 1}, {310, 410, "HO", 2}, {510, 610, "HC", 2}});
}

TEST_CASE("Whatever happens, each repetition is labelled once, whole and in order") {
    CHECK(rc::check([](const std::vector<std::uint8_t>& events, std::uint8_t delay, bool hurried) {
        Protocol protocol = shortProtocol();
        protocol.breakEvery = 2;
        protocol.breakS = 1;
        protocol.readyS = protocol.relaxS = hurried ? 0 : 0.5;
        CueScheduler scheduler(cuesOf(protocol), 100, delay * 5);
        for (const int event : events) {
            scheduler.advance(event / 2, false);
            switch (event % 6) {
            case 0:
                scheduler.noteGap();
                break;
            case 1:
                scheduler.redo(event / 6 % 4);
                break;
            case 2:
                scheduler.redoLast();
                break;
            default:
                scheduler.setRunning(event % 6 != 3);
            }
        }
        scheduler.setRunning(true);
        std::map<std::pair<std::string, int>, int> kept;
        SampleIndex end = 0;
        for (const auto& span : spansAtEnd(scheduler)) {
            RC_ASSERT(span.start >= end && span.end - span.start == 100);
            end = span.end;
            kept[{span.gesture, span.repetition}] += span.excluded ? 0 : 1;
        }
        RC_ASSERT(scheduler.complete() && kept.size() == 4U);
        RC_ASSERT(std::ranges::all_of(kept, [](const auto& entry) { return entry.second == 1; }));
    }));
}
