// What goes into the report for a patient's file. Any thread; reads whole recordings.
#pragma once

#include "core/coach/debrief.h"
#include "core/outcome/test_result.h"
#include "core/quality/quality.h"
#include "core/subjects/history.h"

namespace flexor {

struct ReportedSession {
    std::string name{};
    RecordingInfo info{};
    bool trainedOn = false;
    std::string protocol{}; ///< a sentence on what was asked of the subject
    std::vector<ChannelQuality> quality{};
    std::string check{}; ///< for a session that the model did not come from: how it does there
};

struct Report {
    std::shared_ptr<const Debrief> debrief{};
    std::string modelName{};
    Subject subject{}; ///< only the code, unless the model lies in a subject's folder
    std::vector<ReportedSession> sessions{};
    std::vector<TestResult> tests{}; ///< oldest first
    std::vector<ProgressSeries> progress{};
    Notes omissions{}; ///< what could not be found or read
};

/// Reports on `sessions`, or without any on those that the model came from, which it looks for beside the model and
/// in the subject's folder. Tests and progress come from that folder too.
Report gatherReport(std::shared_ptr<const Model> model, const std::filesystem::path& modelPath,
                    std::span<const std::filesystem::path> sessions = {}, const Progress& progress = {});

/// By rename. Replaces an older PDF, but never a file of another kind, such as a recording.
void saveReport(std::string_view pdf, const std::filesystem::path& path);

} // namespace flexor
