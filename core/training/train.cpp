#include "core/training/train.h"

#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/model/controller.h"
#include "core/model/sites.h"
#include "core/protocol/gesture.h"
#include "core/protocol/joint_ways.h"
#include "core/recording/compatibility.h"
#include "core/training/cross_validation.h"
#include "core/training/dead_channels.h"
#include "core/training/feature_design.h"
#include "core/training/fit.h"
#include "core/training/fit_control.h"
#include "core/training/polarity.h"
#include "core/training/synthesised_pairs.h"

#include <set>

namespace flexor {
namespace {

void describeSources(Classifier& classifier, std::span<const Recording> recordings) {
    classifier.notes = mixUpsAmong(mapped(recordings, &Recording::info));
    for (const auto& recording : recordings) {
        classifier.subjectCode = classifier.subjectCode.empty() ? recording.info.subjectCode : classifier.subjectCode;
        classifier.simulated = classifier.simulated || recording.info.simulated;
        classifier.sources.push_back(sourceOf(recording));
    }
}

Table levelsOfRecording(const Dataset& dataset, std::size_t recording) {
    Table levels{dataset.levels.columns};
    for (std::size_t window = 0; window < dataset.windows.size(); ++window) {
        if (at(dataset.repetitionOf(window).recording) == recording) {
            levels.append(dataset.levels.row(window));
        }
    }
    return levels;
}

/// For each repetition, a number for its session or for its condition.
std::vector<int> groupsOf(const Dataset& dataset, std::span<const Recording> recordings, Split split) {
    std::map<std::string, int> conditions;
    return mapped(dataset.repetitions, [&](const Repetition& repetition) {
        const auto span =
            std::ranges::find(recordings[at(repetition.recording)].info.spans, repetition.start, &Span::start);
        return split == Split::sessions ? repetition.recording
                                        : conditions.emplace(span->condition, conditions.size()).first->second;
    });
}

/// The windows' decisions are in the evaluation already, in the order of the recordings.
void addCommands(Evaluation& evaluation, const Model& model, std::span<const Recording> recordings,
                 const Progress& progress) {
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        std::map<SampleIndex, int> commands;
        Controller(model).run(
            recordings[index], [&](const ControlStep& step) { commands[step.end] = step.command.gesture; },
            progress.silent());
        for (Prediction& prediction : evaluation.predictions) {
            if (at(evaluation.repetitions[at(prediction.repetition)].recording) == index) {
                prediction.command = commands.at(prediction.end);
            }
        }
    }
}

Table meanLevelsOfRepetitions(const Dataset& dataset, std::span<const int> rows) {
    Table means{dataset.levels.columns, std::vector<float>(dataset.repetitions.size() * dataset.levels.columns)};
    std::vector<float> counts(dataset.repetitions.size());
    for (const int row : rows) {
        const std::size_t repetition = at(dataset.windows[at(row)].repetition);
        ++counts[repetition];
        for (std::size_t channel = 0; channel < means.columns; ++channel) {
            float& mean = means.row(repetition)[channel];
            mean += (dataset.levels.row(at(row))[channel] - mean) / counts[repetition];
        }
    }
    return means;
}

void noteUntested(Classifier& classifier, const Evaluation& evaluation, Split wanted, std::size_t recordedGestures) {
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
        if (!recalls[gesture] && gesture < recordedGestures) {
            classifier.notes.push_back(
                Message("\"%1\" was recorded only once, so it could not be tested and the accuracy leaves it out.")
                    .with(evaluation.gestures[gesture]));
        }
    }
}

/// Narrows more than three gestures to rest and two opposing ones.
Subset subsetForTwoSites(Subset subset, std::span<const Recording> recordings) {
    std::vector<std::string> gestures = subset.gestures;
    for (const Recording& recording : recordings) {
        for (const Span& span : recording.info.spans) {
            if (subset.gestures.empty() && !span.excluded && !contains(gestures, span.gesture)) {
                gestures.push_back(span.gesture);
            }
        }
    }
    if (const auto pair = opposingGestures(gestures); !pair.empty() && contains(gestures, restGesture)) {
        subset.gestures = {std::string(restGesture), pair.front(), pair.back()};
    }
    return subset;
}

/// Fits the classifier anew on the two channels that it has chosen, so that no other can stop the hand.
void keepSitesAlone(Classifier& classifier, std::span<const Recording> recordings, Subset subset,
                    const Progress& progress) {
    subset.channels = mapped(sitesOf(classifier), &Site::channel);
    const Dataset dataset = extractDataset(recordings, classifier.pipeline, subset, progress);
    const TrainingSet set = trainingSetOf(dataset, trainingRows(dataset));
    fitClassifier(classifier, dataset, set, progress);
    classifier.limits = fitLimits(classifier, dataset, set.rows);
    const auto sites = sitesOf(classifier);
    const auto movements = movementsOf(classifier);
    for (std::size_t site = 0; site < sites.size(); ++site) {
        classifier.notes.push_back(
            (movements[site + 1] == "HC" ? Message("%1, on channel %2, closes the hand or turns the palm down.")
                                         : Message("%1, on channel %2, opens the hand or turns the palm up."))
                .with(gestureName(classifier.gestures[site + 1]), classifier.channels[at(sites[site].channel)].name));
    }
}

} // namespace

