// Studies vary one thing about a pipeline, and measure each variant on the same folds. Any thread; they take seconds.
#pragma once

#include "core/compare/compare.h"

namespace flexor {

struct StudyRequest {
    std::span<const Recording> recordings{};
    Pipeline pipeline{};
    CompareOptions options{};
    std::vector<std::string>
        values{}; ///< the lengths, wavelets, levels, features or counts to try; empty for the usual
};

struct StudyInfo {
    std::string id{};
    std::string question{};
    /// The candidates come in the order of what is varied. Throws if none can run.
    Comparison (*run)(const StudyRequest&, const Progress&) = nullptr;
};

std::vector<StudyInfo> allStudies();

/// Throws a UsageError that lists the studies.
StudyInfo findStudy(const std::string& id);

/// The request's values as whole numbers from 1 to `highest`, rising. Throws a UsageError for anything else.
std::vector<int> numbersOf(const StudyRequest& request, std::vector<int> usual, int highest);

} // namespace flexor
