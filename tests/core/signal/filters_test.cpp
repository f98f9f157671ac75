#include "core/base/json.h"
#include "core/recording/reading.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/synthetic.h"

#include <nlohmann/json.hpp>

using namespace flexor;

namespace {

void checkImpulseResponse(const Sections& sections, const std::vector<float>& expected) {
    std::vector<float> values(expected.size());
    values[0] = 1;
    Filter(sections, 1, Filter::Start::fromZero).process(values);
    for (std::size_t index = 0; index < values.size(); ++index) {
        CHECK(values[index] == Approx(expected[index]).margin(2e-5));
    }
}

} // namespace

TEST_CASE("Filters answer an impulse as SciPy's do") {
    const Json reference = readJsonFile(test::testFile("reference/default_features.json"));
    for (const auto& filter : reference.at("butterworth")) {
        const Json& design = filter.at("design");
        CAPTURE(design.dump());
        checkImpulseResponse(butterworth(design[0], design[1], design[2], design[3]), filter.at("response"));
    }
    checkImpulseResponse(notch(50, 2, 1000), reference.at("notch"));
}

TEST_CASE("An offset causes no transient, and an envelope passes unchanged") {
    const std::vector<Channel> channels = {{"raw"}, {"envelope", "", SignalKind::envelope}};
    std::vector<float> values(600, 7.5F);
    Filter(emgBand(1000), channels).process(values);
    for (std::size_t index = 0; index < values.size(); ++index) {
        REQUIRE(values[index] == (index % 2 == 0 ? 0 : 7.5F));
    }
}

TEST_CASE("Contractions are found to within a tenth of a second in any unit, and none in rest") {
    const float scale = GENERATE(1e-6F, 100.0F);
    const Recording recording = test::syntheticRecording({.gestures = {"rest", "HC"}, .scale = scale});
    const auto found = findContractions(measureLevels(recording, 0, recording.info.sampleCount));
    REQUIRE(found.size() == 3);
    for (std::size_t index = 0; index < found.size(); ++index) {
        CHECK(std::abs(found[index].start - recording.info.spans[2 * index + 1].start) <= 100);
        CHECK(std::abs(found[index].end - recording.info.spans[2 * index + 1].end) <= 100);
    }
    CHECK(findContractions(measureLevels(recording, 0, 1500)).empty());
}

TEST_CASE("A weak contraction that wavers is found in one piece beside strong ones") {
    const Recording noise = test::syntheticRecording({.gestures = {"rest"}, .repetitions = 1, .spanS = 15});
    const Recording recording = test::changed(noise, [](SampleIndex sample, std::size_t, float value) {
        const bool dips = sample >= 10'300 && sample < 10'650;
        return value * (sample / 3000 == 1 ? 12.0F : (sample / 3000 == 3 && !dips ? 2.8F : 1.0F));
    });
    const auto found = findContractions(measureLevels(recording, 0, recording.info.sampleCount));
    REQUIRE(found.size() == 2);
    CHECK(std::abs(found[1].start - 9000) <= 100);
    CHECK(std::abs(found[1].end - 12'000) <= 100);
}
