#include "core/base/files.h"
#include "core/outcome/virtual_subject.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <deque>

using namespace flexor;
using namespace flexor::test;

namespace {

std::vector<Gesture> gesturesFor(std::initializer_list<const char*> ids) {
    std::vector<Gesture> gestures;
    for (const auto* id : ids) {
        gestures.push_back(gestureFor(id));
    }
    return gestures;
}

/// Decisions every 50 samples at 1000 Hz. At full speed a joint turns 2.5° in each.
struct Script {
    explicit Script(const OutcomeParameters& parameters)
        : run({.parameters = parameters, .stepMs = 50}, gesturesFor({"rest", "HO", "HC", "FP", "FS", "WF", "WE"}),
              1000) {}

    void feed(int gesture, int count) {
        for (; count > 0; --count) {
            run.feed({now += 50, gesture, gesture > 0 ? 1.0 : 0.0});
        }
    }

    int awaitPrompt() {
        while (run.view().phase == OutcomePhase::relaxing) {
            feed(0, 1);
        }
        return run.view().prompt.at(0);
    }

    static int opposite(int gesture) { return gesture % 2 == 1 ? gesture + 1 : gesture - 1; }
    const OutcomeTrial& trial(std::size_t index) const { return run.result().trials.at(index); }

    OutcomeRun run;
    SampleIndex now = 12345;
};

} // namespace

TEST_CASE("The Motion Test times selection and completion from the last rest before the movement") {
    Script script({});
    const int gesture = script.awaitPrompt();
    script.feed(0, 10);
    script.feed(Script::opposite(gesture), 3);
    script.feed(gesture, 10);
    script.feed(0, 2);
    script.feed(gesture, 10);
    CHECK(script.trial(0).completed);
    CHECK(script.trial(0).selectionS.value() == Approx(4 * 0.05));
    CHECK(script.trial(0).completionS.value() == Approx(25 * 0.05));
    CHECK(script.trial(0).durationS == Approx(35 * 0.05));
    CHECK(script.trial(0).accuracy.value() == Approx(20.0 / 25));
}

TEST_CASE("Failed attempts count in the completion rate and the accuracy, but not in the completion time") {
    Script script({});
    script.feed(script.awaitPrompt(), 20);
    const int gesture = script.awaitPrompt();
    script.feed(gesture, 19);
    script.feed(Script::opposite(gesture), 181);
    script.feed(gesture, 1); // the twentieth, one decision too late
    script.awaitPrompt();
    script.feed(0, 201);
    const OutcomeResult& result = script.run.result();
    REQUIRE(result.trials.size() == 3);
    CHECK(completionRate(result) == Approx(1.0 / 3));
    CHECK(meanOf(result, &OutcomeTrial::completionS).value() == Approx(1));
    CHECK(meanOf(result, &OutcomeTrial::accuracy).value() == Approx((1 + 19.0 / 200 + 0) / 3));
    CHECK_FALSE(script.trial(2).selectionS);
    CHECK_THAT(summaryOf(result), containsText("Stopped early: 18"));
}

TEST_CASE("Every round prompts each gesture but rest once, in an order that the seed fixes") {
    const auto orderFor = [](int seed) {
        Script script({.rounds = 2, .seed = seed});
        std::vector<int> order;
        while (script.run.view().phase != OutcomePhase::finished) {
            order.push_back(script.awaitPrompt());
            script.feed(order.back(), 20);
        }
        return order;
    };
    const auto order = orderFor(1);
    const std::vector all{1, 2, 3, 4, 5, 6};
    REQUIRE(order.size() == 12);
    CHECK(std::is_permutation(all.begin(), all.end(), order.begin()));
    CHECK(std::is_permutation(all.begin(), all.end(), order.begin() + 6));
    CHECK(order == orderFor(1));
    CHECK(order != orderFor(2));
}

TEST_CASE("A trial in which samples were lost begins again") {
    Script script({});
    const int gesture = script.awaitPrompt();
    script.feed(gesture, 19);
    script.run.interrupt();
    script.now += 60000;
    CHECK(script.awaitPrompt() == gesture);
    script.feed(gesture, 20);
    CHECK(script.trial(0).completionS.value() == Approx(1));
    CHECK(script.run.result().restartedTrials == 1);
}

TEST_CASE("A test that is taken up again goes on with the trial that was next") {
    Script script({});
    script.feed(script.awaitPrompt(), 20);
    const int next = script.awaitPrompt();
    script.run = OutcomeRun(script.run.result(), gesturesFor({"rest", "HO", "HC", "FP", "FS", "WF", "WE"}), 1000);
    CHECK(script.awaitPrompt() == next);
    script.feed(next, 20);
    CHECK(script.run.result().trials.size() == 2);
}

