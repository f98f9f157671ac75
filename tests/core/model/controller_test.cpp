#include "core/base/ranges.h"
#include "core/model/controller.h"
#include "core/model/delay.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/models.h"
#include "tests/support/synthetic.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <random>
#include <set>

using namespace flexor;
using namespace flexor::test;

namespace {

constexpr int handOpen = 1;

struct Seen {
    SampleIndex end;
    int gesture;
    float speed;
    ControlStatus status;
    int channel;
    runtime::ChannelState channelState;
    int raw;
    float rawConfidence;
    bool operator==(const Seen&) const = default;
};

Model trainedOn(const Recording& recording) {
    return trainModel({&recording, 1}, loadPipeline("default"));
}

const Model& usualModel() {
    static const Model model = trainedOn(syntheticRecording());
    return model;
}

/// Three seconds each of rest, HO, HC and FP.
Recording laterRecording() {
    return syntheticRecording({.repetitions = 1, .spanS = 3, .seed = 2});
}

Controller::StepHandler into(std::vector<Seen>& seen) {
    return [&seen](const ControlStep& step) {
        seen.push_back({step.end, step.command.gesture, step.command.speed, step.command.status, step.command.channel,
                        step.command.channelState, step.rawGesture, step.rawConfidence});
    };
}

std::vector<Seen> run(const Model& model, const Recording& recording, std::optional<ControlSettings> settings = {}) {
    Controller controller(model);
    controller.setSettings(settings.value_or(model.settings));
    std::vector<Seen> seen;
    controller.run(recording, into(seen));
    return seen;
}

std::vector<Seen> between(std::vector<Seen> seen, SampleIndex first, SampleIndex last) {
    std::erase_if(seen, [&](const Seen& step) { return step.end < first || step.end > last; });
    REQUIRE_FALSE(seen.empty());
    return seen;
}

/// Six channels that pick up their neighbours, as real electrodes do.
Recording coupledRecording(unsigned seed, int repetitions) {
    return syntheticRecording({.gestures = {"rest", "HO", "HC", "FP", "FS"},
                               .channels = 6,
                               .repetitions = repetitions,
                               .spanS = 2,
                               .seed = seed,
                               .crosstalk = 0.6F});
}

const Model& coupledModel() {
    static const Model model = trainedOn(coupledRecording(1, 3));
    return model;
}

/// Checks every command from 0.6 s into each span of one round of coupledRecording(), counted from 0.
void checkRound(const std::vector<Seen>& seen, int round) {
    for (int gesture = 0; gesture < 5; ++gesture) {
        const SampleIndex start = 10'000 * round + 2000 * gesture;
        const auto held = between(seen, start + 600, start + 2000);
        CAPTURE(round, gesture);
        CHECK(std::ranges::count(held, gesture, &Seen::gesture) == std::ssize(held));
    }
}

/// From `start` to `end`, these channels carry nothing but noise.
Recording loosened(const Recording& recording, std::vector<std::size_t> channels, float level, SampleIndex start,
                   SampleIndex end) {
    std::mt19937 random(1);
    std::normal_distribution<float> noise(0, level);
    return changed(recording, [&](SampleIndex sample, std::size_t channel, float value) {
        return contains(channels, channel) && sample >= start && sample < end ? noise(random) : value;
    });
}

} // namespace

TEST_CASE("Commands follow the gestures, whatever the size of the blocks") {
    const Recording recording = changed(laterRecording(), [](SampleIndex sample, std::size_t channel, float value) {
        return channel == 1 && sample > 1010 && sample < 1333 ? 0 : (sample == 2001 ? NAN : value);
    });
    const auto whole = run(usualModel(), recording);
    for (const int gesture : {1, 2, 3}) {
        for (const Seen& step : between(whole, 3000 * gesture + 1000, 3000 * gesture + 3000)) {
            CHECK(step.gesture == gesture);
        }
    }
    for (const SampleIndex block : {1, 7, 50, 64, 1001}) {
        Controller controller(usualModel());
        std::vector<Seen> seen;
        for (SampleIndex start = 0; start < recording.info.sampleCount; start += block) {
            controller.push(recording.read(start, std::min(start + block, recording.info.sampleCount)), into(seen));
        }
        CHECK(seen == whole);
    }
}

