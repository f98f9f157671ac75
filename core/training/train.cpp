#include "core/training/train.h"

#include "core/base/clock.h"
#include "core/base/error.h"
#include "core/training/dead_channels.h"
#include "core/training/fit.h"
#include "core/training/front_end.h"
#include "core/training/likeness.h"

#include <algorithm>
#include <set>

namespace flexor {
namespace {

constexpr std::size_t examplesPerGesture = 120;

void describeSources(Model& model, std::span<const Recording> recordings) {
    for (const auto& recording : recordings) {
        const std::string& code = recording.info.subjectCode;
        if (!code.empty() && !model.subjectCode.empty() && code != model.subjectCode) {
            model.notes.push_back(
                Text::tr("%1 is of subject %2, not of %3.").with(recording.name, code, model.subjectCode));
        }
        model.subjectCode = model.subjectCode.empty() ? code : model.subjectCode;
        model.simulated = model.simulated || recording.info.simulated;
        model.sources.push_back(sourceOf(recording));
    }
}

void noteUntested(Model& model, Split wanted) {
    if (model.evaluation.outcomes.empty()) {
        if (wanted != Split::none) {
            model.notes.push_back(
                wanted == Split::sessions
                    ? Text::tr("The model is untested: testing takes at least two sessions.")
                    : Text::tr("The model is untested: testing takes at least two repetitions of each gesture."));
        }
        return;
    }
    const auto recalls = model.evaluation.recalls();
    for (std::size_t gesture = 0; gesture < recalls.size(); ++gesture) {
        if (!recalls[gesture]) {
            model.notes.push_back(
                Text::tr("\"%1\" was recorded only once, so it could not be tested and the accuracy leaves it out.")
                    .with(model.gestures[gesture]));
        }
    }
}

} // namespace

void fitModel(Model& model, const Dataset& dataset, const TrainingSet& set, const Progress& progress) {
    model.rateHz = dataset.rateHz;
    model.channels = dataset.channels;
    model.gestures = dataset.gestures;
    model.columns = dataset.columns;
    model.createdTime = timestampNow();
    model.engine = fitPipeline(dataset, model.pipeline, set, {progress, model.notes});
    model.moments = momentsOf(set);
    model.examples = {dataset.repetitions, {}, Table{dataset.features.columns}, Table{dataset.levels.columns}};
    for (const std::size_t index : set.sample(examplesPerGesture)) {
        const auto row = static_cast<std::size_t>(set.rows[index]);
        model.examples.windows.push_back(dataset.windows[row]);
        model.examples.features.append(dataset.features.row(row));
        model.examples.levels.append(dataset.levels.row(row));
    }
}

Model trainModel(std::span<const Recording> recordings, const Pipeline& pipeline, const TrainOptions& options,
                 const Progress& progress) {
    Model model{completed(pipeline)};
    requireDistinct(recordings);
    describeSources(model, recordings);
    const Dataset dataset = extractDataset(recordings, model.pipeline, options.selection,
                                           progress.stage(0, 0.4, Text::tr("Measuring the signals")));
    model.notes.insert(model.notes.end(), dataset.notes.begin(), dataset.notes.end());

    TrainingSet set = trainingSetOf(dataset, trainingRows(dataset));
    ScatterCache cache(set);
    set.cache = &cache;
    model.evaluation = crossValidate(dataset, model.pipeline, makeFolds(dataset, options.split), options.split,
                                     progress.stage(0.4, 0.85, Text::tr("Testing on held-out data")), &cache);
    noteUntested(model, options.split);

    const Progress last = progress.stage(0.85, 1, Text::tr("Fitting the model"));
    last.report(0);
    fitModel(model, dataset, set, last);
    model.control = fitControl(model, dataset);
    last.report(1);
    return model;
}

Dataset datasetFor(const Model& model, std::span<const Recording> recordings, const Progress& progress) {
    Dataset dataset{model.rateHz, model.channels, model.gestures,
                    model.engine, model.columns,  usableColumns(model.columns, model.engine)};
    dataset.engine.transforms.clear();
    dataset.engine.gate.clear();
    std::set<std::string> unknown;
    for (const auto& recording : recordings) {
        requireFit(model, recording.name, recording.info.channels, recording.info.rateHz);
        for (const auto& span : recording.info.spans) {
            if (!span.excluded && std::ranges::count(model.gestures, span.gesture) == 0) {
                unknown.insert(span.gesture);
            }
        }
    }
    extractWindows(dataset, recordings, model.pipeline.segmentation, progress);
    if (dataset.windows.empty()) {
        throw Error(Text::tr("%1 has no labelled repetition of the model's gestures: %2.")
                        .with(recordings.empty() ? "" : recordings.front().name, join(model.gestures)));
    }
    if (!unknown.empty()) {
        dataset.notes.push_back(Text::tr("The model does not know these gestures, so they are left out: %1.")
                                    .with(join(std::vector(unknown.begin(), unknown.end()))));
    }
    return dataset;
}

Assessment evaluateModel(const Model& model, std::span<const Recording> recordings, const Progress& progress) {
    const Dataset dataset = datasetFor(model, recordings, progress);
    Assessment result{{Split::otherSessions, model.gestures, dataset.repetitions}, dataset.notes};
    for (const auto& recording : recordings) {
        if (std::ranges::count(model.sources, fingerprintOf(recording), &ModelSource::fingerprint) > 0) {
            result.evaluation.split = Split::trainingData;
            result.notes.push_back(
                Text::tr("The model was trained on %1, so this figure is optimistic.").with(recording.name));
        }
    }
    for (const int channel : deadChannels(dataset)) {
        result.deadChannels.push_back(model.channels[static_cast<std::size_t>(channel)].name);
        result.notes.push_back(
            Text::tr("Channel %1 is flat, but the model relies on it. Check its electrode, or recalibrate.")
                .with(result.deadChannels.back()));
    }
    std::vector<int> rows;
    for (std::size_t window = 0; window < dataset.windows.size(); ++window) {
        if (dataset.windows[window].scored) {
            rows.push_back(static_cast<int>(window));
        }
    }
    scoreRows(dataset, model.engine, rows, 0, result.evaluation);
    return result;
}

} // namespace flexor
