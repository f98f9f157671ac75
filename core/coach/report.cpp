#include "core/coach/report.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/protocol/protocol.h"
#include "core/recording/session_file.h"
#include "core/training/likeness.h"
#include "core/training/train.h"

#include <algorithm>
#include <fstream>

namespace flexor {
namespace {

namespace fs = std::filesystem;

std::optional<SubjectLibrary> libraryAround(const fs::path& modelFolder, const std::string& code) {
    const SubjectLibrary library(modelFolder.parent_path().parent_path());
    std::error_code error;
    const bool inside = !code.empty() && fs::equivalent(library.folderOf(code), modelFolder.parent_path(), error);
    return inside && library.contains(code) ? std::optional(library) : std::nullopt;
}

std::string protocolOf(const Recording& recording) {
    const SessionEntry session{{}, recording.info};
    const std::string counts =
        Text::tr("It holds %1 repetitions of %2 gestures.").with(session.repetitions(), session.gestures().size());
    try {
        const Protocol protocol = protocolFromJson(recording.info.protocolJson, recording.name);
        std::string times =
            protocol.repetitions == 1 ? Text::tr("once").with() : Text::tr("%1 times").with(protocol.repetitions);
        if (!protocol.conditions.empty()) {
            std::vector<std::string> names;
            std::ranges::transform(protocol.conditions, std::back_inserter(names), &Condition::name);
            times = Text::tr("%1 under each condition (%2)").with(times, join(names));
        }
        return Text::tr("Protocol \"%1\": each gesture %2, held for %3 s, with %4 s to relax. %5")
            .with(protocol.name, times, protocol.holdS, protocol.relaxS, counts);
    } catch (const Error&) {
        return Text::tr("No protocol is stored with it. %1").with(counts);
    }
}

ReportedSession reportOn(const Model& model, const fs::path& path, const Progress& progress) {
    const Recording recording = openSession(path);
    ReportedSession session{toUtf8(path.filename()), recording.info,
                            std::ranges::count(model.sources, fingerprintOf(recording), &ModelSource::fingerprint) > 0,
                            protocolOf(recording), assessRecording(recording, progress)};
    if (!session.trainedOn) {
        try {
            const Assessment assessment = evaluateModel(model, {&recording, 1}, progress.silent());
            session.check =
                Text::tr("The model was not trained on this session, and gets %1 of it correct. %2")
                    .with(formatPercent(assessment.evaluation.balancedAccuracy()), join(assessment.notes, " "));
        } catch (const Cancelled&) {
            throw;
        } catch (const Error& error) {
            session.check = error.what();
        }
    }
    return session;
}

void addHistory(Report& report, const SubjectLibrary& library, const Progress& progress) {
    report.subject = library.subject(report.subject.code);
    const SubjectHistory history = readHistory(library, report.subject.code, progress);
    report.progress = progressOf(history);
    for (const TestSummary& test : history.tests) {
        if (test.problem.empty()) {
            report.tests.push_back(loadTestResult(test.file));
        } else {
            report.omissions.push_back(test.problem);
        }
    }
}

} // namespace

Report gatherReport(std::shared_ptr<const Model> model, const fs::path& modelPath, std::span<const fs::path> sessions,
                    const Progress& progress) {
    const fs::path folder = fs::absolute(modelPath).lexically_normal().parent_path();
    const auto library = libraryAround(folder, model->subjectCode);
    std::vector<fs::path> candidates(sessions.begin(), sessions.end());
    for (const ModelSource& source : model->sources) {
        candidates.push_back(folder / pathFromUtf8(source.name).filename());
    }
    if (library) {
        std::ranges::move(library->files(model->subjectCode, SubjectFiles::sessions), std::back_inserter(candidates));
    }
    Report report{std::make_shared<const Debrief>(debriefOf(model, candidates, progress.silent())),
                  toUtf8(modelPath.filename()),
                  {model->subjectCode}};

    std::vector<fs::path> paths(sessions.begin(), sessions.end());
    for (std::size_t index = 0; index < model->sources.size() && sessions.empty(); ++index) {
        if (const fs::path& path = report.debrief->sources[index].path; !path.empty()) {
            paths.push_back(path);
        } else {
            report.omissions.push_back(Text::tr("The session %1 was not found, so its signal quality is not given.")
                                           .with(model->sources[index].name));
        }
    }
    const double share = 0.8 / static_cast<double>(std::max<std::size_t>(paths.size(), 1));
    for (const fs::path& path : paths) {
        const double done = share * static_cast<double>(report.sessions.size());
        report.sessions.push_back(
            reportOn(*model, path, progress.stage(done, done + share, Text::tr("Checking the signals"))));
    }
    if (library) {
        addHistory(report, *library, progress.stage(0.8, 1, Text::tr("Reading the subject's results")));
    }
    return report;
}

void saveReport(std::string_view pdf, const fs::path& path) {
    std::string start(4, '\0');
    if (std::ifstream old(path, std::ios::binary); old.read(start.data(), 4).gcount() > 0 && start != "%PDF") {
        throw Error(Text::tr("%1 exists and is not a PDF, so it is not replaced. Choose another name.").with(path));
    }
    writeFile(path, pdf, IfExists::replace);
}

} // namespace flexor
