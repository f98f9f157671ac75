#include "core/compare/channel_studies.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/compare/trials.h"

#include <algorithm>
#include <set>

namespace flexor {
namespace {

using Subset = std::vector<int>;

/// Every subset is tried up to this many channels; up to the second number if a trial is only a discriminant's fit.
constexpr std::size_t exhaustiveChannels = 5;
constexpr std::size_t quickExhaustiveChannels = 8;
/// No socket has room for more, and each further size costs a trial for every channel left.
constexpr int usualLargestSubset = 10;

/// Whether each column depends on its own channel alone.
bool isSeparable(const Dataset& dataset, const Pipeline& pipeline) {
    return std::ranges::none_of(dataset.columns, [](const FeatureColumn& column) { return column.channel < 0; }) &&
           std::ranges::count(pipeline.features, "rfbe", &Part::type) == 0;
}

/// A channel without a level has no say in the gate.
Dataset narrowed(Dataset dataset, const Subset& subset) {
    const auto leftOut = [&](std::size_t place) {
        return std::ranges::count(subset, dataset.engine.channelMap[place]) == 0;
    };
    std::erase_if(dataset.usedColumns, [&](int column) {
        return leftOut(static_cast<std::size_t>(dataset.columns[static_cast<std::size_t>(column)].channel));
    });
    if (dataset.usedColumns.empty()) {
        throw Error(Text::tr("These channels give the pipeline no feature."));
    }
    for (std::size_t place = 0; place < dataset.levels.columns; ++place) {
        for (std::size_t row = 0; leftOut(place) && row < dataset.levels.rows(); ++row) {
            dataset.levels.row(row)[place] = 0;
        }
    }
    return dataset;
}

std::set<Subset> grown(const std::set<Subset>& subsets, const Subset& channels) {
    std::set<Subset> larger;
    for (const auto& subset : subsets) {
        for (const int channel : channels) {
            if (Subset next = subset; std::ranges::count(subset, channel) == 0) {
                next.insert(std::ranges::upper_bound(next, channel), channel);
                larger.insert(std::move(next));
            }
        }
    }
    return larger;
}

Trial trialOf(const StudyRequest& request, const Subset& subset) {
    std::vector<std::string> names;
    for (const int channel : subset) {
        names.push_back(request.recordings.back().info.channels[static_cast<std::size_t>(channel)].name);
    }
    return {std::to_string(subset.size()) + " (" + join(names) + ")", request.pipeline, subset, request.pipeline.name,
            static_cast<double>(subset.size())};
}

} // namespace

Comparison studyChannels(const StudyRequest& request, const Progress& progress) {
    const CompareOptions& options = request.options;
    Comparison comparison = beginComparison(Text::tr("Electrodes"), request.recordings, options);
    comparison.curves = true;
    const int largest = numbersOf(request, {usualLargestSubset}, limits::channels).back();
    Trial whole{{}, request.pipeline};
    const Dataset dataset = datasetOf(whole, request.recordings, options, progress.stage(0, 0.05));
    const auto folds = foldsOf(dataset, options.split);
    const Subset channels(dataset.engine.channelMap.begin(), dataset.engine.channelMap.end());
    const bool separable = isSeparable(dataset, request.pipeline);
    const bool quick = separable && request.pipeline.classifier.type == "lda" && dataset.columns.size() <= 128;
    const bool exhaustive = channels.size() <= (quick ? quickExhaustiveChannels : exhaustiveChannels);
    const auto work = [&](Trial& trial, const Progress& own) {
        const Dataset subset = separable ? narrowed(dataset, trial.channels)
                                         : datasetOf(trial, request.recordings, options, own.stage(0, 0.5));
        trial.notes = dataset.notes;
        measure(trial, subset, separable ? folds : foldsOf(subset, options.split), options.split, own.stage(0.5, 1));
    };

    const int rounds = std::min(largest + 1, static_cast<int>(channels.size()));
    std::set<Subset> subsets = {{}};
    for (int round = 1; round <= rounds; ++round) {
        subsets = round == rounds ? std::set{channels} : grown(subsets, channels);
        std::vector<Trial> trials;
        std::ranges::transform(subsets, std::back_inserter(trials),
                               [&](const Subset& subset) { return trialOf(request, subset); });
        runTrials(trials, work, progress.stage(0.05 + 0.95 * (round - 1) / rounds, 0.05 + 0.95 * round / rounds));
        const Trial& best =
            *std::ranges::max_element(trials, {}, [](const Trial& trial) { return trial.ran() ? trial.accuracy : -1; });
        comparison.trials.push_back(best);
        // If no single channel can work, every pair gets its turn.
        if (!exhaustive && (best.ran() || round > 1)) {
            subsets = {best.channels};
        }
    }
    comparison.notes.push_back(exhaustive ? Text::tr("Every subset was tried.")
                                          : Text::tr("Each subset is the one before with the best channel added."));
    comparison.notes.push_back(Text::tr("The subsets were chosen on the folds that score them, so they look a little "
                                        "better than they are."));
    conclude(comparison);
    return comparison;
}

Comparison studyElectrodes(const StudyRequest& request, const Progress& progress) {
    const CompareOptions& options = request.options;
    Comparison comparison = beginComparison(Text::tr("Electrodes"), request.recordings, options);
    comparison.trials = {{Text::tr("Surface"), request.pipeline},
                         {Text::tr("Intramuscular"), request.pipeline},
                         {Text::tr("Both"), request.pipeline}};
    int index = 0;
    for (const auto& channel : request.recordings.back().info.channels) {
        if (options.selection.channels.empty() || std::ranges::count(options.selection.channels, index) > 0) {
            comparison.trials[channel.electrode == Electrode::surface ? 0 : 1].channels.push_back(index);
            comparison.trials[2].channels.push_back(index);
        }
        ++index;
    }
    if (comparison.trials[0].channels.empty() || comparison.trials[1].channels.empty()) {
        throw Error(Text::tr("This study needs both surface and intramuscular channels, but %1 has only one kind.")
                        .with(request.recordings.back().name));
    }
    const auto work = [&](Trial& trial, const Progress& own) {
        const Dataset dataset = datasetOf(trial, request.recordings, options, own.stage(0, 0.5));
        measure(trial, dataset, foldsOf(dataset, options.split), options.split, own.stage(0.5, 1));
    };
    runTrials(comparison.trials, work, progress);
    conclude(comparison);
    return comparison;
}

} // namespace flexor
