#include "core/sitting/new_models.h"

#include "core/recording/session_file.h"
#include "core/training/recalibrate.h"
#include "core/training/train.h"

namespace flexor {

TrainedModel trainSubject(const SubjectLibrary& library, const std::string& code, const TrainingSelection& selection,
                          const Pipeline& pipeline, Split split, const Progress& progress) {
    const SelectedData data = openSelection(selection);
    const auto model = std::make_shared<const Model>(
        trainModel(data.recordings, pipeline, {data.subset, split}, progress.stage(0, 0.9)));
    const Progress checking = progress.stage(0.9, 1, Message("Checking the signals"));
    checking.report(0);
    ModelAnalysis analysis = analyseModel(model, selection.sessions, checking);
    checking.report(1);
    const StoredModel stored = storeModel(*model, library, code);
    analysis.model = stored.model;
    return {std::make_shared<const ModelAnalysis>(std::move(analysis)), stored.file};
}

StoredModel recalibrateSubject(const SubjectLibrary& library, const std::string& code, const Model& model,
                               const std::filesystem::path& session, const Progress& progress) {
    Model updated = recalibrate(model, openSession(session), progress);
    progress.throwIfCancelled();
    return storeModel(std::move(updated), library, code);
}

} // namespace flexor
