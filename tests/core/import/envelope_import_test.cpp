#include "core/base/ranges.h"
#include "core/recording/session_file.h"
#include "core/training/train.h"
#include "tests/core/import/importing.h"
#include "tests/support/synthetic.h"

#include <nlohmann/json.hpp>

using namespace flexor;
using namespace flexor::test;

namespace {

/// Two envelopes and a raw channel, in a table that says nothing about their kind.
std::string unmarkedTable() {
    const Recording recording =
        asEnvelopes(syntheticRecording({.channels = 3, .rateHz = 200, .spanS = 3, .scale = 1}), 2);
    std::string text = "a,b,c,label\n";
    for (const Span& span : recording.info.spans) {
        const auto values = recording.read(span.start, span.end);
        for (std::size_t index = 0; index < values.size(); ++index) {
            text += formatNumber(values[index]) + (index % 3 == 2 ? ',' + span.gesture + '\n' : ",");
        }
    }
    return text;
}

std::vector<SignalKind> kindsIn(const ImportResult& result) {
    return mapped(result.recording.info.channels, &Channel::kind);
}

} // namespace

TEST_CASE("An import recognises envelopes and says so, unless it is told the kind") {
    const ImportResult found = importBytes(unmarkedTable(), {.rateHz = 200});
    CHECK(kindsIn(found) == std::vector{SignalKind::envelope, SignalKind::envelope, SignalKind::raw});
    CHECK_THAT(join(found.notes), containsText("taken as envelopes: a, b."));
    const ImportResult told = importBytes(unmarkedTable(), {.rateHz = 200, .kind = SignalKind::raw});
    CHECK(kindsIn(told) == std::vector(3, SignalKind::raw));
    CHECK(told.notes.empty());
}

TEST_CASE("A table can be joined to the session that was imported from its like") {
    const ScratchFolder folder;
    const auto table = folder.write("a.csv", unmarkedTable());
    const ImportResult first = importSession({table}, {.rateHz = 200}, folder / "a.h5");
    CHECK(kindsIn(importFiles({folder / "a.h5", table}, {.rateHz = 200})) == kindsIn(first));
}

TEST_CASE("A model that learnt envelopes as raw EMG warns of it, and still takes the files that it took") {
    const Recording asRaw = importBytes(unmarkedTable(), {.rateHz = 200, .kind = SignalKind::raw}).recording;
    const Model model = trainModel({&asRaw, 1}, loadPipeline("default"));
    CHECK_THAT(join(textsOf(model.classifier->notes)), containsText("marked as raw EMG, which costs accuracy: a, b."));
    const Recording recognised = importBytes(unmarkedTable(), {.rateHz = 200}).recording;
    const Assessment assessment = evaluateModel(model, {&recognised, 1});
    CHECK(assessment.evaluation.balancedAccuracy() == evaluateModel(model, {&asRaw, 1}).evaluation.balancedAccuracy());
    CHECK_THAT(join(textsOf(assessment.notes)), containsText("takes them for raw EMG: a, b."));
}

TEST_CASE("Of the vendors' files, only those that their manifest calls envelopes are taken as such") {
    const auto manifest = sharedFile("formats/manifest.json");
    SKIP_UNLESS(manifest, "the vendors' files are not there");
    for (const Json& entry : readJsonFile(*manifest)) {
        const auto path = manifest->parent_path() / entry["path"].get<std::string>();
        const Json rate = entry.value("expected", Json::object()).value("sample_rate_hz", Json());
#ifdef FLEXOR_WITHOUT_MATIO
        if (path.extension() == ".mat") {
            continue;
        }
#endif
        if (rate.is_number()) {
            CAPTURE(path);
            const ImportResult result = previewImport({path}, {.rateHz = rate.get<double>()});
            CHECK(contains(kindsIn(result), SignalKind::envelope) ==
                  (entry["quirks"].get<std::string>().find("envelope") != std::string::npos));
        }
    }
}
