#include "core/base/files.h"
#include "core/subjects/archive.h"
#include "core/subjects/subject_folder.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

using namespace flexor;
using namespace flexor::test;

TEST_CASE("A subject keeps their language, their hand and their cues") {
    const ScratchFolder scratch;
    const SubjectLibrary library(scratch / "library");
    const Skin skin = GENERATE(Skin::veryLight, Skin::light, Skin::medium, Skin::tan, Skin::brown, Skin::dark);
    const bool ticked = GENERATE(false, true);
    library.add({.code = "A",
                 .side = AffectedSide::left,
                 .level = "Transradial",
                 .language = "de",
                 .skin = skin,
                 .child = ticked,
                 .prosthesis = !ticked,
                 .phantom = !ticked,
                 .bothHands = ticked});
    CHECK(audienceOf(library.subject("A")) == Audience{"de", !ticked, ticked, {HandSide::left, skin, ticked, !ticked}});
}

TEST_CASE("A subject of format version 2 is read") {
    const auto file = testFile("fixtures/v2/subject.json");
    CHECK(audienceOf(readSubject(file, file)) ==
          Audience{"es", false, true, {HandSide::left, Skin::brown, true, true}});
}

TEST_CASE("A subject of format version 1 is cued with the phantom hand only after an amputation") {
    const ScratchFolder scratch;
    const Subject amputee = restoreSubject(SubjectLibrary(scratch / "library"), testFile("fixtures/v1/subject.zip"));
    CHECK(audienceOf(amputee) == Audience{.phantom = true, .hand = {HandSide::left}});
    const std::string level = GENERATE("", "No amputation", "Congenital limb difference");
    const auto file = scratch.write("subject.json", R"({"format_version": 1, "code": "A", "level": ")" + level + "\"}");
    CHECK(audienceOf(readSubject(file, file)) == Audience());
}

TEST_CASE("A field of the wrong type is refused by name") {
    const ScratchFolder scratch;
    const std::string field = GENERATE("language", "skin", "child", "prosthesis", "phantom", "both_hands");
    const auto file = scratch.write("subject.json", R"({"format_version": 2, "code": "A", ")" + field + "\": 3}");
    CHECK_THROWS_WITH(readSubject(file, file), containsText(field + " has the wrong type"));
}
