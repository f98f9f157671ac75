#include "devices/host/conductor.h"
#include "tests/devices/connection.h"
#include "tests/support/catch.h"

#include <rapidcheck.h>

using namespace flexor;
using namespace flexor::test;

namespace {

using Spans = std::vector<Span>;

/// At 100 Hz, trial n is announced at 200 n, held from 50 samples later for 100, and followed by 50 of relaxing.
Conductor conductorAt(SampleIndex position, double delayMs = 0) {
    Conductor conductor(cuesOf(shortProtocol()), 100, delayMs);
    conductor.advance(position, true);
    return conductor;
}

Spans spansAtEnd(Conductor& conductor) {
    conductor.advance(1'000'000'000, true);
    return conductor.spansWithUnfinished();
}

RecordingSnapshot described(const Conductor& conductor) {
    RecordingSnapshot snapshot;
    conductor.describe(snapshot);
    return snapshot;
}

} // namespace

TEST_CASE("Each hold becomes a label, later by the device's delay") {
    auto conductor = conductorAt(0, 700);
    CHECK(conductor.advance(10'000, true) == 820);
    CHECK(conductor.complete());
    CHECK(spansAtEnd(conductor) ==
          Spans{{120, 220, "HO", 1}, {320, 420, "HC", 1}, {520, 620, "HO", 2}, {720, 820, "HC", 2}});
}

TEST_CASE("Cues do not drift at a rate that is no whole number") {
    Protocol protocol = shortProtocol();
    protocol.repetitions = 50;
    Conductor conductor(cuesOf(protocol), 26 / 0.0135, 0);
    CHECK(spansAtEnd(conductor).back().end == 384'222); // 199.5 s
}

TEST_CASE("The snapshot tells the cue, its countdown and what comes next") {
    const auto snapshot = described(conductorAt(275));
    CHECK((snapshot.cue->kind == CueKind::hold && snapshot.cue->gesture == "HC"));
    CHECK(snapshot.countdownS == 0.75);
    CHECK((snapshot.next->gesture == "HO" && snapshot.next->repetition == 2));
    CHECK((snapshot.trialsDone == 1 && snapshot.trialCount == 4));
    CHECK(snapshot.remainingS == 5.25);
}

TEST_CASE("A pause repeats a hold that it cuts short, but only prolongs relaxing") {
    const auto [at, expected] = GENERATE(table<int, Span>({{100, {1150, 1250, "HO", 1}}, {160, {50, 150, "HO", 1}}}));
    auto conductor = conductorAt(at);
    conductor.setRunning(false);
    conductor.advance(1000, true);
    conductor.setRunning(true);
    const auto spans = spansAtEnd(conductor);
    CHECK(spans.at(0) == expected);
    CHECK(spans.at(1).start == (at == 100 ? 1350 : 1250));
}

TEST_CASE("A gap repeats a hold whose delayed samples it falls in, and no other") {
    auto spoiled = conductorAt(155, 100);
    spoiled.noteGap();
    CHECK(spansAtEnd(spoiled).at(0) == Span{215, 315, "HO", 1});
    auto safe = conductorAt(160, 100);
    safe.noteGap();
    CHECK(spansAtEnd(safe).at(1) == Span{260, 360, "HC", 1});
}

TEST_CASE("A link that keeps losing samples cannot keep a protocol from ending") {
    auto conductor = conductorAt(0);
    for (int gap = 0; gap < 100; ++gap) {
        conductor.advance(70, true);
        conductor.noteGap();
    }
    CHECK(conductor.complete());
    CHECK(conductor.spans()->size() == 4);
}

TEST_CASE("Redoing an earlier repetition excludes it and waits for the present one") {
    auto conductor = conductorAt(300);
    conductor.redo(0);
    conductor.redo(0);
    conductor.redo(3);
    conductor.redo(99);
    CHECK(spansAtEnd(conductor) == Spans{{50, 150, "HO", 1, true},
                                         {250, 350, "HC", 1},
                                         {450, 550, "HO", 1},
                                         {650, 750, "HO", 2},
                                         {850, 950, "HC", 2}});
    conductor.redoLast();
    CHECK(spansAtEnd(conductor).back() == Span{1050, 1150, "HC", 2});
}

TEST_CASE("Redo means the hold under way, or else the last one") {
    auto holding = conductorAt(300);
    holding.redoLast();
    CHECK(spansAtEnd(holding).at(1) == Span{350, 450, "HC", 1});
    auto announced = conductorAt(210);
    announced.redoLast();
    CHECK(spansAtEnd(announced).at(1) == Span{260, 360, "HO", 1});
}

TEST_CASE("Skip leaves out a repetition, or ends a wait") {
    auto conductor = conductorAt(100);
    conductor.skip();
    conductor.advance(160, true);
    conductor.skip();
    CHECK(spansAtEnd(conductor) == Spans{{150, 250, "HC", 1}, {310, 410, "HO", 2}, {510, 610, "HC", 2}});
}

TEST_CASE("Whatever happens, each repetition is labelled once, whole and in order") {
    CHECK(rc::check([](const std::vector<std::uint8_t>& events, std::uint8_t delay, bool hurried) {
        Protocol protocol = shortProtocol();
        protocol.breakEvery = 2;
        protocol.breakS = 1;
        protocol.readyS = protocol.relaxS = hurried ? 0 : 0.5;
        Conductor conductor(cuesOf(protocol), 100, delay * 5);
        for (const int event : events) {
            conductor.advance(event / 2, false);
            switch (event % 6) {
            case 0:
                conductor.noteGap();
                break;
            case 1:
                conductor.redo(event / 6 % 4);
                break;
            case 2:
                conductor.redoLast();
                break;
            default:
                conductor.setRunning(event % 6 != 3);
            }
        }
        conductor.setRunning(true);
        std::map<std::pair<std::string, int>, int> kept;
        SampleIndex end = 0;
        for (const auto& span : spansAtEnd(conductor)) {
            RC_ASSERT(span.start >= end && span.end - span.start == 100);
            end = span.end;
            kept[{span.gesture, span.repetition}] += span.excluded ? 0 : 1;
        }
        RC_ASSERT(conductor.complete() && kept.size() == 4U);
        RC_ASSERT(std::ranges::all_of(kept, [](const auto& entry) { return entry.second == 1; }));
    }));
}
