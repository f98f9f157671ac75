#include "core/training/recalibrate.h"

#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/training/dead_channels.h"
#include "core/training/feature_design.h"
#include "core/training/fit.h"
#include "core/training/fit_control.h"
#include "core/training/polarity.h"
#include "core/training/rotation.h"
#include "core/training/train.h"

#include <set>

namespace flexor {
namespace {

std::vector<std::vector<int>> rowsByGesture(const Dataset& dataset) {
    std::vector<std::vector<int>> rows(dataset.gestures.size());
    for (const int row : trainingRows(dataset)) {
        rows[static_cast<std::size_t>(dataset.gestureOf(static_cast<std::size_t>(row)))].push_back(row);
    }
    return rows;
}

void requireAllGestures(const Dataset& today, const Recording& recording) {
    const auto rows = rowsByGesture(today);
    std::vector<std::string> missing;
    for (std::size_t gesture = 0; gesture < rows.size(); ++gesture) {
        if (rows[gesture].empty()) {
            missing.push_back(today.gestures[gesture]);
        }
    }
    if (!missing.empty()) {
        throw Error(Message("Recalibration needs one repetition of each gesture, but %1 lacks: %2.")
                        .with(recording.name, join(missing)));
    }
}

Dataset measureToday(const Classifier& old, const Recording& recording, const Progress& progress) {
    Dataset today = datasetFor(old, {&recording, 1}, progress);
    requireAllGestures(today, recording);
    std::vector<int> channels = today.engine.channelMap;
    const auto measureAgain = [&] {
        designFeatures(today, old.pipeline, channels);
        extractWindows(today, {&recording, 1}, old.pipeline.segmentation, progress);
    };
    if (!old.flatChannels.empty()) {
        channels.insert(channels.end(), old.flatChannels.begin(), old.flatChannels.end());
        std::ranges::sort(channels);
        measureAgain();
    }
    if (dropDeadChannels(today, channels, recording.name)) {
        measureAgain();
    }
    for (const int channel : old.flatChannels) {
        if (contains(channels, channel)) {
            today.notes.push_back(
                Message("Channel %1 works again, and is back in use.").with(old.channels[at(channel)].name));
        }
    }
    return today;
}

/// Today's windows, then the model's examples as they would look on today's electrodes.
Dataset united(const Classifier& old, const Dataset& today, const Rotation& rotation) {
    Dataset both = today;
    for (auto& repetition : both.repetitions) {
        repetition.recording = static_cast<int>(old.sources.size());
    }
    const auto firstOld = static_cast<int>(both.repetitions.size());
    const Examples& examples = old.examples;
    both.repetitions.insert(both.repetitions.end(), examples.repetitions.begin(), examples.repetitions.end());

    const ColumnMap features(old, today, rotation, ColumnMap::Of::features);
    const ColumnMap levels(old, today, rotation, ColumnMap::Of::levels);
    const auto rows = rowsByGesture(today);
    for (std::size_t example = 0; example < examples.windows.size(); ++example) {
        const auto& own = rows[static_cast<std::size_t>(examples.gestureOf(example))];
        const auto standIn = static_cast<std::size_t>(own[example % own.size()]);
        both.features.append(features.carried(examples.features.row(example), today.features.row(standIn)));
        both.levels.append(levels.carried(examples.levels.row(example), today.levels.row(standIn)));
        both.windows.push_back(examples.windows[example]);
        both.windows.back().repetition += firstOld;
    }
    return both;
}

/// Today counts as much as all that came before: each gesture gets as many of today's rows as of the old ones.
std::vector<int> balancedRows(const Dataset& both, std::size_t todaysWindows) {
    std::vector<int> chosen;
    for (const auto& rows : rowsByGesture(both)) {
        const auto firstOld = std::ranges::lower_bound(rows, static_cast<int>(todaysWindows));
        const auto fresh = static_cast<std::size_t>(firstOld - rows.begin());
        const std::size_t count = std::max(rows.size() - fresh, std::size_t{1});
        for (std::size_t index = 0; index < count; ++index) {
            chosen.push_back(rows[index * fresh / count]);
        }
        chosen.insert(chosen.end(), firstOld, rows.end());
    }
    return chosen;
}

/// Sites, gains and thresholds follow from today's recording alone: the earlier ones describe another fitting.
Model refittedSites(const Model& model, const Recording& recording, const Progress& progress) {
    const Classifier& old = *model.classifier;
    requireAllGestures(datasetFor(old, {&recording, 1}, progress.silent()), recording);
    Classifier updated = *trainModel({&recording, 1}, old.pipeline, {{old.gestures}, Split::none}, progress).classifier;
    std::ranges::move(mixUpsWith(old, recording.info), std::back_inserter(updated.notes));
    updated.sources.insert(updated.sources.begin(), old.sources.begin(), old.sources.end());
    for (Repetition& repetition : updated.examples.repetitions) {
        repetition.recording = static_cast<int>(old.sources.size());
    }
    updated.subjectCode = old.subjectCode;
    updated.recalibrations = old.recalibrations + 1;
    const ControlSettings settings = withUsersChanges(updated.trainedSettings, model);
    return {sealed(std::move(updated)), settings, model.evaluation};
}

} // namespace

Model recalibrate(const Model& model, const Recording& recording, const Progress& progress) {
    const Classifier& old = *model.classifier;
    if (old.pipeline.isTwoSite()) {
        return refittedSites(model, recording, progress);
    }
    const Dataset today = measureToday(old, recording, progress.stage(0, 0.3, Message("Measuring the signals")));
    const Progress fitting = progress.stage(0.3, 1, Message("Fitting the model"));
    fitting.report(0);
    const Rotation rotation = estimateRotation(old, today, momentsOf(trainingSetOf(today, trainingRows(today))));
    Dataset both = united(old, today, rotation);
    std::set<int> reversed;
    for (const auto& channels : alignPolarity(both)) {
        reversed.insert(channels.begin(), channels.end());
    }
    const TrainingSet set = trainingSetOf(both, balancedRows(both, today.windows.size()));

    Classifier updated = old;
    updated.id.clear();
    updated.notes = mixUpsWith(old, recording.info);
    updated.notes.insert(updated.notes.end(), today.notes.begin(), today.notes.end());
    if (rotation != Rotation{}) {
        updated.notes.push_back(describe(rotation));
    }
    for (const int channel : reversed) {
        updated.notes.push_back(
            Message("The electrode of channel %1 is the other way round today. The model now expects it so.")
                .with(old.channels[at(channel)].name));
    }
    updated.sources.push_back(sourceOf(recording));
    updated.simulated = old.simulated || recording.info.simulated;
    ++updated.recalibrations;
    fitClassifier(updated, both, set, fitting);
    updated.limits = fitLimits(updated, today, trainingRows(today));
    updated.trainedSettings = fitSettings(updated, model.evaluation);
    const ControlSettings settings = withUsersChanges(updated.trainedSettings, model);
    fitting.report(1);
    return {sealed(std::move(updated)), settings, model.evaluation};
}

} // namespace flexor
