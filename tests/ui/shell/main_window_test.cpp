#include "core/base/files.h"
#include "core/subjects/subject_library.h"
#include "tests/support/catch.h"
#include "tests/ui/support/test_window.h"

#include <QTextBlock>
#include <QTextBrowser>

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

TEST_CASE("F1 opens the guide with its pictures, and its links lead to the other pages") {
    TestWindow window;
    press(&window, Qt::Key_F1);
    auto* manual = find<QTextBrowser>(&window, "manual");
    screenshot(findWidget(&window, "help"), "help");
    CHECK(manual->toPlainText().startsWith("A sitting with Flexor"));
    CHECK_FALSE(manual->loadResource(QTextDocument::ImageResource, QUrl("images/train.png")).value<QImage>().isNull());
    manual->setSource(QUrl("devices.md"));
    CHECK(manual->toPlainText().contains("Delsys"));
    click(&window, "helpBack");
    CHECK(manual->toPlainText().startsWith("A sitting with Flexor"));
    manual->setSource(QUrl("devices.md#ni-daq-and-touch-bionics"));
    CHECK(manual->cursorForPosition({40, 8}).block().text() == "ni-daq and touch-bionics");
}

TEST_CASE("A second window on one library says that the first is open") {
    TestWindow first;
    waitUntilIdle();
    MainWindow second(first.scratch / "library");
    second.show();
    waitForText(&second, "already open in another window");
    CHECK_FALSE(isShown(&first, "banner"));
}

TEST_CASE("The About box says that Flexor is no certified medical device, and where the data is") {
    TestWindow window;
    CHECK_THAT(withAnswer([&] { click(&window, "rail_about"); }, "accept"),
               containsText("not a certified medical device") && containsText(toUtf8(window.scratch / "library")));
}
