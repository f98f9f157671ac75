#include "core/model/model.h"
#include "core/recording/session_file.h"
#include "core/subjects/subject_library.h"
#include "devices/host/acquisition.h"
#include "tests/support/catch.h"
#include "tests/ui/support/test_window.h"
#include "ui/common/strings.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QApplication>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>

using namespace flexor;
using namespace flexor::test;

namespace {

bool isControl(const QWidget* widget) {
    const bool part = widget->parentWidget()->inherits("QComboBox") ||
                      widget->parentWidget()->inherits("QAbstractSpinBox") ||
                      widget->parentWidget()->inherits("QTabBar") || widget->parentWidget()->inherits("QLineEdit") ||
                      widget->inherits("QHeaderView") || widget->inherits("QTableCornerButton");
    return !part && std::ranges::any_of(std::array{"QAbstractButton", "QComboBox", "QLineEdit", "QAbstractSpinBox",
                                                   "QAbstractItemView", "QSlider"},
                                        [widget](const char* type) { return widget->inherits(type); });
}

/// What every page owes its user, checked at each stop of the job.
void inspect(TestWindow& window, const std::string& stop) {
    CAPTURE(stop);
    waitUntil([] { return false; }, 0.1);
    screenshot(&window, "job-" + toQt(stop));
    Page* page = window.page(window.currentPage());
    CHECK_FALSE(isShown(page, "banner"));
    CHECK(window.size() == QSize(1366, 700));
    const auto* scroll = find<QScrollArea>(page, "pageScroll");
    CHECK(scroll->horizontalScrollBar()->maximum() == 0);
    CHECK(scroll->verticalScrollBar()->maximum() == 0);

    int primaryButtons = 0;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible()) {
            continue;
        }
        CAPTURE(toStd(widget->objectName()), widget->metaObject()->className());
        primaryButtons += widget->isEnabled() && widget->property("role") == "primary" ? 1 : 0;
        if (const auto* label = qobject_cast<QLabel*>(widget); label != nullptr && !label->text().isEmpty()) {
            CAPTURE(toStd(label->text()));
            CHECK((label->textFormat() != Qt::AutoText || !Qt::mightBeRichText(label->text())));
        }
        if (isControl(widget)) {
            // Of a group of buttons Tab reaches one, and the arrow keys the others.
            const auto* button = qobject_cast<QAbstractButton*>(widget);
            CHECK(((widget->focusPolicy() & Qt::TabFocus) != 0 || (button != nullptr && button->group() != nullptr)));
            CHECK_FALSE(QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty());
        }
    }
    CHECK(primaryButtons <= 1);

    // What a full-HD screen leaves at 200 % scale. A page may scroll up and down there, but not sideways.
    window.resize(960, 500);
    waitUntil([] { return false; }, 0.05);
    screenshot(&window, "small-" + toQt(stop));
    CHECK(window.size() == QSize(960, 500));
    CHECK(scroll->horizontalScrollBar()->maximum() == 0);
    if (qEnvironmentVariableIsSet("FLEXOR_SCREENSHOTS")) {
        window.resize(1920, 1010);
        screenshot(&window, "large-" + toQt(stop));
    }
    window.resize(1366, 700);
}

} // namespace

TEST_CASE("A new user gets from an empty library to an exported model") {
    TestWindow window;
    inspect(window, "first-start");
    withDialog([&] { click(&window, "emptyAction"); },
               [](QWidget* dialog) {
                   type(dialog, "subjectCode", "P01");
                   screenshot(dialog, "job-new-subject");
                   click(dialog, "accept");
               });
    waitForText(&window, "Next: check the signals");
    click(&window, "nextStep");

    waitForText(&window, "virtual subject");
    inspect(window, "devices");
    withDialog([&] { click(&window, "chooserSettings"); },
               [](QWidget* dialog) {
                   click(dialog, "advanced");
                   type(dialog, "setting_speed", "12");
                   click(dialog, "accept");
               });
    choose(&window, "channels", "EMG 1");
    choose(&window, "muscle", "Flexor carpi radialis");
    waitForText(&window, "No fault found");
    inspect(window, "signals");
    click(&window, "nextStep");

    waitForText(&window, "Start recording");
    inspect(window, "protocols");
    click(&window, "nextStep");
    waitForText(&window, "Hand open");
    CHECK(isShown(&window, "recordingBadge"));
    inspect(window, "recording");
    REQUIRE(waitUntil(
        [&] {
            if (isShown(&window, "keepFlagged")) {
                click(&window, "keepFlagged");
            }
            return shownText(&window).find("Recording saved") != std::string::npos;
        },
        300));
    CHECK_FALSE(isShown(&window, "recordingBadge"));
    inspect(window, "recorded");
    click(&window, "nextStep");

    REQUIRE(window.currentPage() == PageId::train);
    waitForText(&window, "Supination");
    CHECK_THAT(shownText(&window), containsText("Basic (simulated)"));
    inspect(window, "sessions");
    click(&window, "train");
    waitForText(&window, "had not learnt from");
    CHECK(isShown(&window, "matrix"));
    CHECK(isShown(&window, "scatter"));
    inspect(window, "results");
    click(&window, "nextStep");

    REQUIRE(window.currentPage() == PageId::practise);
    inspect(window, "practise");

    window.open(PageId::exporting);
    waitForText(&window, "The model fits");
    inspect(window, "export");
    withFile(
        [&] { CHECK_THAT(withAnswer([&] { click(&window, "exportModel"); }, "accept"), containsText("simulated")); },
        window.scratch.path());
    waitForText(&window, "Exported to");
    CHECK(std::filesystem::exists(window.scratch / "flexor-export-P01/flexor.h"));

    const auto sessions = window.sitting().library().files("P01", SubjectFiles::sessions);
    REQUIRE(sessions.size() == 1);
    const RecordingInfo session = openSession(sessions.front()).info;
    CHECK(session.spans.size() == 20);
    CHECK(session.gaps.empty());
    const Model model = loadModel(window.sitting().modelPath());
    CHECK(model.classifier->gestures.size() == 5);
    CHECK(model.classifier->channels.front().name == "Flexor carpi radialis");
    CHECK(model.classifier->simulated);

    window.open(PageId::subjects);
    waitForText(&window, "Basic");
    inspect(window, "subject");
}

TEST_CASE("Closing the window during a recording asks first, and keeps what was recorded") {
    TestWindow window;
    window.addSubject();
    window.connectDevice();
    window.open(PageId::record);
    waitForText(&window, "Start recording");
    click(&window, "nextStep");
    const SampleIndex started = window.sitting().deviceStatus().sampleCount;
    REQUIRE(waitUntil([&] { return window.sitting().deviceStatus().sampleCount > started + 1500; }));
    window.open(PageId::signalCheck);

    CHECK_THAT(withAnswer([&] { window.close(); }, "reject"), containsText("recording"));
    CHECK(window.isVisible());
    CHECK(window.sitting().recording());
    withAnswer([&] { window.close(); }, "accept");
    CHECK_FALSE(window.isVisible());
    CHECK(waitUntil([&] { return window.sitting().library().files("P01", SubjectFiles::sessions).size() == 1; }));
}
