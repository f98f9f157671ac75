// Follows the coach's first advice that retrains, for each subject of the public recordings, and scores both models on
// the subject's test file. The figures are of commands, on the gestures that both models have. Fails unless it helps on
// average.
#include "core/base/json.h"
#include "core/base/ranges.h"
#include "core/coach/analysis.h"
#include "core/import/import.h"
#include "core/recording/session_file.h"
#include "core/sitting/training_rules.h"
#include "core/training/train.h"
#include "tests/support/folders.h"

#include <nlohmann/json.hpp>

#include <cstdio>

using namespace flexor;

namespace {

Model trainedOn(const TrainingSelection& selection) {
    const SelectedData data = openSelection(selection);
    return trainModel(data.recordings, loadPipeline("default"), {data.subset});
}

/// By how much the share of right commands rose, and that of wrong movements; empty if there was no such advice.
std::optional<CommandRates> followAdvice(const std::filesystem::path& subject, double rateHz) {
    const test::ScratchFolder folder;
    const TrainingSelection all{{folder / "train.h5"}};
    writeSession(all.sessions[0], openRecording(subject / "train.csv.gz", {.rateHz = rateHz}));
    const ModelAnalysis analysis = analyseModel(std::make_shared<Model>(trainedOn(all)), all.sessions);
    for (const Advice& advice : analysis.advice) {
        if (const auto remedy = std::ranges::find_if(advice.remedies, &Remedy::leavesOut);
            remedy != advice.remedies.end()) {
            const Model advised = trainedOn(std::get<TrainingSelection>(stepsFor(*remedy, analysis)));
            Recording test = openRecording(subject / "test.csv.gz", {.rateHz = rateHz});
            for (Span& span : test.info.spans) {
                span.excluded = !contains(advised.classifier->gestures, span.gesture);
            }
            const CommandRates before = evaluateModel(*analysis.model, {&test, 1}).evaluation.commandRates().value();
            const CommandRates after = evaluateModel(advised, {&test, 1}).evaluation.commandRates().value();
            std::printf("%s/%s, %s: right %.1f to %.1f, wrong %.1f to %.1f\n",
                        subject.parent_path().filename().string().c_str(), subject.filename().string().c_str(),
                        remedy->label.c_str(), 100 * before.right, 100 * after.right, 100 * before.wrong,
                        100 * after.wrong);
            return CommandRates{after.right - before.right, after.wrong - before.wrong};
        }
    }
    return std::nullopt;
}

} // namespace

int main() {
    const auto data = test::sharedFile("data");
    if (!data) {
        std::puts("SKIPPED: the public recordings are not there");
        return 0;
    }
    int subjects = 0;
    std::vector<CommandRates> gains;
    const Json rates = readJsonFile(*data / "rates.json");
    for (const auto& [set, rateHz] : rates.items()) {
        for (const auto& subject : std::filesystem::directory_iterator(*data / set)) {
            ++subjects;
            if (const auto gain = followAdvice(subject.path(), rateHz.get<double>())) {
                gains.push_back(*gain);
            }
        }
    }
    CommandRates mean;
    for (const CommandRates& gain : gains) {
        mean.right += gain.right / static_cast<double>(gains.size());
        mean.wrong += gain.wrong / static_cast<double>(gains.size());
    }
    const auto harmed = std::ranges::count_if(gains, [](const CommandRates& gain) { return gain.merit() < -0.01; });
    std::printf("%zu of %d subjects were advised, and %td harmed. On average: right %+.1f points, wrong %+.1f.\n",
                gains.size(), subjects, harmed, 100 * mean.right, 100 * mean.wrong);
    return mean.merit() > 0 ? 0 : 1;
}
