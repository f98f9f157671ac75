// What a subject has done so far: a summary of each session, model, test, quick check and note. Any thread.
#pragma once

#include "core/base/progress.h"
#include "core/outcome/result.h"
#include "core/protocol/gesture.h"
#include "core/recording/session_summary.h"
#include "core/subjects/subject_library.h"
#include "core/subjects/visits.h"

namespace flexor {

/// The protocol's name, or how else the session came about.
std::string sessionTitle(const RecordingInfo& info);

struct ModelSummary : FileSummary {
    std::size_t channels = 0;               ///< in use
    std::vector<std::string> gestures{};    ///< ids, rest included
    std::optional<CommandRates> commands{}; ///< only if measured on this model with data held out
    double delayMs = 0;
    bool directControl = false; ///< from two sites, rather than by pattern recognition
    std::optional<double>
        accuracy{};         ///< the share of right commands; only if measured on this model with data held out
    bool ofWindows = false; ///< `accuracy` is that of single windows, as in files of version 1
    bool recalibrated = false;
    std::vector<SessionSummary> sources{};
};

struct OutcomeSummary : FileSummary {
    OutcomeResult result{};

    /// It can be read, and was not stopped early.
    bool finished() const { return problem.empty() && std::ssize(result.trials) >= result.plannedTrials; }
};

struct VisitEntrySummary : FileSummary {
    std::string day{}; ///< of its visit
    VisitEntry entry{};

    /// Null for the other kind, and for a file that cannot be read.
    const QuickCheck* check() const { return problem.empty() ? std::get_if<QuickCheck>(&entry) : nullptr; }
    const VisitNote* note() const { return std::get_if<VisitNote>(&entry); }
};

/// Each list is oldest first.
struct SubjectHistory {
    std::vector<SessionSummary> sessions{};
    std::vector<ModelSummary> models{};
    std::vector<OutcomeSummary> tests{};
    std::vector<VisitEntrySummary> entries{};
};

/// In the order in which they were added.
std::vector<SessionSummary> listSessions(const SubjectLibrary& library, const std::string& code,
                                         const Progress& progress = {});

/// Reads every file of the subject's, but no samples. A file that cannot be read is listed with its problem.
SubjectHistory readHistory(const SubjectLibrary& library, const std::string& code, const Progress& progress = {});

/// Of one file, wherever it lies. `time` stands unless the file knows better.
FileSummary summaryOfFile(SubjectFiles kind, const std::filesystem::path& file, const std::string& time);

/// A quick check's figures and verdict, or a note's ratings, scores and text, or why it cannot be read.
std::string fullTextOf(const VisitEntrySummary& entry);

/// Those that the subject's sessions describe, for gestureName().
std::vector<Gesture> customGesturesIn(const SubjectHistory& history);

/// The days on which the subject was recorded, checked or tested, or that have a note. Sorted.
std::vector<std::string> visitDays(const SubjectHistory& history);

} // namespace flexor
