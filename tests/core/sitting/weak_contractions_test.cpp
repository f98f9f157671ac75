#include "core/import/import.h"
#include "core/sitting/live_reading.h"
#include "core/sitting/quick_check.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/planted.h"

using namespace flexor;
using namespace flexor::test;

namespace {

std::shared_ptr<const Model> plantedModel() {
    const Recording recording = plantedRecording();
    return std::make_shared<const Model>(trainModel({&recording, 1}, loadPipeline("default")));
}

/// The Practise page's heading in the last step of one contraction.
std::string headingDuring(const std::shared_ptr<const Model>& model, std::vector<float> strengths) {
    LiveReader reader(model);
    std::string heading;
    Controller(*model).run(plantedRecording({.gestures = {"HO"},
                                             .repetitions = 1,
                                             .seed = 2,
                                             .change = [&](const Span&, auto& own) { own = strengths; }}),
                           [&](const ControlStep& step) {
                               heading = reader.read(step.command, step.levels, static_cast<double>(step.end) / 1000)
                                             .heading.value_or(SubjectText());
                           });
    return heading;
}

} // namespace

TEST_CASE("Practise does not say Rest while the subject contracts unrecognised") {
    const auto model = plantedModel();
    CHECK(headingDuring(model, plantedStrengths(0)).empty());
    CHECK(headingDuring(model, plantedStrengths(1)).empty());
    CHECK(headingDuring(model, std::vector<float>(6, 40)) == "Not recognised");
    CHECK(headingDuring(model, {0, 1, 1, 1, 1, 1}) == "Stopped");

    LiveReader reader(model);
    std::vector<float> levels;
    const Examples& examples = model->classifier->examples;
    for (const float level : examples.levels.row(examples.windows.size() - 1)) {
        levels.push_back(level / 2);
    }
    const ControlCommand refused{0, 0, 0, ControlStatus::unfamiliar, -1};
    CHECK_FALSE(reader.read(refused, levels, 1).heading);
    CHECK(reader.read(refused, levels, 2).heading == Message("Too weak"));
}

TEST_CASE("Real contractions at less than half the trained effort are called weak, not a reason to recalibrate") {
    const auto folder = sharedFile("data/effort/s01");
    SKIP_UNLESS(folder, "the public recordings are not there");
    const Recording training = openRecording(*folder / "train.csv.gz", {.rateHz = 1000});
    const Model model = trainModel({&training, 1}, loadPipeline("default"));
    // The file's first repetitions are at 20 % effort, and training was at 50 %.
    Recording today = openRecording(*folder / "test.csv.gz", {.rateHz = 1000});
    today.info.spans.resize(model.classifier->gestures.size());
    const QuickCheck check = checkFit(model, today);
    CHECK_THAT(check.verdict, containsText("weak") && !containsText("ecalibrate"));
    CHECK(check.fit == Fit::tooWeak);
}
