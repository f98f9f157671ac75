#include "core/subjects/history.h"

#include "core/base/error.h"
#include "core/model/model.h"
#include "core/outcome/test_result.h"
#include "core/protocol/protocol.h"
#include "core/recording/session_file.h"
#include "core/subjects/imports.h"

#include <algorithm>
#include <set>

namespace flexor {
namespace {

void summarise(SessionSummary& summary) {
    const RecordingInfo info = openSession(summary.file).info;
    std::set<std::string> gestures;
    for (const Span& span : info.spans) {
        gestures.insert(span.gesture);
        summary.excluded += span.excluded ? 1 : 0;
    }
    summary.title = sessionTitle(info);
    summary.time = info.startTime.empty() ? summary.time : info.startTime;
    summary.simulated = info.simulated;
    summary.durationS = info.durationS();
    summary.channels = info.channels.size();
    summary.gestures = gestures.size();
    summary.repetitions = info.spans.size();
    summary.gaps = info.gaps.size();
}

void summarise(ModelSummary& summary) {
    const Model model = loadModel(summary.file);
    summary.title = model.pipeline.name.empty() ? model.pipeline.id : model.pipeline.name;
    summary.time = model.createdTime.empty() ? summary.time : model.createdTime;
    summary.simulated = model.simulated;
    summary.channels = model.engine.channelMap.size();
    summary.gestures = model.gestures.size();
    std::ranges::transform(model.sources, std::back_inserter(summary.sessions), &ModelSource::name);
    summary.recalibrated = model.recalibrations > 0;
    summary.accuracy = summary.recalibrated ? std::nullopt : model.evaluation.heldOutAccuracy();
}

void summarise(TestSummary& summary) {
    const TestResult result = loadTestResult(summary.file);
    summary.title = testName(result.parameters.kind);
    summary.time = result.time.empty() ? summary.time : result.time;
    summary.simulated = result.simulated;
    summary.completionRate = completionRate(result);
    summary.stopped = std::ssize(result.trials) < result.plannedTrials;
    summary.result = summaryOf(result);
    for (const auto& [name, value] : figuresOf(result)) {
        summary.result += ' ' + Text::tr("%1: %2.").with(name, value);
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
            summary.problem = error.what();
        }
        const auto isLater = [&](const Summary& other) { return other.time > summary.time; };
        summaries.insert(std::find_if(summaries.begin(), summaries.end(), isLater), summary);
    }
    return summaries;
}

} // namespace

std::string sessionTitle(const RecordingInfo& info) {
    if (!info.protocolJson.empty()) {
        try {
            return protocolFromJson(info.protocolJson, {}).name;
        } catch (const Error&) {
            return Text::tr("Unknown protocol"); // the signals and labels are no worse for it
        }
    }
    return info.device == "import"   ? Text::tr("Imported")
           : info.device == "replay" ? Text::tr("Replayed")
                                     : Text::tr("Free recording");
}

SubjectHistory readHistory(const SubjectLibrary& library, const std::string& code, const Progress& progress) {
    auto sessions = summariesOf<SessionSummary>(library.files(code, SubjectFiles::sessions), progress);
    for (SessionSummary& session : sessions) {
        if (const std::string source = importedFrom(library, code, session.file); !source.empty()) {
            session.title = Text::tr("Imported: %1").with(source);
        }
    }
    return {std::move(sessions), summariesOf<ModelSummary>(library.files(code, SubjectFiles::models), progress),
            summariesOf<TestSummary>(library.files(code, SubjectFiles::tests), progress)};
}

OpenedModel openModel(const std::optional<std::filesystem::path>& file) {
    return file ? OpenedModel{std::make_shared<const Model>(loadModel(*file)), *file} : OpenedModel();
}

std::vector<ProgressSeries> progressOf(const SubjectHistory& history) {
    std::vector<ProgressSeries> all;
    const auto add = [&](const FileSummary& summary, const std::string& measure, double value) {
        const std::string name = summary.simulated ? Text::tr("%1 (simulated)").with(measure) : measure;
        const auto found = std::ranges::find(all, name, &ProgressSeries::name);
        ProgressSeries& series = found != all.end() ? *found : all.emplace_back(ProgressSeries{name});
        series.points.emplace_back(summary.time, value);
    };
    for (const ModelSummary& model : history.models) {
        if (model.accuracy) {
            add(model, Text::tr("Model accuracy"), *model.accuracy);
        }
    }
    for (const TestSummary& test : history.tests) {
        if (test.problem.empty() && !test.stopped) {
            add(test, Text::tr("%1: completed").with(test.title), test.completionRate);
        }
    }
    return all;
}

} // namespace flexor
