#include "core/subjects/store.h"

#include <array>

namespace flexor {

StoredModel storeModel(Model model, const SubjectLibrary& library, const std::string& code, InUse inUse) {
    const auto before = library.currentModel(code); // which would otherwise be the newest
    const auto classifier = std::make_shared<Classifier>(*model.classifier);
    classifier->subjectCode = code;
    model.classifier = classifier;
    const auto file = library.newFile(
        code, SubjectFiles::models, classifier->pipeline.id + (classifier->recalibrations > 0 ? "-recalibrated" : ""));
    saveModel(model, file);
    library.setCurrentModel(code, inUse == InUse::yes ? file : before.value_or(file));
    return {std::make_shared<const Model>(std::move(model)), file};
}

StoredModel openModel(const std::optional<std::filesystem::path>& file) {
    return file ? StoredModel{std::make_shared<const Model>(loadModel(*file)), *file} : StoredModel();
}

void storeOutcomeResult(const OutcomeResult& result, const SubjectLibrary& library) {
    constexpr std::array labels{"motion", "target", "fitts", "game"};
    const auto* label = labels.at(static_cast<std::size_t>(result.parameters.kind));
    saveOutcomeResult(result, library.newFile(result.subjectCode, SubjectFiles::tests, label));
}

} // namespace flexor
