#include "core/training/recalibrate.h"

#include "core/base/error.h"
#include "core/protocol/gesture.h"
#include "core/protocol/protocol.h"
#include "core/training/dead_channels.h"
#include "core/training/fit.h"
#include "core/training/front_end.h"
#include "core/training/rotation.h"
#include "core/training/train.h"

#include <algorithm>

namespace flexor {
namespace {

/// A model still fits if it is within this of its held-out accuracy, and above the floor.
constexpr double allowedDrop = 0.1;
constexpr double lowestAccuracy = 0.75;
constexpr double lowestRecall = 0.5;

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
        throw Error(Text::tr("Recalibration needs one repetition of each gesture, but %1 lacks: %2.")
                        .with(recording.name, join(missing)));
    }
}

Dataset measureToday(const Model& model, const Recording& recording, const Progress& progress) {
    Dataset today = datasetFor(model, {&recording, 1}, progress);
    requireAllGestures(today, recording);
    std::vector<int> channels = today.engine.channelMap;
    if (dropDeadChannels(today, channels, recording.name)) {
        planFrontEnd(today, model.pipeline, channels);
        extractWindows(today, {&recording, 1}, model.pipeline.segmentation, progress);
    }
    return today;
}

/// Today's windows, then the model's examples as they would look on today's electrodes.
Dataset united(const Model& model, const Dataset& today, const Rotation& rotation) {
    Dataset both = today;
    for (auto& repetition : both.repetitions) {
        repetition.recording = static_cast<int>(model.sources.size());
    }
    const auto firstOld = static_cast<int>(both.repetitions.size());
    const Examples& examples = model.examples;
    both.repetitions.insert(both.repetitions.end(), examples.repetitions.begin(), examples.repetitions.end());

    const ColumnMap features(model, today, rotation, ColumnMap::Of::features);
    const ColumnMap levels(model, today, rotation, ColumnMap::Of::levels);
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

} // namespace

Model recalibrate(const Model& model, const Recording& recording, const Progress& progress) {
    const Dataset today = measureToday(model, recording, progress.stage(0, 0.3, Text::tr("Measuring the signals")));
    const Progress fitting = progress.stage(0.3, 1, Text::tr("Fitting the model"));
    fitting.report(0);
    const Rotation rotation = estimateRotation(model, today, momentsOf(trainingSetOf(today, trainingRows(today))));
    const Dataset both = united(model, today, rotation);
    const TrainingSet set = trainingSetOf(both, balancedRows(both, today.windows.size()));

    Model updated = model;
    updated.notes = today.notes;
    if (rotation != Rotation{}) {
        updated.notes.push_back(describe(rotation));
    }
    updated.sources.push_back(sourceOf(recording));
    updated.simulated = model.simulated || recording.info.simulated;
    ++updated.recalibrations;
    fitModel(updated, both, set, fitting);
    updated.control = fitControl(updated, today);
    if (model.control.settings != model.control.trained) {
        updated.control.settings = model.control.settings;
    }
    fitting.report(1);
    return updated;
}

FitCheck checkFit(const Model& model, const Recording& recording, const Progress& progress) {
    const Assessment today = evaluateModel(model, {&recording, 1}, progress);
    const double accuracy = today.evaluation.balancedAccuracy().value_or(0);
    const std::string percent = formatFixed(100 * accuracy, 0);
    if (!today.deadChannels.empty()) {
        return {false, accuracy,
                Text::tr("These channels are flat: %1. Check their electrodes, or recalibrate to do without them.")
                    .with(join(today.deadChannels))};
    }
    const auto recalls = today.evaluation.recalls();
    const auto before = model.evaluation.recalls();
    const auto custom = customGesturesOf(recording.info.protocolJson);
    const auto fallenBelow = [&](double share) {
        std::vector<std::string> names;
        for (std::size_t gesture = 0; gesture < recalls.size(); ++gesture) {
            if (recalls[gesture].value_or(1) < share * before[gesture].value_or(1)) {
                names.push_back(gestureName(model.gestures[gesture], custom));
            }
        }
        return join(names);
    };
    const double expected = model.evaluation.balancedAccuracy().value_or(1);
    if (accuracy < std::min(std::max(lowestAccuracy, expected - allowedDrop), expected - allowedDrop / 2)) {
        const std::string worse = fallenBelow(1 - allowedDrop);
        return {
            false, accuracy,
            worse.empty()
                ? Text::tr("The model no longer fits: it got %1 % right today. Recalibrate it.").with(percent)
                : Text::tr("The model no longer fits: it got %1 % right today, and did worse at: %2. Recalibrate it.")
                      .with(percent, worse)};
    }
    if (const std::string lost = fallenBelow(lowestRecall); !lost.empty()) {
        return {false, accuracy,
                Text::tr("The model got %1 % right today, but mostly missed: %2. Recalibrate it.").with(percent, lost)};
    }
    return {true, accuracy, Text::tr("The model still fits: it got %1 % right today.").with(percent)};
}

} // namespace flexor