Model trainModel(std::span<const Recording> recordings, const Pipeline& pipeline, const TrainOptions& options,
                 const Progress& progress) {
    Classifier classifier{forRecordings(completed(pipeline), recordings, options.subset)};
    requireDistinct(recordings);
    describeSources(classifier, recordings);
    const Subset subset = pipeline.isTwoSite() ? subsetForTwoSites(options.subset, recordings) : options.subset;
    const Progress measuring = progress.stage(0, 0.4, Message("Measuring the signals"));
    Dataset dataset = extractDataset(recordings, classifier.pipeline, subset, measuring);
    const std::size_t recordedGestures = dataset.gestures.size();
    if (pipeline.synthesisePairs) {
        addSynthesisedPairs(dataset, recordings, measuring.silent());
    }
    classifier.notes.insert(classifier.notes.end(), dataset.notes.begin(), dataset.notes.end());
    std::ranges::move(checkKinds(recordings.back()), std::back_inserter(classifier.notes));

    for (std::size_t index = 0; const auto& reversed : alignPolarity(dataset)) {
        for (const int channel : reversed) {
            classifier.notes.push_back(Message("The electrode of channel %1 was the other way round in %2 than in "
                                               "later sessions. The model allows for that.")
                                           .with(dataset.channels[at(channel)].name, recordings[index].name));
        }
        ++index;
    }
    for (std::size_t index = 1; index < recordings.size(); ++index) {
        if (const auto warning = levelMismatch(levelsOfRecording(dataset, index), recordings[index].name,
                                               levelsOfRecording(dataset, 0), Message::verbatim(recordings[0].name))) {
            classifier.notes.push_back(*warning);
        }
    }

    TrainingSet set = trainingSetOf(dataset, trainingRows(dataset));
    ScatterCache cache(set);
    set.cache = &cache;
    const Progress testing = progress.stage(0.4, 0.85, Message("Testing on held-out data"));
    const auto test = [&](const std::vector<Fold>& folds, Split split, const Progress& own) {
        return crossValidate(dataset, classifier.pipeline, folds, split, options.earlier.get(), own, &cache);
    };
    Evaluation evaluation = test(makeFolds(dataset, options.split), options.split, testing);
    noteUntested(classifier, evaluation, options.split, recordedGestures);
    for (const Split split : {Split::conditions, Split::sessions}) {
        if (options.split == Split::repetitions) {
            const auto folds = foldsByGroup(dataset, groupsOf(dataset, recordings, split));
            if (const auto rates = test(folds, split, testing.silent()).commandRates()) {
                evaluation.transfers.push_back({split, *rates});
            }
        }
    }

    const Progress last = progress.stage(0.85, 1, Message("Fitting the model"));
    last.report(0);
    fitClassifier(classifier, dataset, set, last);
    classifier.limits = fitLimits(classifier, dataset, set.rows);
    if (pipeline.isTwoSite()) {
        keepSitesAlone(classifier, recordings, subset, last.silent());
    }
    classifier.trainedSettings = fitSettings(classifier, evaluation);
    evaluation.settings =
        options.earlier ? withUsersChanges(classifier.trainedSettings, *options.earlier) : classifier.trainedSettings;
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
    for (const int channel : reversedChannels(dataset, classifier)) {
        const std::string& name = classifier.channels[at(channel)].name;
        result.polarityWarnings.push_back(result.notes.emplace_back(
            classifier.limits.profiles.sources.empty() ? Message("The electrode of channel %1 is the other way round "
                                                                 "than in training. Turn it round, or recalibrate.")
                                                             .with(name)
                                                       : Message("The electrode of channel %1 is the other way round "
                                                                 "than in training. The commands allow for that.")
                                                             .with(name)));
    }
    std::vector<int> rows;
    for (std::size_t window = 0; window < dataset.windows.size(); ++window) {
        if (dataset.windows[window].scored) {
            rows.push_back(static_cast<int>(window));
        }
    }
    scoreRows(dataset, classifier.engine, rows, 0, result.evaluation);
    addCommands(result.evaluation, model, recordings, progress);
    result.repetitionLevels = meanLevelsOfRepetitions(dataset, rows);
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        if (const auto warning = levelMismatch(classifier, levelsOfRecording(dataset, index), recordings[index].name)) {
            result.levelWarning = result.notes.emplace_back(*warning);
        }
    }
    return result;
}

} // namespace flexor
