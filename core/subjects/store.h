// A subject's models and outcome results, into the library and out of it. Any thread.
#pragma once

#include "core/model/model.h"
#include "core/outcome/result.h"
#include "core/subjects/subject_library.h"

namespace flexor {

struct StoredModel {
    std::shared_ptr<const Model> model{};
    std::filesystem::path file{};
};

enum class InUse { yes, no };

/// Saves the model as a new file of the subject.
StoredModel storeModel(Model model, const SubjectLibrary& library, const std::string& code, InUse inUse = InUse::yes);

/// Without a file, as SubjectLibrary::currentModel() gives for a subject who has none, the model is null.
StoredModel openModel(const std::optional<std::filesystem::path>& file);

/// As a new file of the result's subject.
void storeOutcomeResult(const OutcomeResult& result, const SubjectLibrary& library);

} // namespace flexor