TEST_CASE("A broken channel gives rest and its name within 100 ms, and control returns by itself") {
    const auto [status, damage] = GENERATE(table<ControlStatus, std::function<float(float)>>(
        {{ControlStatus::flat, [](float) { return 0.0F; }},
         {ControlStatus::flat, [](float) { return 2.5F; }},
         {ControlStatus::clipping, [](float value) { return std::clamp(20 * value, -3e-4F, 3e-4F); }},
         {ControlStatus::notFinite, [](float) { return NAN; }},
         {ControlStatus::notFinite, [](float) { return -INFINITY; }}}));
    const auto seen =
        run(usualModel(),
            changed(laterRecording(), [&damage = damage](SampleIndex sample, std::size_t channel, float value) {
                return channel == 2 && sample >= 3810 && sample < 4490 ? damage(value) : value;
            }));
    for (const Seen& step : between(seen, 3910, 4650)) {
        // The leap back from a stuck value looks like clipping.
        const bool leaps = step.end > 4490 && step.status == ControlStatus::clipping;
        CHECK(std::tuple(step.gesture, step.speed, leaps ? status : step.status, step.channel) ==
              std::tuple(0, 0.0F, status, 2));
    }
    for (const Seen& step : between(seen, 3500, 6000)) {
        CHECK((step.speed == 0 || step.gesture == handOpen));
        CHECK(std::isfinite(step.rawConfidence));
    }
    CHECK(between(seen, 5600, 6000).front().gesture == handOpen);
    CHECK_THAT(reasonFor(usualModel(), {0, 0, 0, status, 2}), containsText("ch3"));
}

TEST_CASE("A channel stuck at the converter's known limit is clipping, not flat") {
    Recording training = syntheticRecording();
    training.info.channels[0].range = ValueRange{-1, 1};
    const auto seen =
        run(trainedOn(training), changed(laterRecording(), [](SampleIndex, std::size_t channel, float value) {
                return channel == 0 ? 1 : value;
            }));
    CHECK(seen.back().status == ControlStatus::clipping);
}

TEST_CASE("A coarse converter is no fault") {
    const auto coarse = [](SampleIndex, std::size_t, float value) { return std::round(value * 1e5F); };
    for (const Seen& step : run(trainedOn(changed(syntheticRecording(), coarse)), changed(laterRecording(), coarse))) {
        CHECK_FALSE(isFault(step.status));
    }
}

TEST_CASE("A signal unlike any trained gesture moves nothing, though the classifier names a gesture") {
    std::mt19937 random(1);
    std::normal_distribution<float> noise;
    const int kind = GENERATE(0, 1, 2);
    const Recording strange = changed(laterRecording(), [&](SampleIndex sample, std::size_t channel, float value) {
        const float whine = 2e-4F * std::sin(0.86F * static_cast<float>(sample)); // 137 Hz
        const float twoAtOnce = (channel % 2 == 0 ? 2e-4F : 1e-5F) * noise(random);
        return kind == 0 ? 1000 * value : (kind == 1 ? value + whine : twoAtOnce);
    });
    const auto seen = run(usualModel(), strange);
    CHECK(std::ranges::count(seen, 0.0F, &Seen::speed) == std::ssize(seen));
    CHECK(std::ranges::count(seen, ControlStatus::unfamiliar, &Seen::status) > 0);
    CHECK(std::ranges::count(seen, 0, &Seen::raw) < std::ssize(seen));
}

TEST_CASE("Mains hum that was not there in training leaves the decisions alone") {
    const float radiansPerSample = GENERATE(0.3141593F, 0.3769911F); // 50 and 60 Hz
    const auto seen = run(usualModel(), changed(laterRecording(), [&](SampleIndex sample, std::size_t, float value) {
                              return value + 2e-4F * std::sin(radiansPerSample * static_cast<float>(sample));
                          }));
    for (int gesture = 0; gesture < 4; ++gesture) {
        const auto held = between(seen, 3000 * gesture + 1000, 3000 * gesture + 3000);
        CHECK(std::ranges::count(held, gesture, &Seen::raw) == std::ssize(held));
    }
}

TEST_CASE("A model without a rest gesture rests when the muscles do") {
    const Model model = trainedOn(syntheticRecording({.gestures = {"FS", "HO", "HC", "FP"}}));
    const auto seen = run(model, laterRecording(), {{.tolerance = GENERATE(0.0F, 1.0F)}});
    for (const Seen& step : between(seen, 0, 3000)) {
        CHECK(std::tuple(gestureId(model, step.gesture), step.speed, step.status) ==
              std::tuple("rest", 0.0F, ControlStatus::weak));
    }
    CHECK(gestureId(model, seen.back().gesture) == "FP");
}

TEST_CASE("The vote takes the gesture that has more than half of the latest windows") {
    const int vote = GENERATE(1, 4, 5, 17);
    const auto seen =
        run(usualModel(), syntheticRecording({.repetitions = 2, .spanS = 0.6, .seed = 3}), {{.vote = vote}});
    for (auto step = seen.begin(); step != seen.end(); ++step) {
        const auto first = step + 1 - std::min<std::ptrdiff_t>(vote, step + 1 - seen.begin());
        int expected = 0;
        for (const int gesture : {1, 2, 3}) {
            expected = 2 * std::ranges::count(first, step + 1, gesture, &Seen::raw) > vote ? gesture : expected;
        }
        CHECK(step->gesture == expected);
    }
}

