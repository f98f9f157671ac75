#include "core/training/train.h"

#include "core/base/clock.h"
#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/recording/compatibility.h"
#include "core/training/dead_channels.h"
#include "core/training/feature_design.h"
#include "core/training/fit.h"
#include "core/training/fit_control.h"

#include <set>

namespace flexor {
namespace {

constexpr std::size_t examplesPerGesture = 120;

void describeSources(Classifier& classifier, std::span<const Recording> recordings) {
    for (const auto& recording : recordings) {
        const std::string& code = recording.info.subjectCode;
        if (!code.empty() && !classifier.subjectCode.empty() && code != classifier.subjectCode) {
            classifier.notes.push_back(Message("%1 is of subject %2, not of %3.")
                                           .with(sourceOf(recording).file, code, classifier.subjectCode));
        }
        classifier.subjectCode = classifier.subjectCode.empty() ? code : classifier.subjectCode;
        classifier.simulated = classifier.simulated || recording.info.simulated;
        classifier.sources.push_back(sourceOf(recording));
    }
}

void noteUntested(Classifier& classifier, const Evaluation& evaluation, Split wanted) {
    if (evaluation.predictions.empty()) {
        if (wanted != Split::none) {
            classifier.notes.push_back(
                wanted == Split::sessions
                    ? Message("The model is untested: testing takes at least two sessions.")
                    : Message("The model is untested: testing takes at least two repetitions of each gesture."));
        }
        return;
    }
    const auto recalls = evaluation.recalls();
    for (std::size_t gesture = 0; gesture < recalls.size(); ++gesture) {
        if (!recalls[gesture]) {
            classifier.notes.push_back(
                Message("\"%1\" was recorded only once, so it could not be tested and the accuracy leaves it out.")
                    .with(evaluation.gestures[gesture]));
        }
    }
}

} // namespace

void fitClassifier(Classifier& classifier, const Dataset& dataset, const TrainingSet& set, const Progress& progress) {
    classifier.rateHz = dataset.rateHz;
    classifier.channels = dataset.channels;
    classifier.gestures = dataset.gestures;
    classifier.columns = dataset.columns;
    classifier.createdTime = timestampNow();
    classifier.engine = fitPipeline(dataset, classifier.pipeline, set, {progress, classifier.notes});
    classifier.moments = momentsOf(set);
    classifier.examples = {dataset.repetitions, {}, Table{dataset.features.columns}, Table{dataset.levels.columns}};
    for (const std::size_t index : set.sample(examplesPerGesture)) {
        const auto row = static_cast<std::size_t>(set.rows[index]);
        classifier.examples.windows.push_back(dataset.windows[row]);
        classifier.examples.features.append(dataset.features.row(row));
        classifier.examples.levels.append(dataset.levels.row(row));
    }
}

Model trainModel(std::span<const Recording> recordings, const Pipeline& pipeline, const TrainOptions& options,
                 const Progress& progress) {
    Classifier classifier{forRecordings(completed(pipeline), recordings, options.subset)};
    requireDistinct(recordings);
    describeSources(classifier, recordings);
    const Dataset dataset = extractDataset(recordings, classifier.pipeline, options.subset,
                                           progress.stage(0, 0.4, Message("Measuring the signals")));
    classifier.notes.insert(classifier.notes.end(), dataset.notes.begin(), dataset.notes.end());
    std::ranges::move(checkKinds(recordings.back()), std::back_inserter(classifier.notes));

    TrainingSet set = trainingSetOf(dataset, trainingRows(dataset));
    ScatterCache cache(set);
    set.cache = &cache;
    Evaluation evaluation =
        crossValidate(dataset, classifier.pipeline, makeFolds(dataset, options.split), options.split,
                      progress.stage(0.4, 0.85, Message("Testing on held-out data")), &cache);
    noteUntested(classifier, evaluation, options.split);

    const Progress last = progress.stage(0.85, 1, Message("Fitting the model"));
    last.report(0);
    fitClassifier(classifier, dataset, set, last);
    classifier.limits = fitLimits(classifier, dataset);
    classifier.trainedSettings = evaluation.settings = fitSettings(classifier, evaluation);
    last.report(1);
    Model model{sealed(std::move(classifier)), evaluation.settings, evaluation};
    model.evaluation.classifierId = model.classifier->id;
    std::ranges::transform(recordings, std::back_inserter(model.evaluation.sessions), fingerprintOf);
    return model;
}

Dataset datasetFor(const Classifier& classifier, std::span<const Recording> recordings, const Progress& progress) {
    Dataset dataset{classifier.rateHz, classifier.channels, classifier.gestures,
                    classifier.engine, classifier.columns,  usableColumns(classifier.columns, classifier.engine)};
    dataset.engine.transforms.clear();
    dataset.engine.gate.clear();
    std::set<std::string> unknown;
    for (const auto& recording : recordings) {
        std::ranges::move(requireFit(classifier, recording), std::back_inserter(dataset.notes));
        for (const auto& span : recording.info.spans) {
            if (!span.excluded && !contains(classifier.gestures, span.gesture)) {
                unknown.insert(span.gesture);
            }
        }
    }
    extractWindows(dataset, recordings, classifier.pipeline.segmentation, progress);
    if (dataset.windows.empty()) {
        throw Error(Message("%1 has no labelled repetition of the model's gestures: %2.")
                        .with(recordings.empty() ? "" : recordings.front().name, join(classifier.gestures)));
    }
    if (!unknown.empty()) {
        dataset.notes.push_back(Message("The model does not know these gestures, so they are left out: %1.")
                                    .with(join(std::vector(unknown.begin(), unknown.end()))));
    }
    return dataset;
}

Assessment evaluateModel(const Model& model, std::span<const Recording> recordings, const Progress& progress) {
    const Classifier& classifier = *model.classifier;
    const Dataset dataset = datasetFor(classifier, recordings, progress);
    Assessment result{{Split::otherSessions, classifier.gestures, dataset.repetitions}, dataset.notes};
    result.evaluation.classifierId = classifier.id;
    result.evaluation.settings = model.settings;
    for (const auto& recording : recordings) {
        result.evaluation.sessions.push_back(fingerprintOf(recording));
        if (classifier.learntFrom(recording)) {
            result.evaluation.split = Split::trainingData;
            result.notes.push_back(
                Message("The model was trained on %1, so this figure is optimistic.").with(recording.name));
        }
    }
    for (const int channel : deadChannels(dataset)) {
        result.deadChannels.push_back(classifier.channels[at(channel)].name);
        result.notes.push_back(
            Message("Channel %1 is flat, but the model relies on it. Check its electrode, or recalibrate.")
                .with(result.deadChannels.back()));
    }
    std::vector<int> rows;
    for (std::size_t window = 0; window < dataset.windows.size(); ++window) {
        if (dataset.windows[window].scored) {
            rows.push_back(static_cast<int>(window));
        }
    }
    scoreRows(dataset, classifier.engine, rows, 0, result.evaluation);
    return result;
}

} // namespace flexor
