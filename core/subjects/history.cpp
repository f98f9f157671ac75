#include "core/subjects/history.h"

#include "core/base/error.h"
#include "core/base/explain.h"
#include "core/base/ranges.h"
#include "core/model/delay.h"
#include "core/model/model.h"
#include "core/outcome/result.h"
#include "core/protocol/protocol.h"
#include "core/recording/session_file.h"
#include "core/subjects/imports.h"
#include "core/subjects/recovery.h"

#include <algorithm>
#include <set>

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
    summary.gestures = model.classifier->gestures;
    summary.delayMs = delayOf(model).totalMs();
    summary.directControl = model.classifier->pipeline.isTwoSite();
    summary.sources = model.classifier->sources;
    summary.recalibrated = model.classifier->recalibrations > 0;
    const auto commands = model.heldOutCommands();
    summary.commands = commands;
    summary.ofWindows = !commands;
    summary.accuracy = commands ? commands->right : model.ownEvaluation().heldOutAccuracy();
}

void summarise(OutcomeSummary& summary) {
    const OutcomeResult result = loadOutcomeResult(summary.file);
    summary.title = testName(result.parameters.kind);
    summary.time = result.time.empty() ? summary.time : result.time;
    summary.simulated = result.simulated;
    summary.result = result;
}

void summarise(VisitEntrySummary& summary) {
    summary.entry = loadVisitEntry(summary.file);
    summary.title = summary.check() != nullptr ? Message("Quick check") : Message("Note");
    if (const QuickCheck* check = summary.check()) {
        summary.time = check->time;
        summary.simulated = check->simulated;
    }
}

template <typename Summary>
Summary summarised(const std::filesystem::path& file, const std::string& time) {
    Summary summary;
    summary.file = file;
    summary.time = time;
    try {
        summarise(summary);
    } catch (const std::exception& error) {
        summary.problem = explain(error);
    }
    return summary;
}

template <typename Summary>
std::vector<Summary> summariesOf(const std::vector<std::filesystem::path>& files, const Progress& progress) {
    return mapped(files, [&](const std::filesystem::path& file) {
        progress.throwIfCancelled();
        return summarised<Summary>(file, timeOfFile(file));
    });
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
        if (wasRecovered(library, code, session.file)) {
            session.title = Message("%1 (recovered)").with(session.title);
        }
    }
    return sessions;
}

SubjectHistory readHistory(const SubjectLibrary& library, const std::string& code, const Progress& progress) {
    auto entries = summariesOf<VisitEntrySummary>(library.files(code, SubjectFiles::visits), progress);
    for (VisitEntrySummary& entry : entries) {
        entry.day = entry.note() != nullptr ? entry.note()->day : dayOf(entry.time);
    }
    std::ranges::stable_sort(entries, {}, &VisitEntrySummary::day);
    return {byTime(listSessions(library, code, progress)),
            byTime(summariesOf<ModelSummary>(library.files(code, SubjectFiles::models), progress)),
            byTime(summariesOf<OutcomeSummary>(library.files(code, SubjectFiles::tests), progress)),
            std::move(entries)};
}

FileSummary summaryOfFile(SubjectFiles kind, const std::filesystem::path& file, const std::string& time) {
    const auto common = [](const FileSummary& summary) { return summary; };
    switch (kind) {
    case SubjectFiles::sessions:
        return common(summarised<SessionSummary>(file, time));
    case SubjectFiles::models:
        return common(summarised<ModelSummary>(file, time));
    case SubjectFiles::tests:
        return common(summarised<OutcomeSummary>(file, time));
    case SubjectFiles::visits:
        break;
    }
    return common(summarised<VisitEntrySummary>(file, time));
}

std::string fullTextOf(const VisitEntrySummary& entry) {
    std::vector<std::string> lines{entry.problem};
    if (const QuickCheck* check = entry.check()) {
        lines = {summaryOf(*check), Message("Flexor said then: %1").with(check->verdict)};
    } else if (const VisitNote* note = entry.note()) {
        lines = {summaryOf(*note), note->text};
    }
    std::erase(lines, "");
    return join(lines, "\n");
}

std::vector<Gesture> customGesturesIn(const SubjectHistory& history) {
    std::vector<Gesture> gestures;
    for (const SessionSummary& session : history.sessions) {
        std::ranges::move(customGesturesOf(session.info.protocolJson), std::back_inserter(gestures));
    }
    return gestures;
}

std::vector<std::string> visitDays(const SubjectHistory& history) {
    std::set<std::string> days;
    for (const SessionSummary& session : history.sessions) {
        // The day on which a file was imported or replayed is no visit.
        if (session.problem.empty() && session.info.device != "replay") {
            days.insert(dayOf(session.info.startTime));
        }
    }
    for (const OutcomeSummary& test : history.tests) {
        days.insert(dayOf(test.time));
    }
    for (const VisitEntrySummary& entry : history.entries) {
        days.insert(entry.day);
    }
    days.erase("");
    return {days.begin(), days.end()};
}

} // namespace flexor