TEST_CASE("The ramp counts up by one and down by two, and scales the top speed") {
    const auto seen = run(usualModel(), syntheticRecording({.repetitions = 3, .spanS = 0.7, .seed = 3}),
                          {{.ramp = 10, .topSpeed = 0.5F}});
    std::array<int, 4> counters{};
    for (const Seen& step : seen) {
        for (int gesture = 0; int& counter : counters) {
            counter = std::clamp(counter + (gesture++ == step.gesture ? 1 : -2), 0, 10);
        }
        CHECK(step.speed == Approx(step.gesture == 0 ? 0 : 0.05 * counters.at(static_cast<std::size_t>(step.gesture))));
    }
    CHECK(std::ranges::max(seen, {}, &Seen::speed).speed == 0.5F);
}

TEST_CASE("Without profiles, as in format 1, windows below the confidence count as rest") {
    const Model model =
        edited(trainedOn(syntheticRecording({.gestures = {"rest", "HO", "HC", "FP", "FS"}, .channels = 1})),
               [](Classifier& classifier) { classifier.limits.profiles = {}; });
    int rejected = 0;
    for (const Seen& step : run(model, syntheticRecording({.channels = 1, .seed = 2}), {{.confidence = 0.8F}})) {
        const bool rejects = step.raw != 0 && step.rawConfidence < 0.8F;
        rejected += rejects ? 1 : 0;
        CHECK(step.gesture == (rejects ? 0 : step.raw));
        CHECK(step.status == (rejects ? ControlStatus::unsure : ControlStatus::ok));
    }
    CHECK(rejected > 0);
}

TEST_CASE("A stronger contraction moves faster, up to the top speed") {
    const auto speedAt = [](float gain) {
        const auto scaled =
            changed(laterRecording(), [gain](SampleIndex, std::size_t, float value) { return gain * value; });
        return between(run(usualModel(), scaled, {{.proportional = true}}), 5000, 5000).front().speed;
    };
    CHECK(speedAt(0.7F) > 0);
    CHECK(speedAt(0.7F) < speedAt(0.9F));
    CHECK(speedAt(1.6F) == 1);
}

TEST_CASE("No window and no vote reaches across a gap") {
    Recording recording = laterRecording();
    recording.info.gaps = {{.sample = 5025}};
    const auto after = between(run(usualModel(), recording, {{.vote = 3}}), 5001, 5275);
    REQUIRE(after.size() == 2);
    CHECK(std::pair(after[0].end, after[0].gesture) == std::pair(SampleIndex{5225}, 0));
    CHECK(after[1].gesture == handOpen);
}

TEST_CASE("Stored control comes back the same, and is refused if it does not fit the model") {
    const Model& model = usualModel();
    Json limits = parseJson(jsonText(limitsToJson(model.classifier->limits)), "test");
    Json settings = parseJson(jsonText(settingsToJson(model.settings)), "test");
    CHECK(limitsFromJson(limits, *model.classifier) == model.classifier->limits);
    CHECK(settingsFromJson(settings) == model.settings);
    SECTION("a table is short") {
        limits[Json::json_pointer(GENERATE("/channel_limits", "/gesture_limits", "/effort_weights", "/profiles/scales",
                                           "/profiles/means", "/profiles/growth", "/profiles/sources"))]
            .erase(0);
        Classifier damaged = *model.classifier;
        damaged.limits = limitsFromJson(limits, damaged);
        CHECK_THROWS(runtimeLimits(damaged));
    }
    SECTION("a feature comes from a channel that is not there") {
        limits["profiles"]["sources"][0] = GENERATE(-1, 4);
        Classifier damaged = *model.classifier;
        damaged.limits = limitsFromJson(limits, damaged);
        CHECK_THROWS(runtimeLimits(damaged));
    }
    SECTION("a setting is out of range") {
        settings[GENERATE("vote", "ramp", "confidence", "top_speed")] = GENERATE(-1.0, 1e30);
        CHECK_THROWS(settingsFromJson(settings));
    }
}

TEST_CASE("The delay is the window and the wait for a majority") {
    CHECK(delayOf(200, 50, 5, 2).totalMs() == 302);
    CHECK(delayOf(200, 50, 5, 2).isLong());
    CHECK_FALSE(delayOf(usualModel(), 0.2).isLong());
}

