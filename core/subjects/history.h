// What a subject has done so far: a summary of each session, model and test, and progress over time. Any thread.
#pragma once

#include "core/base/progress.h"
#include "core/recording/session_summary.h"
#include "core/subjects/subject_library.h"

namespace flexor {

/// The protocol's name, or how else the session came about.
std::string sessionTitle(const RecordingInfo& info);

struct ModelSummary : FileSummary {
    std::size_t channels = 0; ///< in use
    std::size_t gestures = 0; ///< rest included
    std::optional<double>
        accuracy{};         ///< the share of right commands; only if measured on this model with data held out
    bool ofWindows = false; ///< `accuracy` is that of single windows, as in files of version 1
    bool recalibrated = false;
    std::vector<SessionSummary> sources{};
};

struct OutcomeSummary : FileSummary {
    double completionRate = 0; ///< from 0 to 1
    bool stopped = false;
    std::string result{}; ///< in a line, with the headline figures
};

/// Each list is oldest first.
struct SubjectHistory {
    std::vector<SessionSummary> sessions{};
    std::vector<ModelSummary> models{};
    std::vector<OutcomeSummary> tests{};
};

/// In the order in which they were added.
std::vector<SessionSummary> listSessions(const SubjectLibrary& library, const std::string& code,
                                         const Progress& progress = {});

/// Reads every file of the subject's, but no samples. A file that cannot be read is listed with its problem.
SubjectHistory readHistory(const SubjectLibrary& library, const std::string& code, const Progress& progress = {});

struct ProgressSeries {
    std::string name{};
    std::vector<std::pair<std::string, double>> points{}; ///< a time, and a share from 0 to 1
};

/// The models' accuracy, and each kind of test's completion rate. Simulated results are series of their own, and tests
/// that were stopped are left out.
std::vector<ProgressSeries> progressOf(const SubjectHistory& history);

} // namespace flexor
