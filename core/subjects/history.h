// What a subject has done so far: a summary of each session, model and test, and progress over time. Any thread.
#pragma once

#include "core/base/progress.h"
#include "core/subjects/subject_library.h"

#include <memory>

namespace flexor {

struct Model;
struct RecordingInfo;

/// The protocol's name, or how else the session came about.
std::string sessionTitle(const RecordingInfo& info);

struct FileSummary {
    std::filesystem::path file{};
    std::string time{};  ///< ISO 8601 in UTC
    std::string title{}; ///< the name of the protocol, imported file, pipeline or test
    bool simulated = false;
    std::string problem{}; ///< why the file cannot be read; then only `file` and `time` are set
};

struct SessionSummary : FileSummary {
    double durationS = 0;
    std::size_t channels = 0;
    std::size_t gestures = 0;    ///< rest included
    std::size_t repetitions = 0; ///< whether left out or not
    std::size_t excluded = 0;
    std::size_t gaps = 0;
};

struct ModelSummary : FileSummary {
    std::size_t channels = 0;         ///< in use
    std::size_t gestures = 0;         ///< rest included
    std::optional<double> accuracy{}; ///< balanced, from 0 to 1; only if measured on this model with data held out
    bool recalibrated = false;
    std::vector<std::string> sessions{}; ///< the names of the files that it was trained on
};

struct TestSummary : FileSummary {
    double completionRate = 0; ///< from 0 to 1
    bool stopped = false;
    std::string result{}; ///< in a line, with the headline figures
};

/// Each list is oldest first.
struct SubjectHistory {
    std::vector<SessionSummary> sessions{};
    std::vector<ModelSummary> models{};
    std::vector<TestSummary> tests{};
};

/// Reads every file of the subject's, but no samples. A file that cannot be read is listed with its problem.
SubjectHistory readHistory(const SubjectLibrary& library, const std::string& code, const Progress& progress = {});

struct OpenedModel {
    std::shared_ptr<const Model> model{};
    std::filesystem::path file{};
};

/// Without a file, as SubjectLibrary::currentModel() gives for a subject who has none, the model is null.
OpenedModel openModel(const std::optional<std::filesystem::path>& file);

struct ProgressSeries {
    std::string name{};
    std::vector<std::pair<std::string, double>> points{}; ///< a time, and a share from 0 to 1
};

/// The models' accuracy, and each kind of test's completion rate. Simulated results are series of their own, and tests
/// that were stopped are left out.
std::vector<ProgressSeries> progressOf(const SubjectHistory& history);

} // namespace flexor