TEST_CASE("Electrodes that are as in training are never named") {
    const auto seen = run(coupledModel(), coupledRecording(2, 4));
    CHECK(std::ranges::count(seen, -1, &Seen::channel) == std::ssize(seen));
    checkRound(seen, 3);
}

TEST_CASE("A reversed electrode is turned back and named, until it is put right") {
    const std::size_t reversed = GENERATE(0U, 2U, 5U);
    const auto seen =
        run(coupledModel(), changed(coupledRecording(2, 3), [&](SampleIndex sample, std::size_t channel, float value) {
                return channel == reversed && sample < 20'000 ? -value : value;
            }));
    checkRound(seen, 1);
    for (const Seen& step : between(seen, 10'000, 20'000)) {
        CHECK(std::pair(step.channel, step.channelState) ==
              std::pair(static_cast<int>(reversed), runtime::ChannelState::reversed));
    }
    CHECK(std::pair(seen.back().gesture, seen.back().channel) == std::pair(4, -1));
    CHECK_THAT(reasonFor(coupledModel(), {1, 1, 1, ControlStatus::ok, 2, runtime::ChannelState::reversed}),
               containsText("ch3") && containsText("other way round"));
}

TEST_CASE("Two reversed electrodes are both named") {
    const auto seen =
        run(coupledModel(), changed(coupledRecording(2, 2), [](SampleIndex, std::size_t channel, float value) {
                return channel == 1 || channel == 4 ? -value : value;
            }));
    checkRound(seen, 1);
    std::set<int> named;
    std::ranges::transform(seen, std::inserter(named, named.end()), &Seen::channel);
    CHECK(named == std::set{-1, 1, 4});
}

TEST_CASE("Corrections leave the windows' own decisions alone") {
    const Recording recording = changed(coupledRecording(2, 1), [](SampleIndex, std::size_t channel, float value) {
        return channel == 2 ? -2 * value : value;
    });
    const Model forgetful =
        edited(coupledModel(), [](Classifier& classifier) { classifier.limits.profiles.sources.clear(); });
    const auto corrected = run(coupledModel(), recording);
    const auto plain = run(forgetful, recording);
    CHECK(mapped(corrected, &Seen::gesture) != mapped(plain, &Seen::gesture));
    CHECK(mapped(corrected, &Seen::raw) == mapped(plain, &Seen::raw));
    CHECK(mapped(corrected, &Seen::rawConfidence) == mapped(plain, &Seen::rawConfidence));
}

TEST_CASE("A channel's gain is followed as it drifts, so gestures and speeds stay what they were") {
    const float finalGain = GENERATE(0.45F, 2.5F);
    const Recording steady = coupledRecording(2, 6);
    const auto seen =
        run(coupledModel(), changed(steady, [&](SampleIndex sample, std::size_t channel, float value) {
                return channel == 2 ? value * std::pow(finalGain, std::min(static_cast<float>(sample) / 40'000, 1.0F))
                                    : value;
            }));
    checkRound(seen, 5);
    CHECK(seen.back().channel == -1);
    const auto speedOfClosing = [](const std::vector<Seen>& steps) {
        return between(steps, 55'500, 55'500).front().speed;
    };
    CHECK(speedOfClosing(seen) == Approx(speedOfClosing(run(coupledModel(), steady))).margin(0.1));
}

TEST_CASE("A loose electrode is named and done without, whether it is quiet or noisy, and is used again once mended") {
    const float level = GENERATE(1e-5F, 5e-5F);
    const auto seen = run(coupledModel(), loosened(coupledRecording(2, 7), {5}, level, 10'000, 50'000));
    checkRound(seen, 4);
    for (const Seen& step : between(seen, 40'000, 50'000)) {
        CHECK(std::pair(step.channel, step.channelState) == std::pair(5, runtime::ChannelState::loose));
    }
    checkRound(seen, 6);
    CHECK(seen.back().channel == -1);
    CHECK_THAT(reasonFor(coupledModel(), {1, 1, 1, ControlStatus::ok, 2, runtime::ChannelState::loose}),
               containsText("ch3") && containsText("no muscle"));
}

TEST_CASE("The hand stops when one of only two electrodes is loose") {
    const Synthetic settings{.gestures = {"rest", "HO", "HC"}, .channels = 2, .repetitions = 6};
    Synthetic later = settings;
    later.seed = 2;
    const auto seen =
        run(trainedOn(syntheticRecording(settings)), loosened(syntheticRecording(later), {1}, 1e-5F, 0, 27'000));
    for (const Seen& step : between(seen, 20'000, 27'000)) {
        CHECK(std::tuple(step.speed, step.status, step.channel) == std::tuple(0.0F, ControlStatus::loose, 1));
    }
}
