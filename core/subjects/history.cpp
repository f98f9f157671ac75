#include "core/subjects/history.h"

#include "core/base/error.h"
#include "core/base/explain.h"
#include "core/model/model.h"
#include "core/outcome/result.h"
#include "core/protocol/protocol.h"
#include "core/recording/session_file.h"
#include "core/subjects/imports.h"

#include <algorithm>

namespace flexor {
namespace {

void summarise(SessionSummary& summary) {
    summary.info = openSession(summary.file).info;
    summary.title = sessionTitle(summary.info);
    summary.time = summary.info.startTime.empty() ? summary.time : summary.info.startTime;
    summary.simulated = summary.info.simulated;
}

void summarise(ModelSummary& summary) {
    const Model model = loadModel(summary.file);
    summary.title = Message(model.classifier->pipeline.name.empty() ? model.classifier->pipeline.id
                                                                    : model.classifier->pipeline.name);
    summary.time = model.classifier->createdTime.empty() ? summary.time : model.classifier->createdTime;
    summary.simulated = model.classifier->simulated;
    summary.channels = model.classifier->engine.channelMap.size();
    summary.gestures = model.classifier->gestures.size();
    summary.sources = model.classifier->sources;
    summary.recalibrated = model.classifier->recalibrations > 0;
    const auto commands = model.heldOutCommands();
    summary.ofWindows = !commands;
    summary.accuracy = commands ? commands->right : model.ownEvaluation().heldOutAccuracy();
}

void summarise(OutcomeSummary& summary) {
    const OutcomeResult result = loadOutcomeResult(summary.file);
    summary.title = testName(result.parameters.kind);
    summary.time = result.time.empty() ? summary.time : result.time;
    summary.simulated = result.simulated;
    summary.completionRate = completionRate(result);
    summary.stopped = std::ssize(result.trials) < result.plannedTrials;
    summary.result = summaryOf(result);
    for (const OutcomeFigure& figure : figuresOf(result)) {
        summary.result = Message("%1 %2: %3.").with(summary.result, figure.name, figure.text);
    }
}

template <typename Summary>
std::vector<Summary> summariesOf(const std::vector<std::filesystem::path>& files, const Progress& progress) {
    std::vector<Summary> summaries;
    for (const auto& file : files) {
        progress.throwIfCancelled();
        Summary summary;
        summary.file = file;
        summary.time = timeOfFile(file);
        try {
            summarise(summary);
        } catch (const std::exception& error) {
            summary.problem = explain(error);
        }
        summaries.push_back(std::move(summary));
    }
    return summaries;
}

auto byTime(auto summaries) {
    std::ranges::stable_sort(summaries, {}, &FileSummary::time);
    return summaries;
}

} // namespace

std::string sessionTitle(const RecordingInfo& info) {
    if (!info.protocolJson.empty()) {
        try {
            return Message(protocolFromJson(info.protocolJson, {}).name);
        } catch (const Error&) {
            return Message("Unknown protocol"); // the signals and labels are no worse for it
        }
    }
    return info.device == "import"   ? Message("Imported")
           : info.device == "replay" ? Message("Replayed")
                                     : Message("Free recording");
}

std::vector<SessionSummary> listSessions(const SubjectLibrary& library, const std::string& code,
                                         const Progress& progress) {
    auto sessions = summariesOf<SessionSummary>(library.files(code, SubjectFiles::sessions), progress);
    for (SessionSummary& session : sessions) {
        const std::string source = importedFrom(library, code, session.file);
        session.title = source.empty() ? session.title : Message("Imported: %1").with(source);
    }
    return sessions;
}

SubjectHistory readHistory(const SubjectLibrary& library, const std::string& code, const Progress& progress) {
    return {byTime(listSessions(library, code, progress)),
            byTime(summariesOf<ModelSummary>(library.files(code, SubjectFiles::models), progress)),
            byTime(summariesOf<OutcomeSummary>(library.files(code, SubjectFiles::tests), progress))};
}

std::vector<ProgressSeries> progressOf(const SubjectHistory& history) {
    std::vector<ProgressSeries> all;
    const auto add = [&](const FileSummary& summary, const std::string& measure, double value) {
        const std::string name = summary.simulated ? Message("%1 (simulated)").with(measure) : measure;
        const auto found = std::ranges::find(all, name, &ProgressSeries::name);
        ProgressSeries& series = found != all.end() ? *found : all.emplace_back(ProgressSeries{name});
        series.points.emplace_back(summary.time, value);
    };
    for (const ModelSummary& model : history.models) {
        if (model.accuracy) {
            add(model, model.ofWindows ? Message("Model accuracy, single windows") : Message("Model accuracy"),
                *model.accuracy);
        }
    }
    for (const OutcomeSummary& test : history.tests) {
        if (test.problem.empty() && !test.stopped) {
            add(test, Message("%1: completed").with(test.title), test.completionRate);
        }
    }
    return all;
}

} // namespace flexor
