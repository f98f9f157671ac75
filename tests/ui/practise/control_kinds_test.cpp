#include "core/outcome/result.h"
#include "tests/support/catch.h"
#include "tests/ui/train/trained_window.h"
#include "ui/hand/hand_view.h"
#include "ui/page/sitting.h"
#include "ui/practise/site_bar.h"
#include "ui/train/pattern_plot.h"
#include "ui/train/scatter_plot.h"

#include <QLabel>
#include <QTest>

using namespace flexor;
using namespace flexor::test;

namespace {

struct ControlWindow : TrainedWindow {
    void practise() {
        click(this, "nextStep");
        waitForText(this, "Simulated subject");
    }

    bool shows(const QString& label, const QString& text) {
        return waitUntil([&] { return test::find<QLabel>(this, label)->text() == text; });
    }

    bool answers(const QString& wish, const QString& decision) {
        choose(this, "simulatedGesture", wish);
        return shows("decision", decision);
    }

    OutcomeResult resultOf(const QString& button) {
        const std::size_t before = files(SubjectFiles::tests).size();
        click(this, button);
        REQUIRE(waitUntil([&] { return files(SubjectFiles::tests).size() > before; }, 300));
        return loadOutcomeResult(files(SubjectFiles::tests).back());
    }

    OutcomeResult takeTest(const QString& kind, const QString& joints = {}) {
        choose(this, "practiseTabs", "Outcome tests");
        choose(this, "testKind", kind);
        type(this, "rounds", "1");
        if (!joints.isEmpty()) {
            type(this, "joints", joints);
        }
        return resultOf("startTest");
    }
};

} // namespace

TEST_CASE("A two-site fitting: the subject opens, closes and switches, and a dragged threshold is kept", "[threads]") {
    ControlWindow window;
    window.recordSimulator("two-site");
    waitForText(window.open(PageId::train), "One muscle opens and the other closes");
    screenshot(&window, "two-site-sessions");
    window.train();
    waitForText(&window, "closes the hand or turns the palm down");
    CHECK(window.sitting().model()->classifier->engine.channelMap.size() == 2);
    screenshot(&window, "two-site-results");
    window.connectDevice("simulator", {{"speed", "4"}});
    window.practise();
    waitForText(&window, "into the other site");
    CHECK(window.answers("Wrist extension", "Hand open"));
    REQUIRE(window.answers("Wrist flexion", "Hand close"));
    auto* bar = find<SiteBar>(&window, "siteBar1");
    CHECK(waitUntil([&] { return bar->signal() > 0.6; }));
    screenshot(&window, "two-site-practise");

    const int trained = bar->value();
    const auto pointAt = [&](double signal) { return QPoint(bar->width() / 3, qRound(bar->heightOf(signal))); };
    QTest::mouseClick(bar, Qt::LeftButton, {}, pointAt(0.9));
    CHECK(bar->value() == trained);
    QTest::mousePress(bar, Qt::LeftButton, {}, pointAt(trained / 100.0));
    QTest::mouseMove(bar, pointAt(0.3));
    QTest::mouseRelease(bar, Qt::LeftButton, {}, pointAt(0.3));
    CHECK(waitUntil(
        [&] { return std::abs(loadModel(window.sitting().modelPath()).settings.thresholds[0] - 0.3) < 0.015; }));

    choose(&window, "simulatedGesture", "co-contractions");
    CHECK(window.shows("selectedJoint", "Now: turn"));
    CHECK(window.shows("siteMovement1", "Pronation"));
    CHECK(window.overflowAtDoubleScale() == 0);
}

TEST_CASE("With two sites the virtual subject takes the tests on hand and rotation, and plays the game", "[threads]") {
    ControlWindow window;
    window.recordSimulator("two-site");
    window.train();
    window.practise();
    const OutcomeResult motion = window.takeTest("Motion");
    CHECK(motion.trials.size() == 4);
    CHECK(completionRate(motion) == 1);
    CHECK(completionRate(window.takeTest("Target", "2")) >= 0.5);
    choose(&window, "practiseTabs", "Game");
    const OutcomeResult game = window.resultOf("play");
    CHECK(game.trials.front().gestures.front().starts_with('W'));
    CHECK(completionRate(game) >= 0.5);
}

TEST_CASE("A pair moves both joints, with the live pattern on its own and within its speed limit", "[threads]") {
    const bool synthesised = GENERATE(false, true);
    ControlWindow window;
    window.recordSimulator(synthesised ? "basic" : "two-joints");
    choose(window.open(PageId::train), "controlKind", "two joints");
    window.train();
    waitForText(&window, synthesised ? "were synthesised" : "one of two joints right");
    screenshot(&window, synthesised ? "pairs-synthesised" : "pairs-recorded");
    window.practise();
    REQUIRE(window.answers("Hand close + Pronation", "Hand close + Pronation"));
    CHECK(waitUntil([&] { return find<HandView>(&window, "liveHand")->pose() == gestureFor("HC+FP").pose; }));
    const auto* pattern = find<PatternPlot>(&window, "pattern");
    CHECK(waitUntil(
        [&] { return pattern->gestures() == std::vector{5} && std::ranges::max(pattern->livePattern()) > 0.5; }));
    screenshot(&window, "pairs-practise");
    if (synthesised) {
        return;
    }
    const OutcomeResult target = window.takeTest("Target", "2");
    CHECK(completionRate(target) >= 0.5);

    choose(&window, "practiseTabs", "Responsiveness");
    click(find(&window, "speedLimits"), "advanced");
    press(find(&window, "speedLimit_HC+FP"), Qt::Key_Home);
    screenshot(&window, "speed-limits");
    CHECK(waitUntil([&] { return loadModel(window.sitting().modelPath()).settings.speedLimits.contains("HC+FP"); }));
    CHECK(window.sitting().model()->settings.speedLimits.at("HC+FP") == 0.1F);
}

TEST_CASE("Two confused gestures are drawn together, and get the scatterplot to themselves") {
    TrainedWindow window;
    window.addSession(plantedRecording({.change = [](const Span& span, std::vector<float>& strengths) {
        strengths = span.gesture == "FS" ? plantedStrengths(3) : strengths;
    }}));
    window.train();
    waitForText(&window, "No electrode is clearly stronger");
    CHECK(std::ranges::is_permutation(find<PatternPlot>(find(&window, "advice"), "pattern")->gestures(),
                                      std::array{3, 4}));
    const std::size_t all = find<ScatterPlot>(&window, "scatter")->rows().size();
    choose(&window, "scatterGestures", "Pronation and Supination");
    const TableRows pair = find<ScatterPlot>(&window, "scatter")->rows();
    CHECK(5 * (pair.size() - 1) == 2 * (all - 1));
    CHECK(pair.front().contains("Difference between the two"));
    choose(&window, "trainTabs", "Each gesture");
    waitForText(&window, "Muscle patterns");
}
