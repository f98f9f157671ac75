#include "tests/support/catch.h"
#include "tests/ui/support/test_window.h"
#include "ui/common/strings.h"

#include <QCheckBox>

using namespace flexor;
using namespace flexor::test;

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
