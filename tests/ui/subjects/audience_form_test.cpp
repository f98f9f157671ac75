#include "core/base/language.h"
#include "core/base/ranges.h"
#include "tests/support/catch.h"
#include "tests/ui/support/test_window.h"
#include "ui/common/strings.h"

#include <QCheckBox>

using namespace flexor;
using namespace flexor::test;

TEST_CASE("A subject who is given Spanish reads it in the preview, under the protocol's gestures and in the cues") {
    SKIP_UNLESS(contains(availableLanguages(Reader::subject), "es"), "Flexor was built without its translations");
    TestWindow window;
    withDialog([&] { click(&window, "emptyAction"); },
               [](QWidget* dialog) {
                   choose(dialog, "subjectLanguage", "Español");
                   waitForText(dialog, "Abra la mano");
                   click(dialog, "accept");
               });
    REQUIRE(waitUntil([&] { return window.sitting().subject() != nullptr; }));
    CHECK(window.sitting().library().subjects().at(0).language == "es");
    window.connectDevice();
    window.open(PageId::record);
    waitForText(&window, "Hand open\nAbrir la mano");
    waitUntilIdle();
    screenshot(&window, "record-two-languages");
    click(&window, "nextStep");
    waitForText(&window, "Repetición 1 de 4");
    CHECK_THAT(shownText(&window), containsText("Pause (Space)"));
}

TEST_CASE("The hand and the cues are chosen with the subject, kept, and used when recording") {
    TestWindow window;
    withDialog([&] { click(&window, "emptyAction"); },
               [](QWidget* dialog) {
                   type(dialog, "subjectCode", "P01");
                   choose(dialog, "subjectSide", "Left");
                   const auto* phantom = find<QCheckBox>(dialog, "subjectPhantom");
                   CHECK_FALSE(phantom->isChecked());
                   choose(dialog, "subjectLevel", "Transhumeral");
                   CHECK(phantom->isChecked());
                   choose(dialog, "subjectLevel", "Congenital");
                   CHECK_FALSE(phantom->isChecked());
                   choose(dialog, "subjectLevel", "Transradial");
                   choose(dialog, "subjectSkin", "Dark brown");
                   for (const char* tick : {"subjectChild", "subjectProsthesis", "subjectBothHands"}) {
                       click(dialog, tick);
                   }
                   waitForText(dialog, "With your phantom hand and your other hand: Open your hand");
                   screenshot(dialog, "subject-audience");
                   click(dialog, "accept");
               });
    REQUIRE(waitUntil([&] { return window.sitting().subject() != nullptr; }));
    CHECK(audienceOf(window.sitting().library().subject("P01")) ==
          Audience{"", true, true, {HandSide::left, Skin::dark, true, true}});

    window.connectDevice();
    window.open(PageId::record);
    emit window.sitting().recordingRequested({{"HC"}, 3, RecordingPurpose::training, Message()});
    click(&window, "nextStep");
    waitForText(&window, "With your phantom hand and your other hand: Make a fist.");
    screenshot(&window, "record-both-hands");
}
