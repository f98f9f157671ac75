// Gives a subject a new model. If that fails or is cancelled, nothing is stored. Any thread; takes seconds.
#pragma once

#include "core/coach/trying.h"
#include "core/subjects/store.h"

namespace flexor {

struct TrainedModel {
    std::shared_ptr<const ModelAnalysis> analysis{};
    std::filesystem::path file{};
    std::optional<Message> worse{}; ///< how it did worse than the model in use, which then stays in use
};

/// `inUse` may be null. The control settings that the user changed in it are kept.
TrainedModel trainSubject(const SubjectLibrary& library, const std::string& code, const TrainingSelection& selection,
                          const Pipeline& pipeline, Split split, std::shared_ptr<const Model> inUse,
                          const Progress& progress = {});

StoredModel recalibrateSubject(const SubjectLibrary& library, const std::string& code, const Model& model,
                               const std::filesystem::path& session, const Progress& progress = {});

} // namespace flexor
