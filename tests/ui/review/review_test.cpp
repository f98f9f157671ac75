#include "core/recording/session_file.h"
#include "tests/support/catch.h"
#include "tests/ui/support/test_window.h"
#include "ui/plots/trace_plot.h"
#include "ui/review/recording_view.h"
#include "ui/review/review_dialog.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QtTest/qtestmouse.h>

#include <random>

using namespace flexor;
using namespace flexor::test;

namespace {

/// Twenty-six seconds of three channels, with a burst in the second half of every four seconds.
Recording bursts(std::vector<Span> spans) {
    std::mt19937 random(1);
    std::normal_distribution<float> noise(0, 1e-5F);
    std::vector<float> values;
    for (int at = 0; at < 3 * 26'000; ++at) {
        values.push_back(noise(random) * (at / 3 % 4000 >= 2000 ? 20.0F : 1.0F));
    }
    const std::vector<Channel> channels{{"Flexor", "V"}, {"Extensor", "V"}, {"Pronator", "V"}};
    return recordingInMemory("s", {1000, channels, 0, std::move(spans), {{13'000, 10}}}, values);
}

struct Reviewing : TestWindow {
    const std::vector<Span> original{
        {0, 1800, "rest"}, {2000, 4000, "HO"}, {6000, 8000, "HC"}, {10'000, 12'000, "HO", 2}};
    const std::filesystem::path file = scratch / "s.h5";

    bool review(const std::function<void(QWidget*)>& work, SampleIndex start = 0, SampleIndex end = 0) {
        bool saved = false;
        withDialog([&] { saved = reviewSession(sitting(), this, file, start, end); },
                   [&](QWidget* dialog) {
                       waitForText(dialog, "channels: 3");
                       REQUIRE(waitUntil([&] { return view(dialog)->settled(); }));
                       work(dialog);
                   });
        return saved;
    }

    static RecordingView* view(QWidget* dialog) { return test::find<RecordingView>(dialog, "recordingView"); }

    static void drag(QWidget* dialog, double fromS, double toS, Qt::KeyboardModifiers keys = {}) {
        auto* plot = test::find<TracePlot>(dialog, "reviewPlot");
        const QPoint from(qRound(plot->transform(QwtAxis::XBottom, fromS)), 50);
        const QPoint to(qRound(plot->transform(QwtAxis::XBottom, toS)), 50);
        QTest::mousePress(plot->canvas(), Qt::LeftButton, keys, from);
        QTest::mouseMove(plot->canvas(), to);
        QTest::mouseRelease(plot->canvas(), Qt::LeftButton, keys, to);
    }
};

} // namespace

TEST_CASE_METHOD(Reviewing, "Repetitions are left out, relabelled and trimmed with undo, and samples never change") {
    const Recording recording = bursts(original);
    writeSession(file, recording);
    CHECK(review([](QWidget* dialog) {
        choose(dialog, "repetitions", "Hand open");
        click(dialog, "excluded");
        choose(dialog, "repetitions", "Hand close");
        choose(dialog, "gesture", "Hand open");
        type(dialog, "start", "6.25");
        press(findWidget(dialog, "start"), Qt::Key_Return);
        type(dialog, "end", "20");
        press(findWidget(dialog, "end"), Qt::Key_Return);
        CHECK(test::find<QDoubleSpinBox>(dialog, "end")->value() == 10);
        dialog->activateWindow();
        REQUIRE(waitUntil([&] { return dialog->isActiveWindow(); }));
        press(findWidget(dialog, "end"), Qt::Key_Z, Qt::ControlModifier);
        REQUIRE(waitUntil([&] { return test::find<QDoubleSpinBox>(dialog, "end")->value() == 8; }));
        click(dialog, "removeLabel");
        click(dialog, "undo");
        click(dialog, "undo");
        click(dialog, "redo");
        click(dialog, "showAll");
        screenshot(dialog, "review");
        click(dialog, "accept");
    }));
    const Recording after = openSession(file);
    CHECK(after.info.spans ==
          std::vector<Span>{original[0], {2000, 4000, "HO", 1, true}, {6250, 8000, "HO", 3}, original[3]});
    CHECK((after.read(0, 26'000) == recording.read(0, 26'000)));
}

TEST_CASE_METHOD(Reviewing, "Review opens at the range asked for, and the mouse trims, pans and adds") {
    writeSession(file, bursts(original));
    const auto work = [](QWidget* dialog) {
        CHECK(view(dialog)->range() == SampleRange{5000, 9000});
        screenshot(dialog, "review-zoomed");
        drag(dialog, 8, 7.5);
        drag(dialog, 8.2, 8.8, Qt::ShiftModifier);
        test::find<QComboBox>(dialog, "gesture")->setEditText("<b>Own</b>");
        press(findWidget(dialog, "gesture"), Qt::Key_Return);
        drag(dialog, 7, 6);
        CHECK(static_cast<double>(view(dialog)->range().start) == Approx(6000).margin(20));
        press(findWidget(dialog, "reviewCanvas"), Qt::Key_Home);
        CHECK(view(dialog)->range() == SampleRange{0, 26'000});
        click(dialog, "accept");
    };
    CHECK(review(work, 6000, 8000));
    const auto spans = openSession(file).info.spans;
    REQUIRE(spans.size() == 5);
    CHECK(static_cast<double>(spans[2].end) == Approx(7500).margin(20));
    CHECK(static_cast<double>(spans[3].start) == Approx(8200).margin(20));
    CHECK(spans[3].gesture == "<b>Own</b>");
}

TEST_CASE_METHOD(Reviewing, "Closing with changes asks first, and discarding leaves the file alone") {
    writeSession(file, bursts(original));
    CHECK_FALSE(review([](QWidget* dialog) {
        click(dialog, "addLabel");
        withAnswer([&] { click(dialog, "reject"); }, "reject");
        CHECK(dialog->isVisible());
        CHECK_THAT(withAnswer([&] { click(dialog, "reject"); }, "accept"), containsText("without saving"));
    }));
    CHECK(openSession(file).info.spans == original);
}

TEST_CASE_METHOD(Reviewing, "An unlabelled recording is labelled from proposed onsets") {
    writeSession(file, bursts({}));
    CHECK(review([](QWidget* dialog) {
        withDialog([&] { click(dialog, "bannerAction"); },
                   [](QWidget* dialog) {
                       waitForText(dialog, "Contractions found: 6");
                       click(dialog, "addGesture");
                       choose(dialog, "plannedGesture", "Hand close");
                       click(dialog, "addGesture");
                       screenshot(dialog, "review-proposal");
                       click(dialog, "accept");
                   });
        click(dialog, "accept");
    }));
    const auto spans = openSession(file).info.spans;
    REQUIRE(spans.size() == 13);
    CHECK(spans[7].gesture == "HC");
    CHECK(spans[7].repetition == 2);
    CHECK(static_cast<double>(spans[7].start) == Approx(14'000).margin(150));
}

TEST_CASE_METHOD(Reviewing, "A file that is no session is refused in the review") {
    scratch.write("s.h5", "text");
    withDialog([&] { reviewSession(sitting(), this, file); },
               [](QWidget* dialog) {
                   waitForText(dialog, "s.h5 is not a Flexor session");
                   CHECK_FALSE(findWidget(dialog, "accept")->isEnabled());
                   click(dialog, "reject");
               });
}
