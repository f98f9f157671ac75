// A subject's models side by side, each with its figures and its outcome tests. Any thread.
#pragma once

#include "core/subjects/history.h"

namespace flexor {

/// `reported` first. Then, of each method, the newest model and the one tested last: retraining and recalibration
/// leave many that differ little.
std::vector<const ModelSummary*> modelsToCompare(const SubjectHistory& history, const std::filesystem::path& reported);

/// A row for each figure: its name, then its value for each model. The first row names the models. Of each kind of
/// test, a model's latest finished one counts.
std::vector<std::vector<std::string>> modelTable(const SubjectHistory& history,
                                                 std::span<const ModelSummary* const> models);

} // namespace flexor
