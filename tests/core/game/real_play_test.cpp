// The virtual subject decides, and the muscles are real: each intent plays a held-out recording of that gesture.
#include "core/base/ranges.h"
#include "core/import/import.h"
#include "core/model/controller.h"
#include "core/outcome/virtual_subject.h"
#include "core/sitting/game_setup.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <cmath>
#include <deque>
#include <numeric>

using namespace flexor;

namespace {

struct RealTake {
    std::string gesture;
    std::vector<float> values;
    double level;
};

std::vector<RealTake> takesOf(const Recording& recording) {
    return mapped(recording.info.spans, [&](const Span& span) {
        auto values = recording.read(span.start + (span.end - span.start) / 4, span.end);
        const double sum = std::transform_reduce(values.begin(), values.end(), 0.0, std::plus(),
                                                 [](float value) { return std::abs(value); });
        const double level = sum / static_cast<double>(values.size());
        return RealTake{span.gesture, std::move(values), level};
    });
}

/// Plays the take whose strength is nearest to the intent, which unless `graded` is always the trained one.
OutcomeResult playedForReal(const std::filesystem::path& folder, const OutcomeParameters& parameters, bool graded,
                            bool twoSites = false) {
    constexpr double rateHz = 1000;
    const Recording training = openRecording(folder / "train.csv.gz", {.rateHz = rateHz});
    Model model = twoSites ? trainModel(std::array{training}, loadPipeline("two-site"),
                                        {.subset = {.gestures = {"rest", "WF", "WE"}}})
                           : trainModel(std::array{training}, loadPipeline("default"));
    model.settings = parameters.kind == OutcomeKind::game ? gameSettings(model.settings) : model.settings;
    const auto usual = takesOf(training);
    const auto takes = takesOf(openRecording(folder / "test.csv.gz", {.rateHz = rateHz}));
    const auto gestures = mapped(model.classifier->gestures, [](const std::string& id) { return gestureFor(id); });
    OutcomeRun run({.parameters = parameters, .stepMs = model.classifier->stepMs()}, gestures, rateHz);
    Controller controller(model);
    VirtualSubject subject;
    std::pair wish(VirtualSubject::relaxed, 0.0);
    std::deque reacting(5, wish); // a quarter of a second
    const std::size_t blockValues = 50 * training.info.channels.size();
    for (std::size_t block = 0; run.view().phase != OutcomePhase::finished; ++block) {
        const int intent = reacting.front().first;
        const std::string id = intent < 0 ? std::string(restGesture) : gestures[at(intent)].id;
        const double effort = graded && reacting.front().second > 0 ? reacting.front().second : 0.5;
        const double wanted = std::ranges::find(usual, id, &RealTake::gesture)->level * effort / 0.5;
        const RealTake& take = *std::ranges::min_element(takes, {}, [&](const RealTake& one) {
            return one.gesture != id ? HUGE_VAL : std::abs(one.level - wanted);
        });
        const std::size_t first = block % (take.values.size() / blockValues) * blockValues;
        controller.push(std::span(take.values).subspan(first, blockValues), [&](const ControlStep& step) {
            run.feed({step.end, step.command.gesture, step.command.speed, mayBeTense(step.command.status)});
            wish.first = subject.intent(run, static_cast<double>(step.end) / rateHz);
            wish.second = subject.effort();
        });
        reacting.pop_front();
        reacting.push_back(wish);
    }
    return run.result();
}

std::string figuresText(const OutcomeResult& result) {
    return join(mapped(figuresOf(result), [](const OutcomeFigure& one) { return one.name + " " + one.text; }));
}

} // namespace

TEST_CASE("With real muscles, grading the effort scores more than one effort does") {
    const auto folder = test::sharedFile(std::string("data/effort/") + GENERATE("s01", "s02", "s03"));
    SKIP_UNLESS(folder, "the public recordings are not there");
    const bool twoSites = GENERATE(false, true);
    const OutcomeResult graded = playedForReal(*folder, standardParameters(OutcomeKind::game), true, twoSites);
    const OutcomeResult even = playedForReal(*folder, standardParameters(OutcomeKind::game), false, twoSites);
    CAPTURE(*folder, twoSites, figuresText(graded), figuresText(even));
    CHECK(meanOf(graded, &OutcomeTrial::stars).value() >= 4);
    CHECK(meanOf(graded, &OutcomeTrial::lanterns).value() >= 2.5);
    CHECK(gameScore(graded) > gameScore(even));
}

TEST_CASE("The Fitts test can be passed with real muscles") {
    const auto folder = test::sharedFile(std::string("data/eleven-gestures/") + GENERATE("s01", "s02"));
    SKIP_UNLESS(folder, "the public recordings are not there");
    const OutcomeResult result = playedForReal(*folder, standardParameters(OutcomeKind::fitts), true);
    CAPTURE(*folder, figuresText(result));
    CHECK(completionRate(result) >= 0.75);
}
