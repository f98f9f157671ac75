#include "core/protocol/audience.h"
#include "tests/support/catch.h"

using namespace flexor;

TEST_CASE("A cue names the phantom hand, or both hands, and keeps the instruction") {
    const auto cueFor = [](const Audience& audience, const char* id) {
        return audience.gesture(gestureFor(id)).instruction;
    };
    CHECK(Audience().gesture(gestureFor("HC")) == gestureFor("HC"));
    CHECK(cueFor({.phantom = true}, "HC") == "With your phantom hand: Make a fist.");
    CHECK(cueFor({.bothHands = true}, "HC") == "With both hands together: Make a fist.");
    CHECK(cueFor({.phantom = true, .bothHands = true}, "HC") ==
          "With your phantom hand and your other hand: Make a fist.");
    CHECK(cueFor({.phantom = true, .bothHands = true, .hand = {.bothAffected = true}}, "HC") ==
          "With both phantom hands together: Make a fist.");
    CHECK(cueFor({.phantom = true}, "rest") == "Let your phantom hand and your arm go loose.");
    CHECK(cueFor({.phantom = true}, "wave") == "With your phantom hand: wave");
}

TEST_CASE("A language that has no translation falls back to English, plurals included") {
    const Audience audience{.language = "tlh"};
    CHECK(audience.say(SubjectText("%n point for %1", "%n points for %1", 1).with("you")) == "1 point for you");
    CHECK(audience.say(SubjectText("%n point", "%n points", 2)) == "2 points");
}
