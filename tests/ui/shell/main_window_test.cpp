#include "core/subjects/subject_library.h"
#include "tests/support/catch.h"
#include "tests/ui/support/test_window.h"

using namespace flexor;
using namespace flexor::test;

TEST_CASE("The rail, the keyboard and other pages' requests all turn the page") {
    TestWindow window;
    CHECK(window.currentPage() == PageId::subjects);
    screenshot(&window, "first-start");
    CHECK(window.open(PageId::exporting)->isVisible());
    press(&window, Qt::Key_2, Qt::ControlModifier);
    CHECK(window.currentPage() == PageId::signalCheck);
    emit window.sitting().recordingRequested({.gestures = {"HO"}});
    CHECK(window.currentPage() == PageId::record);
}

TEST_CASE("The bar shows a subject's name as it was typed") {
    TestWindow window;
    CHECK_THAT(shownText(&window), containsText("No subject chosen"));
    window.sitting().setSubject(std::make_shared<Subject>(window.sitting().library().add({"P7", "<b>A</b> & B"})));
    CHECK(findWidget(&window, "barSubject")->accessibleName().toStdString() == "P7 · <b>A</b> & B");
}

TEST_CASE("A subject stays when the change is refused") {
    TestWindow window;
    window.addSubject("P1");
    window.sitting().setSubjectGuard([] { return false; });
    window.addSubject("P2");
    CHECK(window.sitting().subject()->code == "P1");
}

TEST_CASE("The About box says that Flexor is no certified medical device") {
    TestWindow window;
    CHECK_THAT(withAnswer([&] { click(&window, "rail_about"); }, "accept"),
               containsText("not a certified medical device"));
}
