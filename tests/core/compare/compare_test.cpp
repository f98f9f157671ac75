#include "core/base/error.h"
#include "core/compare/feature_table.h"
#include "core/compare/studies.h"
#include "core/export/footprint.h"
#include "core/training/train.h"
#include "tests/core/methods/method_bench.h"
#include "tests/support/catch.h"
#include "tests/support/synthetic.h"

#include <nlohmann/json.hpp>

using namespace flexor;
using namespace flexor::test;

namespace {

Comparison study(const std::string& id, const std::vector<Recording>& recordings, const std::string& preset,
                 std::vector<std::string> values = {}) {
    return findStudy(id).run({recordings, loadPipeline(preset), {}, std::move(values)}, {});
}

/// Channel 2 marks the first gesture and channel 5 the second; the others hold the same noise throughout.
Recording twoUsefulChannels(std::size_t channels) {
    const Recording plain = syntheticRecording({.gestures = {"HO", "HC", "FP"}, .channels = channels});
    const auto noise = gaussianNoise(static_cast<std::size_t>(plain.info.sampleCount) * channels);
    return changed(plain, [&](SampleIndex sample, std::size_t channel, float /*value*/) {
        const bool marks = (channel == 1 && sample / 1500 % 3 == 0) || (channel == 4 && sample / 1500 % 3 == 1);
        return noise[static_cast<std::size_t>(sample) * channels + channel] * (marks ? 4.0F : 1.0F);
    });
}

} // namespace

TEST_CASE("ANOVA and the paired t-test give SciPy's values") {
    const auto flat = reference("/groups").get<std::vector<double>>();
    std::vector<std::vector<double>> groups;
    for (auto first = flat.begin(); first != flat.end(); first += 5) {
        groups.emplace_back(first, first + 5);
    }
    const auto check = [](std::optional<Significance> found, const std::string& pointer) {
        CHECK(found.value().statistic == Approx(reference(pointer)[0].get<double>()).epsilon(1e-9));
        CHECK(found.value().p == Approx(reference(pointer)[1].get<double>()).epsilon(1e-9));
    };
    check(analysisOfVariance(groups), "/anova");
    check(pairedTTest(groups[0], groups[1]), "/t_tests/0");
    check(pairedTTest(groups[0], groups[2]), "/t_tests/1");
    CHECK(pairedTTest(groups[0], groups[0]).value().p == 1);
    CHECK_FALSE(pairedTTest(std::vector{0.5}, std::vector{0.6}));
    CHECK_FALSE(analysisOfVariance(std::vector<std::vector<double>>{{0.5}, {0.6}}));
}

TEST_CASE("A comparison ranks pipelines by the figures that training gives, and lists the refused", "[threads]") {
    const std::vector recordings = {syntheticRecording()};
    Pipeline impossible = loadPipeline("rms-dfa-mlp");
    impossible.windowMs = 20;
    const std::vector pipelines = {impossible, loadPipeline("rwpe-svm"), loadPipeline("tdar-ensemble")};
    const Comparison comparison = comparePipelines(recordings, pipelines);
    const auto& candidates = comparison.candidates;
    CHECK(candidates[0].pipeline.id == "tdar-ensemble");
    CHECK(candidates[0].cost->delayMs - candidates[0].cost->computingMs == Approx(256 + 8 * 32));
    CHECK_THAT(verdictOf(comparison), containsText("will feel slow"));
    const Model weaker = trainModel(recordings, pipelines[1]);
    CHECK(candidates[1].foldAccuracies == weaker.evaluation.foldAccuracies());
    CHECK(candidates[1].cost->flashBytes == footprintOf(weaker).flashBytes());
    CHECK(candidates[1].pAgainstBest.value() < 0.05);
    CHECK(comparison.anova.value().p < 0.05);
    CHECK_THAT(candidates[2].refusal, containsText("too short"));
    CHECK(comparisonToJson(comparison)["results"][2]["balanced_accuracy"].is_null());
}

TEST_CASE("A comparison says why it has nothing to test on, and stops when cancelled", "[threads]") {
    const auto presets = comparablePresets();
    const std::vector once = {syntheticRecording({.repetitions = 1})};
    CHECK_THROWS_WITH(comparePipelines(once, presets), containsText("two repetitions"));
    CHECK_THROWS_WITH(comparePipelines(once, presets, {{}, Split::otherSessions}), containsText("two sessions"));
    CHECK_THROWS_WITH(comparePipelines(std::vector{once[0], once[0]}, presets), containsText("Use only one"));
    std::stop_source stop;
    const Progress progress([&](double fraction, const std::string&) { fraction > 0 && stop.request_stop(); },
                            stop.get_token());
    CHECK_THROWS_AS(comparePipelines(std::vector{syntheticRecording()}, presets, {}, progress), Cancelled);
}

