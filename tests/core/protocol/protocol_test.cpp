#include "core/base/error.h"
#include "core/protocol/cues.h"
#include "core/protocol/own_protocols.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <algorithm>
#include <map>
#include <rapidcheck.h>
#include <set>

using namespace flexor;
using namespace flexor::test;

namespace {

std::vector<Cue> holdsOf(const Protocol& protocol) {
    auto cues = cuesOf(protocol);
    std::erase_if(cues, [](const Cue& cue) { return cue.kind != CueKind::hold; });
    return cues;
}

std::string withFields(const std::string& fields) {
    return R"({"format_version": 1, "id": "p", )" + fields + "}";
}

} // namespace

TEST_CASE("The basic protocol announces, holds and relaxes each gesture in turn, rest included") {
    const auto protocol = loadProtocol("basic");
    CHECK(protocol.gestures == std::vector<std::string>{"rest", "HO", "HC", "FP", "FS"});
    const auto cues = cuesOf(protocol);
    REQUIRE(cues.size() == 5 * 4 * 3);
    CHECK(cues[18] == Cue{CueKind::getReady, 2, 6, "HO", 2, 4});
    CHECK(cues[19] == Cue{CueKind::hold, 3, 6, "HO", 2, 4});
    CHECK(cues[20] == Cue{CueKind::relax, 2, 6, "HO", 2, 4});
}

TEST_CASE("The papers' protocols have the papers' counts and timings") {
    // Zhang: 240 holds of 2 s, 3 s between them, and 5 minutes after every 20.
    CHECK(durationS(cuesOf(loadProtocol("zhang-2014"))) == 240 * (2 + 3) + 11 * 300);
    // Wang: four trials of 8 holds, 5 s between holds and a minute between trials.
    CHECK(durationS(cuesOf(loadProtocol("wang-2014"))) == 32 * (2 + 5) + 3 * 60);
    // Too: 12 motions, 6 times, 5 s on and 3 s off.
    CHECK(durationS(cuesOf(loadProtocol("too-fingers"))) == 12 * 6 * (5 + 3));
    const std::map<std::string, std::size_t> fiveSecondHolds{{"villarejo-a", 6 * 5},
                                                             {"villarejo-b", 5 * 5},
                                                             {"villarejo-c", 7 * 5},
                                                             {"villarejo-d", 10 * 5},
                                                             {"goen-forearm", 10 * 2}};
    for (const auto& [id, count] : fiveSecondHolds) {
        const auto holds = holdsOf(loadProtocol(id));
        CHECK(holds.size() == count);
        CHECK(holds.front().durationS == 5);
    }
    CHECK(durationS(cuesOf(loadProtocol("calibration"))) < 120);
}

TEST_CASE("Conditions follow each other after a break, and repetitions count on across them") {
    const auto cues = cuesOf(loadProtocol("rising-effort"));
    CHECK(std::ranges::count(cues, CueKind::longBreak, &Cue::kind) == 2);
    CHECK(*std::ranges::find(cues, CueKind::longBreak, &Cue::kind) ==
          Cue{CueKind::longBreak, 20, 10, "rest", 3, 6, "medium", 0});
    CHECK(cues[cues.size() - 2] == Cue{CueKind::hold, 3, 29, "FS", 6, 6, "strong", 0.75});
}

TEST_CASE("A random order holds every gesture once in each round, and depends on the seed alone") {
    auto protocol = loadProtocol("fingers");
    protocol.order = GestureOrder::random;
    std::set<std::string> openers;
    for (protocol.seed = 0; protocol.seed < 60; ++protocol.seed) {
        const auto holds = holdsOf(protocol);
        REQUIRE(holds == holdsOf(protocol));
        for (std::size_t at = 0; at < holds.size(); ++at) {
            REQUIRE(holds[at].repetition == static_cast<int>(at / 6 + 1));
        }
        openers.insert(holds.front().gesture);
    }
    CHECK(openers.size() == 6);
}

TEST_CASE("A protocol of version 1 opens with every field, and survives being stored") {
    const auto protocol = readProtocolFile(testFile("fixtures/v1/protocol.json"));
    CHECK(durationS(cuesOf(protocol)) == 12 * 5 + 3 * 10);
    CHECK(protocol.seed == 7);
    const auto cup = gestureFor("cup", customGesturesOf(protocolToJson(protocol)));
    CHECK(cup.name == "Cup grip");
    CHECK(cup.pose.wristFlexion == -20);
    CHECK(cup.pose.digits[1] == DigitPose{0, 30, 45, 30});
    CHECK(cup.pose.digits[2] == HandPose().digits[2]);
    CHECK(cup.picture.substr(1, 3) == "PNG");
    CHECK(protocolFromJson(protocolToJson(protocol), "stored") == protocol);
}

