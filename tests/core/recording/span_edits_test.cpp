#include "core/recording/overview.h"
#include "core/recording/session_layout.h"
#include "core/recording/span_edits.h"
#include "tests/core/recording/sample_session.h"
#include "tests/support/catch.h"

#include <random>

using namespace flexor;
using namespace flexor::test;
using Spans = std::vector<Span>;

TEST_CASE("Relabelling keeps a repetition's number unless it is taken") {
    Spans spans{{0, 10, "HO", 1}, {10, 20, "HC", 1}, {20, 30, "HC", 5}};
    relabelSpan(spans, 1, "HO");
    relabelSpan(spans, 2, "HO");
    CHECK(spans == Spans{{0, 10, "HO", 1}, {10, 20, "HO", 2}, {20, 30, "HO", 5}});
}

TEST_CASE("A trimmed edge stops at a neighbour, or takes up to half of one that it touches") {
    Spans spans{{0, 10, "rest"}, {10, 20, "HO"}, {25, 30, "rest", 2}};
    trimSpan(spans, 1, {7, 99}, 40);
    CHECK(spans == Spans{{0, 7, "rest"}, {7, 25, "HO"}, {25, 30, "rest", 2}});
    trimSpan(spans, 1, {7, 99}, 40);
    CHECK(spans[2] == Span{27, 30, "rest", 2});
    trimSpan(spans, 1, {7, 2}, 40);
    CHECK(spans[1] == Span{7, 8, "HO"});
}

TEST_CASE("A new label takes the place of what was there") {
    Spans spans{{0, 100, "rest"}, {100, 110, "HO"}};
    CHECK(addSpan(spans, {40, 60}, "HO") == 1);
    CHECK(spans == Spans{{0, 40, "rest"}, {40, 60, "HO", 2}, {60, 100, "rest"}, {100, 110, "HO"}});
    CHECK(spanAt(spans, 59) == 1U);
    CHECK_FALSE(spanAt(spans, 110));
}

TEST_CASE("Any series of edits leaves labels that a session can store") {
    std::mt19937 random(1);
    const auto below = [&](std::size_t limit) { return random() % limit; };
    RecordingInfo info = sampleRecording().info;
    for (int step = 0; step < 2000; ++step) {
        const auto a = static_cast<SampleIndex>(below(1000));
        const auto b = static_cast<SampleIndex>(below(1200)) - 100;
        if (step % 3 == 0) {
            addSpan(info.spans, {a, std::min<SampleIndex>(1000, a + 1 + b * b % 90)}, "HC");
        } else {
            trimSpan(info.spans, below(info.spans.size()), {a - 50, b}, info.sampleCount);
        }
        REQUIRE(faultIn(info).empty());
    }
}

TEST_CASE("Bursts in an unlabelled recording are proposed and labelled in the order given") {
    std::mt19937 random(2);
    std::normal_distribution<float> noise;
    std::vector<float> values;
    for (int sample = 0; sample < 18'000; ++sample) {
        values.push_back(noise(random) * (sample % 4000 >= 2000 ? 20.0F : 1.0F));
    }
    const Recording recording = recordingInMemory("bursts", {.rateHz = 1000, .channels = {{"a"}}}, values);
    const auto found = proposeContractions(recording, {});
    REQUIRE(found.size() == 4);
    CHECK(static_cast<double>(found[2].start) == Approx(10'000).margin(150));
    CHECK(static_cast<double>(found[2].end) == Approx(12'000).margin(150));
    CHECK(proposeContractions(recording, Spans{{1900, 4100, "HO"}}).size() == 3);

    const auto labelled = [&](const LabelOrder& order) {
        Spans spans;
        labelContractions(spans, found, order, recording.info);
        std::string text;
        for (const Span& span : spans) {
            text += span.gesture + std::to_string(span.repetition) + " ";
        }
        return text;
    };
    CHECK(labelled({{"A", "B"}}) == "rest1 A1 rest2 B1 rest3 A2 rest4 B2 rest5 ");
    CHECK(labelled({{"A", "B"}, false, false}) == "A1 A2 B1 B2 ");
}

TEST_CASE("An overview shows a single spike at every zoom, in its own column alone") {
    std::vector<float> values(400'002);
    values[2 * 123'457 + 1] = -7;
    const Overview overview(recordingInMemory("spike", sampleSetup(), values));
    for (const SampleIndex width : {1000, 7300, 50'000, 148'000}) {
        const SampleIndex start = 123'457 - width / 2 - width / 200;
        const auto ranges = overview.extremes(start, start + width, 100);
        CHECK(ranges[2 * 50 + 1] == ValueRange{-7, 0});
        CHECK(ranges[2 * 50] == ValueRange{0, 0});
        CHECK(ranges[2 * 48 + 1] == ValueRange{0, 0});
        CHECK(ranges[2 * 52 + 1] == ValueRange{0, 0});
    }
    CHECK(Overview(sampleRecording(200'001)).extremes(0, 200'001, 1)[0] == ValueRange{0, 200'000});
}
