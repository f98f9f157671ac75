#include "core/sitting/new_models.h"

#include "core/recording/session_file.h"
#include "core/training/recalibrate.h"
#include "core/training/train.h"

namespace flexor {

TrainedModel trainSubject(const SubjectLibrary& library, const std::string& code, const TrainingSelection& selection,
                          const Pipeline& pipeline, Split split, std::shared_ptr<const Model> inUse,
                          const Progress& progress) {
    const SelectedData data = openSelection(selection);
    const auto model = std::make_shared<const Model>(
        trainModel(data.recordings, pipeline, {data.subset, split, inUse}, progress.stage(0, 0.6)));
    const Progress checking = progress.stage(0.6, 1, Message("Checking the signals, and trying remedies"));
    checking.report(0);
    ModelAnalysis analysis = analyseModel(model, selection.sessions, checking);
    std::optional<Message> worse;
    // Another kind of control is a choice of the user's, and no rival.
    const bool rivals = inUse && inUse->classifier->pipeline.isTwoSite() == pipeline.isTwoSite() &&
                        inUse->classifier->pipeline.synthesisePairs == pipeline.synthesisePairs;
    if (const auto contest = rivals ? contestOf(*inUse, *model, data.recordings, checking) : std::nullopt;
        contest && contest->harms()) {
        worse = Message("The new model did worse on the same repetitions: %1 right with %2 wrong movement, against %3 "
                        "and %4. It is saved, but the earlier model stays in use.")
                    .with(percent(contest->after.right, 1), percent(contest->after.wrong, 1),
                          percent(contest->before.right, 1), percent(contest->before.wrong, 1));
    }
    checking.report(1);
    checking.throwIfCancelled();
    const StoredModel stored = storeModel(*model, library, code, worse ? InUse::no : InUse::yes);
    analysis.model = stored.model;
    return {std::make_shared<const ModelAnalysis>(std::move(analysis)), stored.file, worse};
}

StoredModel recalibrateSubject(const SubjectLibrary& library, const std::string& code, const Model& model,
                               const std::filesystem::path& session, const Progress& progress) {
    Model updated = recalibrate(model, openSession(session), progress);
    progress.throwIfCancelled();
    return storeModel(std::move(updated), library, code);
}

} // namespace flexor
