#include "core/sitting/quick_check.h"
#include "core/training/recalibrate.h"
#include "tests/support/catch.h"
#include "tests/support/models.h"
#include "tests/support/synthetic.h"

using namespace flexor;
using namespace flexor::test;

namespace {

/// Channels that pick up their neighbours, with the third one times `sign`.
Recording sessionWithPolarity(unsigned seed, float sign, int repetitions = 3) {
    return changed(
        syntheticRecording({.channels = 6, .repetitions = repetitions, .seed = seed, .crosstalk = 0.6F}),
        [sign](SampleIndex, std::size_t channel, float value) { return channel == 2 ? sign * value : value; });
}

Model trainedOnSessions(const std::vector<Recording>& sessions) {
    return trainModel(sessions, loadPipeline("default"));
}

std::string polarityNotesOf(const Model& model) {
    std::string text;
    for (const std::string note : model.classifier->notes) {
        text += note.find("other way round") == std::string::npos ? "" : note;
    }
    return text;
}

void checkSameMeans(const Model& one, const Model& other) {
    CHECK_THAT(one.classifier->moments.means.values,
               Catch::Matchers::Approx(other.classifier->moments.means.values).margin(1e-3F));
}

} // namespace

TEST_CASE("An electrode that was reversed in one of several sessions is named, and trains as if it had not been") {
    const Model mixed =
        trainedOnSessions({sessionWithPolarity(1, 1), sessionWithPolarity(2, -1), sessionWithPolarity(3, 1)});
    const Model alike =
        trainedOnSessions({sessionWithPolarity(1, 1), sessionWithPolarity(2, 1), sessionWithPolarity(3, 1)});
    CHECK_THAT(polarityNotesOf(mixed),
               containsText("ch3") && containsText("synthetic-2") && !containsText("synthetic-1"));
    CHECK(polarityNotesOf(alike).empty());
    checkSameMeans(mixed, alike);
}

TEST_CASE("Channels that have nothing in common are never called reversed") {
    CHECK(polarityNotesOf(trainedOnSessions({syntheticRecording(), syntheticRecording({.repetitions = 1, .seed = 2})}))
              .empty());
}

TEST_CASE("Recalibration takes over today's polarity, and says so") {
    const Recording today = sessionWithPolarity(2, -1, 1);
    const Model turned = recalibrate(trainedOnSessions({sessionWithPolarity(1, 1)}), today);
    const Model always = recalibrate(trainedOnSessions({sessionWithPolarity(1, -1)}), today);
    CHECK_THAT(polarityNotesOf(turned), containsText("ch3"));
    CHECK(polarityNotesOf(always).empty());
    checkSameMeans(turned, always);
}

TEST_CASE("The quick check names a reversed electrode, and says whether the model allows for it") {
    const Model model = trainedOnSessions({sessionWithPolarity(1, 1)});
    CHECK_THAT(checkFit(model, sessionWithPolarity(2, 1, 1)).verdict, !containsText("other way round"));
    const QuickCheck check = checkFit(model, sessionWithPolarity(2, -1, 1));
    CHECK(check.fit == Fit::fits);
    CHECK_THAT(check.verdict, containsText("ch3") && containsText("allow for that"));
    const Model older = edited(model, [](Classifier& classifier) { classifier.limits.profiles = {}; });
    CHECK_THAT(checkFit(older, sessionWithPolarity(2, -1, 1)).verdict,
               containsText("ch3") && containsText("Turn it round"));
}