TEST_CASE("The channel study finds the electrodes that matter, by every subset or by forward selection") {
    const auto [channels, preset, method] =
        GENERATE(table<std::size_t, std::string, std::string>({{5, "hudgins-lda", "Every subset"},
                                                               {9, "hudgins-lda", "best channel added"},
                                                               {5, "default", "Every subset"}}));
    const Comparison comparison = study("channels", {twoUsefulChannels(channels)}, preset, {"2"});
    REQUIRE(comparison.candidates.size() == 3);
    CHECK(comparison.candidates[0].accuracy < 0.8);
    CHECK(comparison.candidates[1].channels == std::vector{1, 4});
    CHECK(comparison.candidates[2].channels.size() == channels);
    CHECK_THAT(join(textsOf(comparison.notes)), containsText(method));
}

TEST_CASE("A study's figure is what adopting that trial gives") {
    const std::vector recordings = {twoUsefulChannels(5)};
    const auto [id, preset, values] = GENERATE(table<std::string, std::string, std::vector<std::string>>({
        {"channels", "hudgins-lda", {"1"}},
        {"window", "hudgins-lda", {"20", "40"}},
        {"features", "hudgins-lda", {"zc", "ar", "mnf"}},
        {"pairs", "hudgins-lda", {"zc", "ar", "mnf"}},
        {"wavelet", "rwpe-svm", {"db4", "Sym8"}},
        {"level", "rwpe-svm", {"1", "2"}},
        {"embedding", "wavelet-cd", {}},
    }));
    for (const auto& candidate : study(id, recordings, preset, values).candidates) {
        CAPTURE(id, candidate.label);
        const Model model = trainModel(recordings, candidate.pipeline, {{{}, candidate.channels}});
        CHECK(candidate.accuracy == Approx(model.evaluation.balancedAccuracy().value()).margin(0.005));
    }
}

TEST_CASE("The session study shows a model going stale when the electrodes turn") {
    const Comparison comparison =
        study("sessions",
              {syntheticRecording(), syntheticRecording({.seed = 2}), syntheticRecording({.seed = 3, .rotation = 1})},
              "hudgins-lda");
    REQUIRE(comparison.candidates.size() == 4);
    CHECK(comparison.candidates[0].accuracy > 0.95);
    CHECK(comparison.candidates[1].accuracy < 0.6);
    CHECK_THAT(verdictOf(comparison), containsText("to 100.0 % in a later session") && !containsText("Best"));
}

TEST_CASE("Studies say what they cannot do") {
    std::vector recordings = {syntheticRecording()};
    const Comparison levels = study("level", recordings, "hudgins-lda", {"4", "6"});
    CHECK_THAT(levels.notes.at(0).english(), containsText("has no wavelet to vary"));
    CHECK_THAT(levels.candidates[1].refusal, containsText("too short for level 6"));
    CHECK_THROWS_WITH(study("sessions", recordings, "default"), containsText("two sessions"));
    CHECK_THROWS_AS(study("window", recordings, "default", {"long"}), UsageError);
    CHECK_THROWS_WITH(findStudy("colour"), containsText("channels, window"));
    CHECK_THROWS_WITH(study("electrodes", recordings, "default"), containsText("only one kind"));
    recordings[0].info.channels[2].electrode = Electrode::intramuscular;
    CHECK(study("electrodes", recordings, "hudgins-lda").candidates[1].channels == std::vector{2});
}

TEST_CASE("The feature table labels whole windows, starts anew after a gap, and keeps names as text") {
    RecordingInfo info{1000, {{"=flexor", "V", SignalKind::envelope}}};
    info.spans = {{100, 350, "+HO", 2}};
    info.gaps = {{450}};
    std::vector<float> values(700, 0.25F);
    values[600] = NAN;
    Pipeline pipeline = loadPipeline("hudgins-lda");
    pipeline.stepMs = 100;
    std::string text;
    writeFeatureTable(recordingInMemory("test", info, values), pipeline, {},
                      [&](std::string_view more) { text += more; });
    CHECK(text == "end_sample,gesture,repetition,MAV =flexor\n200,,,0.25\n300,'+HO,2,0.25\n400,,,0.25\n650,,,\n");
}
