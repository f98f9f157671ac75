#include "core/compare/channel_studies.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "core/compare/candidates.h"

#include <set>

namespace flexor {
namespace {

using Channels = std::vector<int>;

/// Every subset is tried up to this many channels; up to the second number if a candidate is only a discriminant's fit.
constexpr std::size_t exhaustiveChannels = 5;
constexpr std::size_t quickExhaustiveChannels = 8;
/// No socket has room for more, and each further size costs a candidate for every channel left.
constexpr int usualLargestSubset = 10;

/// Whether each column depends on its own channel alone.
bool isSeparable(const Dataset& dataset, const Pipeline& pipeline) {
    return std::ranges::none_of(dataset.columns, [](const FeatureColumn& column) { return column.channel < 0; }) &&
           !contains(pipeline.features, "rfbe", &Method::type);
}

/// A channel without a level has no say in the gate.
Dataset narrowed(Dataset dataset, const Channels& subset) {
    const auto leftOut = [&](std::size_t place) { return !contains(subset, dataset.engine.channelMap[place]); };
    std::erase_if(dataset.usedColumns,
                  [&](int column) { return leftOut(static_cast<std::size_t>(dataset.columns[at(column)].channel)); });
    if (dataset.usedColumns.empty()) {
        throw Error(Message("These channels give the pipeline no feature."));
    }
    for (std::size_t place = 0; place < dataset.levels.columns; ++place) {
        for (std::size_t row = 0; leftOut(place) && row < dataset.levels.rows(); ++row) {
            dataset.levels.row(row)[place] = 0;
        }
    }
    return dataset;
}

std::set<Channels> grown(const std::set<Channels>& subsets, const Channels& channels) {
    std::set<Channels> larger;
    for (const auto& subset : subsets) {
        for (const int channel : channels) {
            if (Channels next = subset; !contains(subset, channel)) {
                next.insert(std::ranges::upper_bound(next, channel), channel);
                larger.insert(std::move(next));
            }
        }
    }
    return larger;
}

Candidate candidateOf(const StudyRequest& request, const Channels& subset) {
    auto names =
        mapped(subset, [&](const int channel) { return request.recordings.back().info.channels[at(channel)].name; });
    return {std::to_string(subset.size()) + " (" + join(names) + ")", request.pipeline, subset, request.pipeline.name,
            static_cast<double>(subset.size())};
}

} // namespace

Comparison studyChannels(const StudyRequest& request, const Progress& progress) {
    const CompareOptions& options = request.options;
    Comparison comparison = beginComparison(Message("Electrodes"), request.recordings, options);
    comparison.curves = true;
    const int largest = numbersOf(request, {usualLargestSubset}, limits::channels).back();
    Candidate whole{{}, request.pipeline};
    const Dataset dataset = datasetOf(whole, request.recordings, options, progress.stage(0, 0.05));
    const auto folds = foldsOf(dataset, options.split);
    const Channels channels(dataset.engine.channelMap.begin(), dataset.engine.channelMap.end());
    const bool separable = isSeparable(dataset, request.pipeline);
    const bool quick = separable && request.pipeline.classifier.type == "lda" && dataset.columns.size() <= 128;
    const bool exhaustive = channels.size() <= (quick ? quickExhaustiveChannels : exhaustiveChannels);
    const auto work = [&](Candidate& candidate, const Progress& own) {
        const Dataset subset = separable ? narrowed(dataset, candidate.channels)
                                         : datasetOf(candidate, request.recordings, options, own.stage(0, 0.5));
        candidate.notes = dataset.notes;
        measure(candidate, subset, separable ? folds : foldsOf(subset, options.split), options.split,
                own.stage(0.5, 1));
    };

    const int rounds = std::min(largest + 1, static_cast<int>(channels.size()));
    std::set<Channels> subsets = {{}};
    for (int round = 1; round <= rounds; ++round) {
        subsets = round == rounds ? std::set{channels} : grown(subsets, channels);
        auto candidates = mapped(subsets, [&](const Channels& subset) { return candidateOf(request, subset); });
        runCandidates(candidates, work,
                      progress.stage(0.05 + 0.95 * (round - 1) / rounds, 0.05 + 0.95 * round / rounds));
        const Candidate& best = *std::ranges::max_element(
            candidates, {}, [](const Candidate& candidate) { return candidate.ran() ? candidate.accuracy : -1; });
        comparison.candidates.push_back(best);
        // If no single channel can work, every pair gets its turn.
        if (!exhaustive && (best.ran() || round > 1)) {
            subsets = {best.channels};
        }
    }
    comparison.notes.push_back(exhaustive ? Message("Every subset was tried.")
                                          : Message("Each subset is the one before with the best channel added."));
    comparison.notes.push_back(Message("The subsets were chosen on the data that scores them, so they look a little "
                                       "better than they are."));
    conclude(comparison);
    return comparison;
}

std::size_t fewestNearBest(const Comparison& comparison) {
    const auto& candidates = comparison.candidates;
    const auto fewest = std::ranges::find_if(candidates, [&](const Candidate& candidate) {
        return candidate.ran() && candidate.accuracy >= candidates[comparison.best].accuracy - 0.01;
    });
    return static_cast<std::size_t>(fewest - candidates.begin());
}

Comparison studyElectrodes(const StudyRequest& request, const Progress& progress) {
    const CompareOptions& options = request.options;
    Comparison comparison = beginComparison(Message("Electrodes"), request.recordings, options);
    comparison.candidates = {{Message("Surface"), request.pipeline},
                             {Message("Intramuscular"), request.pipeline},
                             {Message("Both"), request.pipeline}};
    int index = 0;
    for (const auto& channel : request.recordings.back().info.channels) {
        if (options.subset.channels.empty() || contains(options.subset.channels, index)) {
            comparison.candidates[channel.electrode == Electrode::surface ? 0 : 1].channels.push_back(index);
            comparison.candidates[2].channels.push_back(index);
        }
        ++index;
    }
    if (comparison.candidates[0].channels.empty() || comparison.candidates[1].channels.empty()) {
        throw Error(Message("This study needs both surface and intramuscular channels, but %1 has only one kind.")
                        .with(request.recordings.back().name));
    }
    const auto work = [&](Candidate& candidate, const Progress& own) {
        const Dataset dataset = datasetOf(candidate, request.recordings, options, own.stage(0, 0.5));
        measure(candidate, dataset, foldsOf(dataset, options.split), options.split, own.stage(0.5, 1));
    };
    runCandidates(comparison.candidates, work, progress);
    conclude(comparison);
    return comparison;
}

} // namespace flexor
