#include "core/base/files.h"
#include "core/export/export.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/models.h"
#include "tests/support/synthetic.h"
#include "tests/ui/train/trained_window.h"

#include <QListWidget>

using namespace flexor;
using namespace flexor::test;

namespace {

Page* openWithModel(TestWindow& window, bool simulated) {
    Recording recording = syntheticRecording({.gestures = {"rest", "HO", "HC"}});
    recording.info.simulated = simulated;
    recording.info.subjectCode = "P01";
    Page* page = window.open(PageId::exporting);
    CHECK_THAT(shownText(page), containsText("Go to Subjects"));
    window.addSubject();
    CHECK_THAT(shownText(page), containsText("No model is in use"));
    window.sitting().setModel(std::make_shared<Model>(trainModel({&recording, 1}, loadPipeline("default"))), {});
    return page;
}

} // namespace

TEST_CASE("A sound model is exported without a question, into a folder of its own") {
    TestWindow window;
    Page* page = openWithModel(window, false);
    waitForText(page, "The model fits");
    withFile([&] { click(page, "exportModel"); }, window.scratch.path());
    waitForText(page, "Exported to");
    screenshot(&window, "export");
    CHECK(std::filesystem::exists(window.scratch / "flexor-export-P01/flexor.h"));
}

TEST_CASE("The page warns before exporting a simulated model, or one that does not fit") {
    TestWindow window;
    Page* page = openWithModel(window, true);
    click(page, "advanced");
    type(page, "ramBudget", "2");
    waitForText(page, "It does not fit.");
    screenshot(&window, "export-warnings");
    const std::string question = withAnswer([&] { click(page, "exportModel"); }, "reject");
    CHECK_THAT(question, containsText("simulated"));
    CHECK_THAT(question, containsText("the budget is 2 KB"));
    CHECK_THAT(shownText(page), !containsText("Exported to"));
}

TEST_CASE("The page names the electrodes in use, and the user's own gestures") {
    TrainedWindow window;
    Recording recording = plantedRecording({.gestures = {"rest", "cup"}, .channels = 3});
    recording.info.protocolJson = R"({"format_version": 1, "id": "own", "gestures": ["rest", "cup"],
                                      "custom_gestures": [{"id": "cup", "name": "Hold a cup"}]})";
    window.addSession(recording);
    waitForText(window.open(PageId::train), "ch2");
    find<QListWidget>(&window, "trainChannels")->item(1)->setCheckState(Qt::Unchecked);
    window.train();
    Page* page = window.open(PageId::exporting);
    waitForText(page, "Hold a cup");
    CHECK_THAT(shownText(page), containsText("ch1, ch3") && containsText("2 of 3 channels"));
}

TEST_CASE("The page asks before it replaces another subject's export") {
    TestWindow window;
    Page* page = openWithModel(window, false);
    const auto folder = window.scratch / "firmware";
    exportModel(edited(*window.sitting().model(), [](Classifier& classifier) { classifier.subjectCode = "P02"; }),
                folder);
    const auto exportThere = [&] { withFile([&] { click(page, "exportModel"); }, folder); };
    CHECK_THAT(withAnswer(exportThere, "reject"), containsText("subject P01") && containsText("subject P02"));
    CHECK_THAT(readFile(folder / "manifest.json"), containsText("P02"));
    withAnswer(exportThere, "accept");
    waitForText(page, "Exported to");
    CHECK_THAT(readFile(folder / "manifest.json"), !containsText("P02"));
}