TEST_CASE("A faulty protocol is refused with the field and what it may hold") {
    const std::map<std::string, std::string> faults{
        {"[]", "must be an object"},
        {R"({"id": "p"})", "\"format_version\" is missing"},
        {R"({"format_version": 2, "colour": 1})", "newer Flexor"},
        {withFields(R"("gestures": [])"), "at least one gesture"},
        {withFields(R"("gestures": ["HO", "HO"])"), "\"gestures[1]\" repeats"},
        {withFields(R"("gestures": ["wave"])"), "unknown gesture \"wave\""},
        {withFields(R"("gestures": ["HO"], "hold": 3)"), "\"hold\" is not a known field"},
        {withFields(R"("gestures": ["HO"], "hold_s": "3")"), "\"hold_s\" must be a number from 0.2 to 600"},
        {withFields(R"("gestures": ["HO"], "repetitions": 2.5)"), "whole number"},
        {withFields(R"("gestures": ["HO"], "order": "shuffled")"), "rounds, blocks, random"},
        {withFields(R"("gestures": ["HO"], "break_every": 3)"), "\"break_s\" must give"},
        {withFields(R"("gestures": ["HO"], "repetitions": 1000, "hold_s": 600, "relax_s": 600)"), "too long"},
        {withFields(R"("gestures": ["a"], "custom_gestures": [{"id": "a", "picture": "AAAA"}])"), "PNG or JPEG"},
        {withFields(R"("gestures": ["a"], "custom_gestures": [{"id": "a", "pose": {"ring": [1]}}])"),
         "custom_gestures[0].pose.ring"},
        {withFields(R"("gestures": ["rest"], "custom_gestures": [{"id": "rest"}])"), "may not be \"rest\""}};
    for (const auto& [text, message] : faults) {
        CHECK_THROWS_WITH(protocolFromJson(text, "mine.json"), containsText("mine.json") && containsText(message));
    }
    CHECK_THROWS_AS(loadProtocol("basix"), UsageError);
}

TEST_CASE("A damaged protocol gives an Error or a protocol that can be run") {
    const auto clean = protocolToJson(readProtocolFile(testFile("fixtures/v1/protocol.json")));
    CHECK(rc::check([&] {
        auto text = clean;
        text[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, text.size()))] =
            *rc::gen::elementOf(std::string("09-e.\"[]{}, a"));
        try {
            RC_ASSERT(durationS(cuesOf(protocolFromJson(text, "damaged"))) > 0);
        } catch (const Error& error) {
            RC_ASSERT(std::string(error.what()).find("damaged") != std::string::npos);
        }
    }));
}

TEST_CASE("A protocol saved by a Windows editor reads the same") {
    const ScratchFolder scratch;
    std::string utf16 = "\xFF\xFE";
    for (const char c : protocolToJson(loadProtocol("basic"))) {
        utf16 += c == '\n' ? std::string("\r\0\n\0", 4) : std::string{c, '\0'};
    }
    CHECK(readProtocolFile(scratch.write("Übung.JSON", utf16)) == loadProtocol("basic"));
}

TEST_CASE("Every label has an answer, and the usual names find their pose") {
    for (const auto* id : {"rest", "HO", "HC", "FP", "FS", "WF", "WE", "RD", "UD", "chuck", "pinch", "fine", "side",
                           "key", "point", "thumb-up", "thumb+ring"}) {
        CHECK(isBuiltInGesture(id));
    }
    CHECK(gestureName("HO") == "Hand open");
    CHECK(gestureFor("Close_Hand").pose == gestureFor("HC").pose);
    CHECK(gestureFor("Close_Hand").id == "Close_Hand");
    CHECK(gestureName("17") == "17");
    CHECK_FALSE(gestureFor("17").posed);
    CHECK(customGesturesOf("not JSON").empty());
}

TEST_CASE("Own protocols never replace each other, and a broken one is named and skipped") {
    const ScratchFolder scratch;
    const auto first = addProtocol(scratch / "protocols", loadProtocol("basic"));
    auto second = addProtocol(scratch / "protocols", loadProtocol("basic"));
    CHECK(first.protocol.id == "basic-2");
    CHECK(second.protocol.id == "basic-3");
    second.protocol.repetitions = 9;
    replaceProtocol(second);
    std::filesystem::remove(first.file);
    scratch.write("protocols/broken.json", "{");

    std::vector<std::string> problems;
    const auto found = readProtocolFolder(scratch / "protocols", problems);
    REQUIRE(found.size() == 1);
    CHECK(found[0].protocol == second.protocol);
    REQUIRE(problems.size() == 1);
    CHECK_THAT(problems[0], containsText("broken.json"));
}

TEST_CASE("A custom gesture's id is never a built-in one") {
    CHECK(newGestureId("Cup, ../full", {}) == "cup-full");
    CHECK(newGestureId("Rest", {}) == "rest-2");
    CHECK(newGestureId("?", std::vector{Gesture{"gesture"}}) == "gesture-2");
}

TEST_CASE("Imported labels can be recorded again") {
    const auto protocol = protocolOfGestures({"HO", "grip 7, firm", "HO"}, 2, {});
    CHECK_NOTHROW(validateProtocol(protocol));
    CHECK(holdsOf(protocol).size() == 4);
}

TEST_CASE("Durations read as people say them") {
    CHECK(durationText(45) == "45 s");
    CHECK(durationText(119.7) == "2 min");
    CHECK(durationText(140) == "2 min 20 s");
    CHECK(durationText(4500) == "1 h 15 min");
}
