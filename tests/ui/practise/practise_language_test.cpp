#include "core/base/language.h"
#include "core/base/ranges.h"
#include "tests/support/catch.h"
#include "tests/ui/support/clipping.h"
#include "tests/ui/train/trained_window.h"

#include <QLabel>

using namespace flexor;
using namespace flexor::test;

TEST_CASE("Practise and its tests speak to the subject in their language, and to the clinician in the window's") {
    SKIP_UNLESS(contains(availableLanguages(Reader::subject), "es"), "Flexor was built without its translations");
    TrainedWindow window;
    window.recordSimulator();
    window.train();
    window.connectDevice("simulator", {{"speed", "1"}}); // slow enough for a trial to be seen
    waitForText(window.open(PageId::practise), "Bring it onto the coloured shape");

    window.open(PageId::subjects);
    Subject subject = window.sitting().library().subject(window.sitting().subject()->code);
    subject.language = "es";
    subject.skin = Skin::brown;
    subject.phantom = subject.bothHands = true;
    window.sitting().setSubject(std::make_shared<const Subject>(window.sitting().library().update(subject)));
    waitForText(window.open(PageId::practise), "Llévela hasta la forma de color");
    choose(&window, "simulatedGesture", "Hand close");
    CHECK(waitUntil([&] { return find<QLabel>(&window, "decision")->text() == "Cerrar la mano"; }));
    screenshot(&window, "practise-spanish");

    choose(&window, "practiseTabs", "Outcome tests");
    click(&window, "startTest");
    waitForText(&window, "Con su mano fantasma y con la otra mano: Cierre el puño.");
    CHECK_THAT(shownText(&window), containsText("Intento") && containsText("Stop the test"));
    CHECK_THAT(clippedTexts(&window), Catch::Matchers::Equals(std::vector<std::string>()));
    screenshot(&window, "practise-spanish-test");
}
