// Real exports of vendors' software against the answers in their manifest.
#include "core/base/json.h"
#include "tests/core/import/importing.h"

#include <nlohmann/json.hpp>

#include <cmath>

using namespace flexor;
using namespace flexor::test;

namespace {

double voltsPer(const Json& unit) {
    return unit == "uV" ? 1e-6 : unit == "mV" ? 1e-3 : 1;
}

std::string storedUnit(const Json& unit) {
    return unit.is_null() ? "" : unit == "uV" || unit == "mV" || unit == "Volts" ? "V" : unit.get<std::string>();
}

void checkSamples(const ImportResult& result, const Json& expected) {
    const RecordingInfo& info = result.recording.info;
    REQUIRE(info.channels.size() == expected["n_channels"].get<std::size_t>());
    REQUIRE(info.sampleCount == expected["samples_per_channel"].get<SampleIndex>());
    const Values values = valuesOf(result);
    const std::size_t width = info.channels.size();
    std::vector<std::size_t> flat;
    for (std::size_t channel = 0; channel < width; ++channel) {
        const Json& name = expected["channel_names"][channel];
        const Json& unit = expected["unit"].is_array() ? expected["unit"][channel] : expected["unit"];
        CHECK(info.channels[channel].name ==
              (name.is_null() ? "ch" + std::to_string(channel + 1) : name.get<std::string>()));
        CHECK(info.channels[channel].unit == storedUnit(unit));
        bool constant = true;
        for (std::size_t i = channel; i < values.size(); i += width) {
            constant = constant && values[i] == values[channel];
        }
        if (constant) {
            flat.push_back(channel);
        }
    }
    CHECK(flat == expected["flat_channels"].get<std::vector<std::size_t>>());
    const double scale = voltsPer(expected["unit"]);
    for (std::size_t sample = 0; sample < 3; ++sample) {
        CHECK(values[sample * width] / scale == Approx(expected["first_values"][sample].get<double>()).epsilon(2e-7));
    }
    CHECK(values[values.size() - width] / scale == Approx(expected["last_value"].get<double>()).epsilon(2e-7));
    double sum = 0;
    for (std::size_t i = 0; i < values.size(); i += width) {
        sum += values[i] / scale;
    }
    CHECK(sum == Approx(expected["first_channel_sum"].get<double>()).epsilon(1e-5));
}

void checkRuns(const Spans& spans, const Json& runs) {
    REQUIRE(spans.size() >= runs.size());
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const Json& label = runs[i]["label"];
        CHECK(spans[i].gesture == (label.is_string() ? label.get<std::string>() : label == 0 ? "rest" : label.dump()));
        CHECK(spans[i].start == runs[i]["start"].get<SampleIndex>());
        CHECK(spans[i].end - spans[i].start == runs[i]["length"].get<SampleIndex>());
    }
}

void checkNinaPro(const RecordingInfo& info, const Json& labels) {
    checkRuns(info.spans, labels["first_runs"]);
    std::map<std::string, SampleIndex> counts;
    for (const Span& span : info.spans) {
        counts[span.gesture == "rest" ? "0" : span.gesture] += span.end - span.start;
    }
    CHECK(counts == labels["counts"].get<std::map<std::string, SampleIndex>>());
    CHECK(std::ranges::max(info.spans, {}, &Span::repetition).repetition == 10);
    CHECK(info.channels[0].kind == SignalKind::envelope);
}

void checkBioPatRec(const RecordingInfo& info, const Json& labels) {
    const auto hold = std::llround(labels["contraction_s"].get<double>() * info.rateHz);
    const auto rest = std::llround(labels["rest_s"].get<double>() * info.rateHz);
    Spans spans;
    for (const Json& movement : labels["movements"]) {
        for (int repetition = 1; repetition <= labels["repetitions"].get<int>(); ++repetition) {
            const SampleIndex start = spans.empty() ? 0 : spans.back().end;
            spans.push_back({start, start + hold, movement.get<std::string>(), repetition});
            spans.push_back({start + hold, start + hold + rest, "rest", repetition});
        }
    }
    CHECK(info.spans == spans);
    CHECK(info.gaps.size() == labels["movements"].size() - 1);
}

void checkLabels(const std::string& name, const std::filesystem::path& path, const ImportResult& result,
                 const Json& labels) {
    const RecordingInfo& info = result.recording.info;
    if (name.starts_with("ninapro")) {
        checkNinaPro(info, labels);
    } else if (name.starts_with("biopatrec")) {
        checkBioPatRec(info, labels);
    } else if (name.starts_with("uci")) {
        CHECK(info.spans == Spans{{labels[1]["start"].get<SampleIndex>(), info.sampleCount, "rest"}});
    } else if (name.starts_with("generic")) {
        CHECK(info.spans.empty());
        for (const auto& [column, runs] : labels.items()) {
            CHECK(std::ranges::count(questionOn(result, Topic::labelColumn).choices, column) == 1);
            checkRuns(openRecording(path, {.labelColumn = column}).info.spans, runs);
        }
    } else if (name.starts_with("edf")) {
        REQUIRE(info.spans.size() == labels.size());
        for (std::size_t i = 0; i < labels.size(); ++i) {
            CHECK(info.spans[i].gesture == labels[i]["text"].get<std::string>());
            CHECK(info.spans[i].start == std::llround(labels[i]["onset_s"].get<double>() * info.rateHz));
        }
    } else {
        // Noraxon's lone activity is no gesture.
        CHECK(info.spans.empty());
    }
}

} // namespace

TEST_CASE("Every file in the manifest gives its right answer, or asks what it leaves open") {
    const auto manifest = sharedFile("formats/manifest.json");
    SKIP_UNLESS(manifest, "the vendors' files are not here");
    const std::map<std::string, Names> unsaidChannels{{"arduino/a.txt", {}}, {"opensignals/c.txt", {"A1"}}};
    for (const Json& entry : readJsonFile(*manifest)) {
        const auto name = entry["path"].get<std::string>();
        const auto path = manifest->parent_path() / name;
        const Json& expected = entry["expected"];
        CAPTURE(name);
#ifdef FLEXOR_WITHOUT_MATIO
        if (path.extension() == ".mat") {
            continue;
        }
#endif

        ImportOptions options;
        if (expected["sample_rate_hz"].is_null()) {
            CHECK_THROWS_WITH(importFiles({path}, {}), containsText("--rate"));
            options.rateHz = 500;
        }
        if (unsaidChannels.contains(name)) {
            CHECK_THAT(questionOn(importFiles({path}, options), Topic::channels).text, containsText("does not say"));
            options.channels = unsaidChannels.at(name);
        }
        const ImportResult result = importFiles({path}, options);
        const RecordingInfo& info = result.recording.info;
        CHECK(info.rateHz == Approx(options.rateHz ? 500 : expected["sample_rate_hz"].get<double>()).epsilon(1e-6));
        checkSamples(result, expected);
        if (expected["labels"].is_null()) {
            CHECK(info.spans.empty());
            CHECK(info.gaps.size() == expected.value("sample_index_jumps", 0U));
        } else {
            checkLabels(name, path, result, expected["labels"]);
        }
    }
}
