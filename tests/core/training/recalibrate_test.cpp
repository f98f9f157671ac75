#include "core/coach/summary.h"
#include "core/sitting/quick_check.h"
#include "core/training/recalibrate.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/models.h"
#include "tests/support/synthetic.h"

#include <nlohmann/json.hpp>

using namespace flexor;
using test::accuracyOn;
using test::containsText;

namespace {

Recording day(unsigned seed, std::size_t rotation, int repetitions) {
    return test::syntheticRecording({.channels = 6, .repetitions = repetitions, .seed = seed, .rotation = rotation});
}

Model yesterdays(const std::string& pipeline = "default") {
    const Recording recording = day(1, 0, 3);
    return trainModel({&recording, 1}, loadPipeline(pipeline));
}

} // namespace

TEST_CASE("One repetition brings a model back after the armband has turned") {
    const Model model = yesterdays(GENERATE("default", "hudgins-lda", "rbf-svm"));
    CHECK(accuracyOn(model, day(3, 2, 2)) < 0.7);
    const Model updated = recalibrate(model, day(2, 2, 1));
    CHECK(accuracyOn(updated, day(3, 2, 2)) > 0.95);
    CHECK_THAT(join(textsOf(updated.classifier->notes)), containsText("turned by 2 "));
    CHECK(updated.classifier->sources.size() == 2);

    const test::ScratchFolder folder;
    saveModel(updated, folder / "model.h5");
    CHECK(accuracyOn(recalibrate(loadModel(folder / "model.h5"), day(4, 5, 1)), day(5, 5, 2)) > 0.95);
}

TEST_CASE("Electrodes that have not moved are not said to have") {
    CHECK_THAT(join(textsOf(recalibrate(yesterdays(), day(2, 0, 1)).classifier->notes)), !containsText("electrodes"));
}

TEST_CASE("The quick check passes a model that fits, and names what is wrong with one that does not") {
    const Model model = yesterdays();
    const auto dead = [](SampleIndex, std::size_t channel, float value) { return channel == 1 ? 0 : value; };
    CHECK(checkFit(model, day(2, 0, 1)).fit == Fit::fits);
    CHECK_THAT(checkFit(model, day(2, 2, 1)).verdict, containsText("no longer fits") && containsText("Hand open"));
    CHECK_THAT(checkFit(model, test::changed(day(2, 0, 1), dead)).verdict, containsText("flat: ch2"));

    const Model updated = recalibrate(model, test::changed(day(2, 0, 1), dead));
    CHECK_THAT(join(textsOf(updated.classifier->notes)), containsText("ch2 is flat"));
    CHECK(accuracyOn(updated, test::changed(day(3, 0, 2), dead)) > 0.95);
}

TEST_CASE("Recalibration without one of the gestures is refused by name") {
    Recording recording = day(2, 0, 1);
    recording.info.spans.pop_back();
    CHECK_THROWS_WITH(recalibrate(yesterdays(), recording), containsText("lacks: FP"));
}

TEST_CASE("A recalibrated model is untested, also after it was stored") {
    const test::ScratchFolder folder;
    saveModel(recalibrate(yesterdays(), day(2, 0, 1)), folder / "model.h5");
    const Model model = loadModel(folder / "model.h5");
    CHECK(headlineOf(model).english() == "Not tested");
    CHECK(modelToJson(model).at("balanced_accuracy").is_null());
    CHECK(modelToJson(model).at("command_accuracy").is_null());
}

TEST_CASE("An electrode that was flat comes back once it works, and one that was not wanted stays out") {
    const auto flat = [](SampleIndex, std::size_t channel, float value) { return channel == 1 ? 0 : value; };
    const Recording first = day(1, 0, 3);
    const Model chosen = trainModel({&first, 1}, loadPipeline("default"), {{.channels = {0, 1, 2, 3, 4}}});
    const test::ScratchFolder folder;
    saveModel(recalibrate(chosen, test::changed(day(2, 0, 1), flat)), folder / "model.h5");
    const Model broken = loadModel(folder / "model.h5");
    CHECK(broken.classifier->engine.channelMap == std::vector{0, 2, 3, 4});
    const Model mended = recalibrate(broken, day(3, 0, 1));
    CHECK(mended.classifier->engine.channelMap == std::vector{0, 1, 2, 3, 4});
    CHECK(accuracyOn(mended, day(4, 0, 2)) > 0.95);
}
