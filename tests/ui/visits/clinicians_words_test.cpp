#include "devices/host/acquisition.h"
#include "tests/support/catch.h"
#include "tests/ui/train/trained_window.h"

#include <QLabel>
#include <QTabBar>

using namespace flexor;
using namespace flexor::test;

TEST_CASE("Comparing methods stays behind Advanced, and the table of gestures reads the right way round") {
    TrainedWindow window;
    window.addSession(plantedRecording());
    window.train();
    const auto* tabs = find<QTabBar>(&window, "trainTabs");
    const auto offersComparing = [tabs] {
        for (int tab = 0; tab < tabs->count(); ++tab) {
            if (tabs->tabText(tab) == "Compare methods") {
                return tabs->isTabVisible(tab);
            }
        }
        return false;
    };
    choose(&window, "trainTabs", "Each gesture");
    CHECK_THAT(shownText(&window), containsText("Variation says") && !containsText("Repeatability"));
    CHECK_FALSE(offersComparing());
    choose(&window, "trainTabs", "Advanced");
    CHECK(offersComparing());
}

TEST_CASE("After a stopped recording, the way from Signals leads to a new one") {
    TestWindow window;
    window.addSubject();
    window.connectDevice();
    click(window.open(PageId::record), "nextStep");
    waitForText(&window, "Repetition 1");
    withAnswer([&] { click(&window, "stopRecording"); }, "accept");
    waitForText(&window, "Recording saved");
    click(window.open(PageId::signalCheck), "nextStep");
    CHECK_THAT(shownText(&window), containsText("Start recording") && !containsText("Recording saved"));
}

TEST_CASE("A replay in Practise shows the file's label beside the decision, and its position", "[threads]") {
    TrainedWindow window;
    const auto session = window.addSession(plantedRecording());
    window.train();
    window.connectDevice("replay", {{"file", session.string()}, {"loop", "true"}, {"speed", "4"}});
    window.open(PageId::practise);
    waitForText(&window, "Label in the file");
    for (const QString gesture : {"Hand close", "Supination"}) {
        CHECK(waitUntil([&] {
            return find<QLabel>(&window, "replayLabel")->text() == "Label in the file: " + gesture &&
                   find<QLabel>(&window, "decision")->text() == gesture;
        }));
    }
    const auto seconds = static_cast<int>(plantedRecording().info.durationS());
    CHECK(find<QLabel>(&window, "replayPosition")->text().endsWith(QString(" of 0:%1").arg(seconds)));
    screenshot(&window, "practise-replay");
    window.connectDevice("simulator", {{"channels", "6"}});
    waitForText(&window, "Simulated subject");
    CHECK_FALSE(isShown(&window, "replayLabel"));
}
