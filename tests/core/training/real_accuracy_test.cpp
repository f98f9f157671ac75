// Guards the figures on public recordings. Each limit is about a point short of what was measured; raise it with a
// gain.
#include "core/base/json.h"
#include "core/import/import.h"
#include "core/model/controller.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <nlohmann/json.hpp>

using namespace flexor;

namespace {

/// Percentages, each a mean over the gestures.
struct RealFigures {
    double windows = 0; ///< the windows' own decisions that are right
    double right = 0;   ///< the commands that are right, after the time to react
    double wrong = 0;   ///< the commands that move the hand, and not as the label says
};

RealFigures realFiguresOf(const Model& model, const Recording& test) {
    struct Counts {
        double windows = 0, rightWindows = 0, commands = 0, right = 0, wrong = 0;
    };
    std::map<std::string, Counts> gestures;
    const auto& spans = test.info.spans;
    Controller(model).run(test, [&](const ControlStep& step) {
        const SampleIndex start = step.end - model.classifier->engine.windowSamples;
        const auto span = std::ranges::lower_bound(spans, step.end, {}, &Span::end);
        if (span == spans.end() || start < span->start) {
            return;
        }
        Counts& counts = gestures[span->gesture];
        ++counts.windows;
        counts.rightWindows += gestureId(model, step.rawGesture) == span->gesture ? 1 : 0;
        const SampleIndex reaction = std::llround(0.5 * test.info.rateHz);
        if (start >= span->start + std::min(reaction, (span->end - span->start) / 4)) {
            const std::string_view commanded = gestureId(model, step.command.gesture);
            ++counts.commands;
            counts.right += commanded == span->gesture ? 1 : 0;
            counts.wrong += commanded != span->gesture && commanded != restGesture ? 1 : 0;
        }
    });
    RealFigures figures;
    const double weight = 100.0 / static_cast<double>(gestures.size());
    for (const auto& [gesture, counts] : gestures) {
        figures.windows += weight * counts.rightWindows / counts.windows;
        figures.right += weight * counts.right / counts.commands;
        figures.wrong += weight * counts.wrong / counts.commands;
    }
    return figures;
}

} // namespace

TEST_CASE("Accuracy on real recordings, raw and envelope, does not fall") {
    const auto rates = test::sharedFile("data/rates.json");
    SKIP_UNLESS(rates, "the public recordings are not there");
    const auto [set, subject, limits] = GENERATE(table<std::string, std::string, RealFigures>({
        {"eleven-gestures", "s01", {93, 96.5, 1.5}},
        {"untidy", "s01", {96.7, 94, 1}},
        {"refit", "s01", {87.5, 84.5, 4.5}},
        {"socket", "s01", {90.8, 91.5, 5.5}},
        {"socket-postures", "s05", {90.8, 87.5, 5.3}},
        {"socket-days", "s01", {70, 45.5, 16}},
    }));
    const auto folder = rates->parent_path() / set / subject;
    CAPTURE(folder);
    const ImportOptions options{.rateHz = readJsonFile(*rates).at(set).get<double>()};
    const Model model =
        trainModel(std::vector{openRecording(folder / "train.csv.gz", options)}, loadPipeline("default"));
    const RealFigures figures = realFiguresOf(model, openRecording(folder / "test.csv.gz", options));
    CHECK(figures.windows >= limits.windows);
    CHECK(figures.right >= limits.right);
    CHECK(figures.wrong <= limits.wrong);
}
