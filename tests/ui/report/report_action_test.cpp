#include "core/base/files.h"
#include "tests/support/catch.h"
#include "tests/ui/train/trained_window.h"

using namespace flexor;
using namespace flexor::test;

TEST_CASE("The Export page saves the report") {
    TrainedWindow window;
    window.addSession(plantedRecording());
    window.train();
    Page* page = window.open(PageId::exporting);
    withFile([&] { click(page, "exportReport"); }, window.scratch / "report.pdf");
    waitForText(page, "The report is saved");
    CHECK(readFile(window.scratch / "report.pdf").starts_with("%PDF"));
}