TEST_CASE("The target test counts overshoots and detours, and leaves the hold out of the time") {
    Script script(standardParameters(OutcomeKind::target));
    const int gesture = script.awaitPrompt();
    script.feed(gesture, 20);                  // through the target, to 50°
    script.feed(Script::opposite(gesture), 4); // back in at 45°, and on to 40°
    script.feed(0, 37);
    CHECK(script.run.view().onTarget);
    CHECK(script.run.result().trials.empty());
    script.feed(0, 1);
    CHECK(script.trial(0).completed);
    CHECK(script.trial(0).overshoots.value() == 1);
    CHECK(script.trial(0).completionS.value() == Approx(22 * 0.05));
    CHECK(script.trial(0).pathEfficiency.value() == Approx(40.0 / 60));
}

TEST_CASE("A joint that strays keeps the hand off the target") {
    Script script(standardParameters(OutcomeKind::target));
    const int gesture = script.awaitPrompt();
    script.feed((gesture + 1) % 6 + 1, 3);
    script.feed(gesture, 16);
    script.feed(0, 600);
    CHECK_FALSE(script.trial(0).completed);
    CHECK(script.trial(0).durationS == 30);
}

TEST_CASE("The virtual subject reaches targets on three joints through a delay of half a second") {
    OutcomeParameters parameters = standardParameters(OutcomeKind::target);
    parameters.joints = 3;
    Script script(parameters);
    VirtualSubject taker;
    std::deque<int> delayed(10, VirtualSubject::relaxed);
    while (script.run.view().phase != OutcomePhase::finished) {
        script.run.feed({script.now += 50, delayed.front(), delayed.front() < 0 ? 0 : 0.7});
        delayed.pop_front();
        delayed.push_back(taker.intent(script.run, static_cast<double>(script.now) / 1000));
    }
    CHECK(script.trial(0).gestures.size() == 3);
    CHECK(completionRate(script.run.result()) == 1);
}

TEST_CASE("Joints are found under imported names, and each moves its own part of the hand") {
    const auto gestures = gesturesFor({"Open Hand", "fist", "pronation", "supination", "WF", "unknown"});
    const auto joints = jointsOf(gestures);
    REQUIRE(joints.size() == 2);
    const HandPose turned = poseAt(gestures, joints, std::vector{0.0, -40.0});
    CHECK(turned.pronation == Approx(-40));
    CHECK(turned.digits == HandPose{}.digits);
}

TEST_CASE("A test that could not work is refused with the reason") {
    const auto fingers = gesturesFor({"rest", "HC", "pinch"});
    CHECK_THROWS_WITH(OutcomeRun({standardParameters(OutcomeKind::target)}, fingers, 1000), containsText("opposite"));
    CHECK_THROWS_WITH(OutcomeRun({.stepMs = 800}, fingers, 1000), containsText("every 800 ms"));
    CHECK_THROWS_WITH(OutcomeRun({{.rounds = 0}}, fingers, 1000), containsText("rounds"));
}

TEST_CASE("A result is read back as it was saved, and a foreign, damaged or newer file is refused by name") {
    const ScratchFolder folder;
    Script script({.rounds = 1, .timeoutS = 5, .correctDecisions = 10});
    script.feed(script.awaitPrompt(), 400);
    OutcomeResult result = script.run.result();
    result.control = {{"vote", 3}};
    result.simulated = true;
    saveOutcomeResult(result, folder / "a.json");
    CHECK(loadOutcomeResult(folder / "a.json") == result);
    CHECK_THROWS(saveOutcomeResult(result, folder / "a.json"));

    CHECK_THROWS_WITH(loadOutcomeResult(folder.write("b.json", "[1]")), containsText("b.json is not a test result"));
    CHECK_THROWS_WITH(
        loadOutcomeResult(folder.write("c.json", R"({"format":"flexor-test-result","format_version":1})")),
        containsText("c.json is damaged"));
    CHECK_THROWS_WITH(
        loadOutcomeResult(folder.write("d.json", R"({"format":"flexor-test-result","format_version":3})")),
        containsText("d.json is from a newer version"));
}

TEST_CASE("A result of version 1 still opens") {
    const OutcomeResult result = loadOutcomeResult(testFile("fixtures/v1/test-result.json"));
    CHECK(result.parameters.kind == OutcomeKind::target);
    CHECK(result.parameters.toleranceDeg == 8);
    CHECK(completionRate(result) == 0.5);
    CHECK(meanOf(result, &OutcomeTrial::pathEfficiency) == 0.8);
}
