#include "core/signal/kind_detector.h"
#include "tests/support/catch.h"
#include "tests/support/synthetic.h"

#include <cmath>

using namespace flexor;

namespace {

using DetectedKinds = std::vector<std::optional<SignalKind>>;

DetectedKinds detect(const Recording& recording, SampleIndex blockSamples = 1000) {
    KindDetector detector(recording.info.channels.size(), recording.info.rateHz);
    for (SampleIndex start = 0; start < recording.info.sampleCount; start += blockSamples) {
        detector.push(recording.read(start, std::min(recording.info.sampleCount, start + blockSamples)));
    }
    return detector.kinds();
}

} // namespace

TEST_CASE("Envelopes are recognised in any unit, at any rate and beside raw channels") {
    const double rateHz = GENERATE(50.0, 500.0, 5000.0);
    const float scale = GENERATE(1e-8F, 1.0F, 1e4F);
    CAPTURE(rateHz, scale);
    const Recording raw = test::syntheticRecording({.channels = 3, .rateHz = rateHz, .spanS = 3, .scale = scale});
    CHECK(detect(raw) == DetectedKinds(3, SignalKind::raw));
    CHECK(detect(test::asEnvelopes(raw, 3)) == DetectedKinds(3, SignalKind::envelope));
    CHECK(detect(test::asEnvelopes(raw, 1), 7) ==
          DetectedKinds{SignalKind::envelope, SignalKind::raw, SignalKind::raw});
}

TEST_CASE("Raw EMG that never goes below zero is no envelope") {
    const Recording raw = test::syntheticRecording({.channels = 3, .spanS = 3, .scale = 1});
    const auto kindsWith = [&](const std::function<float(float timeS, float value)>& change) {
        return detect(test::changed(raw, [&](SampleIndex sample, std::size_t, float value) {
            return change(static_cast<float>(sample) / 1000, value);
        }));
    };
    const auto kinds = GENERATE_REF(
        kindsWith([](float, float value) { return 512 + value; }),
        kindsWith([](float, float value) { return std::abs(value); }),
        kindsWith([](float timeS, float value) { return 50 + 300 * timeS + value; }),
        kindsWith([](float timeS, float value) { return 512 + 450 * std::sin(timeS) + value; }),
        kindsWith([](float timeS, float value) { return 50 + (timeS > 5 ? 900 * std::exp(5 - timeS) : 0) + value; }));
    CHECK(std::ranges::count(kinds, SignalKind::envelope) == 0);
}

TEST_CASE("At rest nothing is decided, but a dead electrode among envelopes counts as one") {
    CHECK(detect(test::asEnvelopes(test::syntheticRecording({.gestures = {"rest"}}), 4)) == DetectedKinds(4));
    const Recording slowNoise = test::syntheticRecording({.gestures = {"rest"}, .rateHz = 20, .spanS = 60});
    CHECK(detect(slowNoise) == DetectedKinds(4));
    CHECK(KindDetector(2, 1000).kinds() == DetectedKinds(2));
    const Recording envelopes = test::asEnvelopes(test::syntheticRecording({.spanS = 3}), 4);
    CHECK(detect(test::changed(envelopes, [](SampleIndex sample, std::size_t channel, float value) {
              return sample == 500 ? std::nanf("") : channel == 3 ? 0 : value;
          })) == DetectedKinds(4, SignalKind::envelope));
}
