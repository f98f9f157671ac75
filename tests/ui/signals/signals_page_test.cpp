#include "core/base/ranges.h"
#include "core/recording/session_file.h"
#include "core/subjects/subject_library.h"
#include "devices/host/acquisition.h"
#include "tests/support/catch.h"
#include "tests/support/synthetic.h"
#include "tests/ui/support/test_window.h"

#include <QEvent>
#include <QSpinBox>
#include <QTreeWidget>

using namespace flexor;
using namespace flexor::test;

namespace {

std::string verdictOf(const TestWindow& window, int row) {
    return find<QTreeWidget>(&window, "channels")->topLevelItem(row)->text(1).toStdString();
}

QImage tracePicture(const TestWindow& window) {
    return findWidget(&window, "rawTraces")->grab().toImage();
}

void waitForSamples(TestWindow& window, SampleIndex count) {
    const SampleIndex until = window.sitting().deviceStatus().sampleCount + count;
    REQUIRE(waitUntil([&] { return window.sitting().deviceStatus().sampleCount > until; }));
}

class PaintCounter : public QObject {
public:
    int paints = 0;
    bool eventFilter(QObject*, QEvent* event) override {
        paints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

} // namespace

TEST_CASE("At first start one click connects the simulator, which is marked as simulated") {
    TestWindow window;
    window.addSubject();
    window.open(PageId::signalCheck);
    waitForText(&window, "virtual subject");
    screenshot(&window, "signals-devices");
    CHECK_FALSE(isShown(&window, "simulatedBadge"));
    click(&window, "connect");
    waitForText(&window, "No fault found");
    CHECK(isShown(&window, "simulatedBadge"));
    waitForText(&window, "Hz measured");
    click(&window, "disconnect");
    CHECK(isShown(&window, "connect"));
    CHECK_THAT(shownText(&window), containsText("No device connected"));
}

TEST_CASE("Each fault that the simulator injects is named on its channel alone, with a remedy") {
    const auto [fault, mains, verdict, remedy] = GENERATE(table<std::string, std::string, std::string, std::string>(
        {{"flat", "50", "Flat", "plugged in"},
         {"clipping", "50", "Clipping", "gain down"},
         {"hum", "50", "Mains hum (50 Hz)", "reference electrode"},
         {"hum", "60", "Mains hum (60 Hz)", "reference electrode"},
         {"noisy", "50", "Noisy", "Clean and moisten"},
         {"movement", "50", "Movement artefact", "Tape the cable"},
         {"duplicate", "50", "Duplicate of EMG 2", "its own input"}}));
    CAPTURE(fault);
    TestWindow window;
    window.addSubject();
    window.open(PageId::signalCheck);
    window.connectDevice("simulator", {{"fault", fault}, {"fault_channel", "3"}, {"mains", mains}, {"speed", "8"}});
    waitForText(&window, "EMG 3: " + verdict);
    CHECK_THAT(shownText(&window), containsText(remedy));
    screenshot(&window, QString::fromStdString("signals-" + fault));
    for (const int row : {0, 1, 3, 4, 5, 6, 7}) {
        CHECK(verdictOf(window, row) == "Good");
    }
}

TEST_CASE("Envelopes that the device does not declare are recognised and announced, and the user has the last word") {
    TestWindow window;
    window.addSubject();
    window.open(PageId::signalCheck);
    window.connectDevice("simulator", {{"output", "undeclared"}, {"channels", "4"}, {"speed", "8"}});
    const auto kinds = [&] { return mapped(window.sitting().stream()->channels, &Channel::kind); };
    waitForText(&window, "give an envelope");
    REQUIRE(waitUntil([&] { return !contains(kinds(), SignalKind::raw); }));
    waitForText(&window, "No fault found");
    screenshot(&window, "signals-envelopes");

    click(&window, "advanced");
    choose(&window, "channelKind", "Raw EMG");
    waitForSamples(window, 15'000);
    CHECK(kinds() == std::vector{SignalKind::raw, SignalKind::envelope, SignalKind::envelope, SignalKind::envelope});
}

TEST_CASE("Settings and muscle names come back for their subject, and the names pass to nobody else") {
    TestWindow window;
    window.addSubject("P1");
    window.open(PageId::signalCheck);
    withDialog([&] { click(&window, "chooserSettings"); },
               [](QWidget* dialog) {
                   type(dialog, "setting_channels", "3");
                   type(dialog, "setting_rate", "fast");
                   click(dialog, "accept");
                   CHECK_THAT(shownText(findWidget(dialog, "banner")), containsText("fast"));
                   screenshot(dialog, "signals-settings");
                   type(dialog, "setting_rate", "2000");
                   click(dialog, "accept");
               });
    choose(&window, "channels", "EMG 2");
    type(&window, "muscle", "<b>Deep</b>");
    press(findWidget(&window, "muscle"), Qt::Key_Return);
    click(&window, "advanced");
    choose(&window, "channelKind", "Envelope");
    choose(&window, "channelElectrode", "Intramuscular");
    const auto fitted = window.sitting().stream()->channels;
    REQUIRE(fitted.size() == 3);
    CHECK(fitted[1].name == "<b>Deep</b>");
    CHECK(fitted[1].kind == SignalKind::envelope);
    CHECK(fitted[1].electrode == Electrode::intramuscular);
    CHECK(fitted[0].kind == SignalKind::raw);

    window.addSubject("P2");
    CHECK(window.sitting().stream()->channels[1].name == "EMG 2");
    withDialog([&] { click(&window, "deviceSettings"); },
               [](QWidget* dialog) {
                   type(dialog, "setting_channels", "5");
                   click(dialog, "accept");
               });
    click(&window, "disconnect");

    window.sitting().setSubject(std::make_shared<Subject>(window.sitting().library().subject("P1")));
    REQUIRE(waitUntil([&] {
        int channels = 0;
        withDialog([&] { click(&window, "chooserSettings"); },
                   [&](QWidget* dialog) {
                       channels = find<QSpinBox>(dialog, "setting_channels")->value();
                       click(dialog, "reject");
                   });
        return channels == 3;
    }));
    click(&window, "connect");
    REQUIRE(waitUntil([&] { return window.sitting().connected(); }));
    CHECK(window.sitting().stream()->rateHz == 2000);
    CHECK(window.sitting().stream()->channels == fitted);
}

TEST_CASE("A subject who is chosen during a recording does not get the last one's muscles") {
    TestWindow window;
    window.addSubject("P1");
    window.open(PageId::signalCheck);
    window.connectDevice();
    type(&window, "muscle", "Biceps");
    press(findWidget(&window, "muscle"), Qt::Key_Return);
    window.sitting().setRecording(true);
    window.addSubject("P2");
    CHECK(window.sitting().stream()->channels[0].name == "Biceps");
    window.sitting().setRecording(false);
    CHECK(window.sitting().stream()->channels[0].name == "EMG 1");
}

TEST_CASE("Silence, zeros and gaps are said on the page and in the bar, and recording is not claimed") {
    TestWindow window;
    Page* page = window.open(PageId::signalCheck);
    for (const auto& [fault, state] :
         {std::pair{"zeros", DeviceState::allZeros}, {"silence", DeviceState::nothingArriving}}) {
        window.connectDevice("simulator", {{"fault", fault}});
        waitForText(findWidget(page, "banner"), stateName(state));
        CHECK_THAT(shownText(findWidget(&window, "sittingBar")), containsText(stateName(state)));
        CHECK_THAT(shownText(page), !containsText("Good"));
    }
    window.sitting().setRecording(true);
    CHECK_THAT(shownText(&window), containsText("Recording: no signal"));
    CHECK_FALSE(findWidget(page, "disconnect")->isEnabled());
    window.sitting().setRecording(false);

    window.connectDevice("simulator", {{"dropout_every_s", "2"}, {"speed", "4"}});
    waitForText(page, "samples known lost");
    waitForText(findWidget(&window, "sittingBar"), " gaps");
    CHECK_FALSE(isShown(page, "banner"));
    screenshot(&window, "signals-gaps");
}

TEST_CASE("A device that cannot be opened says why and leaves the list in view") {
    TestWindow window;
    emit window.sitting().replayRequested(window.scratch / "missing.h5");
    waitForText(findWidget(window.page(PageId::signalCheck), "banner"), "missing.h5");
    CHECK(isShown(&window, "connect"));
}

TEST_CASE("A replay ends with its subject's turn, but goes on when the first subject is chosen") {
    TestWindow window;
    writeSession(window.scratch / "source.h5", syntheticRecording());
    emit window.sitting().replayRequested(window.scratch / "source.h5");
    REQUIRE(waitUntil([&] { return window.sitting().connected(); }));
    window.addSubject("P1");
    CHECK(window.sitting().connected());
    window.addSubject("P2");
    CHECK_FALSE(window.sitting().acquisition());
}

TEST_CASE("Traces move, hold still when frozen, and are not drawn on a hidden page") {
    TestWindow window;
    window.addSubject();
    window.open(PageId::signalCheck);
    window.connectDevice("simulator", {{"speed", "8"}});
    const QImage first = tracePicture(window);
    waitForSamples(window, 8000);
    CHECK(waitUntil([&] { return tracePicture(window) != first; }));
    for (const char* view : {"Filtered", "Envelope", "Spectrum", "Raw"}) {
        choose(&window, "view", view);
        screenshot(&window, QString("signals-") + view);
    }

    click(&window, "freeze");
    const QImage frozen = tracePicture(window);
    waitForSamples(window, 2000);
    CHECK(tracePicture(window) == frozen);
    click(&window, "freeze");

    PaintCounter counter;
    findWidget(findWidget(&window, "rawTraces"), "canvas")->installEventFilter(&counter);
    REQUIRE(waitUntil([&] { return counter.paints > 2; }));
    window.open(PageId::subjects);
    counter.paints = 0;
    waitForSamples(window, 2000);
    CHECK(counter.paints == 0);
}
