#include "core/training/synthesised_pairs.h"

#include "core/base/limits.h"
#include "core/base/parallel.h"
#include "core/base/ranges.h"
#include "core/protocol/gesture.h"
#include "core/protocol/joint_ways.h"

#include <cmath>

namespace flexor {
namespace {

/// People seldom make both parts as strongly as they make each alone, so several mixtures are learnt.
constexpr std::array<std::pair<float, float>, 4> mixtureWeights{{{1, 0.3F}, {0.3F, 1}, {0.6F, 0.6F}, {1.2F, 1.2F}}};

/// A longer hold adds time, and nothing new.
constexpr double longestMixtureS = 3;

/// A repetition, and the samples of it that are learnt from.
struct Hold {
    Repetition repetition;
    SampleRange range;
};

struct Mixture {
    int gesture;
    Hold first;
    std::vector<Hold> seconds;       ///< taken in turn, one for each pair of weights
    std::vector<SampleIndex> ends{}; ///< of its windows, as samples of the first part
    Table features{};
    Table levels{};
};

std::vector<Hold> holdsOf(const Dataset& dataset, const std::string& gesture, int recording) {
    std::map<int, Hold> holds;
    for (const Window& window : dataset.windows) {
        const Repetition& repetition = dataset.repetitions[at(window.repetition)];
        if (window.trains && repetition.recording == recording && dataset.gestures[at(repetition.gesture)] == gesture) {
            const Hold fresh{repetition, {window.end - dataset.engine.windowSamples, 0}};
            holds.try_emplace(window.repetition, fresh).first->second.range.end = window.end;
        }
    }
    return mapped(holds, [](const auto& entry) { return entry.second; });
}

/// The raw signals of two muscles add. Their envelopes add as squares, because the two are unrelated.
void measureMixture(Mixture& mixture, const Dataset& dataset, const Recording& recording) {
    mixture.features = {dataset.features.columns};
    mixture.levels = {dataset.levels.columns};
    PipelineRunner runner(dataset.engine);
    const SampleIndex longest =
        dataset.engine.windowSamples + static_cast<SampleIndex>(longestMixtureS * dataset.rateHz);
    for (std::size_t turn = 0; const auto& [firstWeight, secondWeight] : mixtureWeights) {
        const SampleRange& first = mixture.first.range;
        const SampleRange& second = mixture.seconds[turn++ % mixture.seconds.size()].range;
        const SampleIndex length = std::min({first.end - first.start, second.end - second.start, longest});
        std::vector<float> mixed = recording.read(first.end - length, first.end);
        const std::vector<float> other = recording.read(second.end - length, second.end);
        for (std::size_t index = 0; index < mixed.size(); ++index) {
            const float a = firstWeight * mixed[index];
            const float b = secondWeight * other[index];
            mixed[index] =
                dataset.channels[index % dataset.channels.size()].kind == SignalKind::raw ? a + b : std::hypot(a, b);
        }
        runner.restart(first.end - length);
        runner.push(mixed, [&](SampleIndex end, runtime::Engine& engine) {
            const std::span features(engine.features(), mixture.features.columns);
            if (engine.windowIsFinite() && std::ranges::all_of(features, [](float x) { return std::isfinite(x); })) {
                mixture.ends.push_back(end);
                mixture.features.append(features);
                mixture.levels.append({engine.levels(), mixture.levels.columns});
            }
        });
    }
}

} // namespace

void addSynthesisedPairs(Dataset& dataset, std::span<const Recording> recordings, const Progress& progress) {
    if (std::ranges::any_of(dataset.gestures, [](const std::string& id) { return partsOf(id).size() > 1; })) {
        return;
    }
    std::vector<Mixture> mixtures;
    std::vector<std::string> names;
    for (const std::string& pair : pairsAmong(dataset.gestures)) {
        const auto gesture = static_cast<int>(dataset.gestures.size());
        const auto parts = partsOf(pair);
        for (int recording = 0; recording < std::ssize(recordings) && at(gesture) < limits::gestures; ++recording) {
            const auto firsts = holdsOf(dataset, parts.front(), recording);
            auto seconds = holdsOf(dataset, parts.back(), recording);
            for (std::size_t index = 0; index < firsts.size() && !seconds.empty(); ++index) {
                mixtures.push_back({gesture, firsts[index], seconds});
                std::rotate(seconds.begin(), seconds.begin() + 1, seconds.end());
            }
        }
        if (!mixtures.empty() && mixtures.back().gesture == gesture) {
            dataset.gestures.push_back(pair);
            names.push_back(gestureName(pair));
        }
    }
    const auto measure = [&](std::size_t index) {
        measureMixture(mixtures[index], dataset, recordings[at(mixtures[index].first.repetition.recording)]);
    };
    parallelFor(mixtures.size(), measure, progress);
    for (const Mixture& mixture : mixtures) {
        for (const SampleIndex end : mixture.ends) {
            dataset.windows.push_back({static_cast<int>(dataset.repetitions.size()), end, true, false});
        }
        dataset.repetitions.push_back(mixture.first.repetition);
        dataset.repetitions.back().gesture = mixture.gesture;
        dataset.features.append(mixture.features.values);
        dataset.levels.append(mixture.levels.values);
    }
    dataset.notes.push_back(
        names.empty()
            ? Message("No pair could be synthesised: that takes a session with gestures of two joints, such as "
                      "hand close and pronation.")
            : Message("These pairs were synthesised from the single gestures, and are not tested: %1. They go "
                      "wrong more often than recorded ones, so try them in Practise first.")
                  .with(join(names)));
}

} // namespace flexor
