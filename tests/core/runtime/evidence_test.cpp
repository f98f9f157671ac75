#include "core/model/classifier.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/synthetic.h"

#include <array>

using namespace flexor;
using namespace flexor::test;

namespace {

/// The real controller, fed with probabilities of the test's choosing at the levels of a real contraction.
class ScriptedHand {
public:
    explicit ScriptedHand(const ControlSettings& settings) {
        REQUIRE(controller_.start(runner_.engine(), runner_.program(), limits_, runtimeSettings(settings),
                                  memory_.data(), static_cast<int>(memory_.size())));
    }

    /// The gestures commanded over some windows with these probabilities of rest, HO and HC.
    std::vector<int> after(int windows, std::array<float, 3> scores) {
        const auto best = std::ranges::max_element(scores);
        const std::size_t example = classifier().examples.windows.size() - 1;
        const runtime::Decision decision{static_cast<int>(best - scores.begin()),
                                         *best,
                                         scores.data(),
                                         classifier().examples.levels.row(example).data(),
                                         classifier().examples.features.row(example).data(),
                                         true};
        std::vector<int> gestures;
        while (std::ssize(gestures) < windows) {
            gestures.push_back(controller_.follow(decision).gesture);
        }
        return gestures;
    }

private:
    static const Classifier& classifier() {
        static const Recording recording = syntheticRecording({.gestures = {"rest", "HO", "HC"}, .channels = 1});
        static const Model model = trainModel({&recording, 1}, loadPipeline("default"));
        return *model.classifier;
    }

    static runtime::Limits decisiveLimits() {
        runtime::Limits limits = runtimeLimits(classifier());
        limits.evidenceUnit = 1;
        return limits;
    }

    PipelineRunner runner_{classifier().engine};
    runtime::Limits limits_ = decisiveLimits();
    std::vector<float> memory_ = std::vector<float>(at(runtime::Controller::floatsNeeded(runner_.program(), limits_)));
    runtime::Controller controller_{};
};

constexpr std::array<float, 3> clearRest{1, 0, 0};
constexpr std::array<float, 3> clearOpen{0, 1, 0};
constexpr std::array<float, 3> clearClose{0, 0, 1};

} // namespace

TEST_CASE("Evidence that is too weak to start a movement is enough to keep it") {
    ScriptedHand hand({.confidence = 0.9F, .vote = 3});
    hand.after(10, clearRest);
    CHECK(hand.after(20, {0, 0.7F, 0.3F}) == std::vector(20, 0));
    hand.after(5, clearOpen);
    CHECK(hand.after(20, {0, 0.7F, 0.3F}) == std::vector(20, 1));
}

TEST_CASE("A movement outlasts a short lean towards a rival, but stops when the lean is strong and lasts") {
    ScriptedHand hand({.confidence = 0.9F, .vote = 3});
    hand.after(10, clearOpen);
    CHECK(hand.after(3, {0, 0.2F, 0.8F}) == std::vector(3, 1));
    CHECK(hand.after(20, {0, 0.03F, 0.97F}).back() == 0);
}

TEST_CASE("Clear windows start, change and stop a movement within the delay that is shown, at every setting") {
    const int vote = GENERATE(1, 3, 5, 17);
    ScriptedHand hand({.confidence = GENERATE(0.4F, 0.9F, 0.999F, 0.999999F), .vote = vote});
    hand.after(40, clearRest);
    for (const auto& [scores, gesture] : {std::pair(clearOpen, 1), {clearClose, 2}, {clearRest, 0}}) {
        CHECK(hand.after(40, scores).at(at(vote / 2)) == gesture);
    }
}

TEST_CASE("One stray window starts nothing, however sure it is") {
    ScriptedHand hand({.confidence = 0.9F, .vote = 3});
    hand.after(10, clearRest);
    CHECK(hand.after(1, clearOpen) == std::vector{0});
    CHECK(hand.after(3, clearRest) == std::vector(3, 0));
}

TEST_CASE("No movement starts on windows that are less sure than the confidence asks") {
    const float confidence = GENERATE(0.6F, 0.9F, 0.999F);
    ScriptedHand hand({.confidence = confidence, .vote = GENERATE(1, 3)});
    const float doubt = 1.2F * (1 - confidence);
    CHECK(hand.after(30, {0, 1 - doubt, doubt}) == std::vector(30, 0));
    CHECK(hand.after(30, {0, 1 - doubt / 20, doubt / 20}).back() == 1);
}
