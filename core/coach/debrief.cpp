#include "core/coach/debrief.h"

#include "core/base/error.h"
#include "core/base/quantile.h"
#include "core/protocol/protocol.h"
#include "core/recording/session_file.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

/// Of the channels in use, the longest lasting first.
std::vector<ChannelFault> faultsOf(const Debrief& debrief, const Progress& progress) {
    std::vector<ChannelFault> faults;
    for (const SessionEntry& source : debrief.sources) {
        if (source.path.empty()) {
            continue;
        }
        const auto verdicts = assessRecording(openSession(source.path), progress.silent());
        for (const int channel : debrief.model->engine.channelMap) {
            if (const ChannelQuality& quality = verdicts.at(static_cast<std::size_t>(channel)); quality.faulty()) {
                faults.push_back({channel, quality});
            }
        }
    }
    std::ranges::stable_sort(faults, std::greater(), [](const ChannelFault& fault) { return fault.quality.share; });
    return faults;
}

} // namespace

Debrief outlineOf(std::shared_ptr<const Model> model, std::span<const std::filesystem::path> sessions,
                  const Progress& progress) {
    Debrief debrief{model, findSources(*model, sessions, progress)};
    std::vector<Gesture> custom;
    for (const SessionEntry& source : debrief.sources) {
        std::ranges::move(customGesturesOf(source.info.protocolJson), std::back_inserter(custom));
    }
    for (const auto& id : model->gestures) {
        debrief.gestures.push_back(gestureFor(id, custom));
        debrief.names.push_back(debrief.gestures.back().name);
    }
    debrief.axes = plotAxesOf(*model);
    return debrief;
}

Debrief debriefOf(std::shared_ptr<const Model> model, std::span<const std::filesystem::path> sessions,
                  const Progress& progress) {
    Debrief debrief = outlineOf(std::move(model), sessions, progress);
    debrief.measures = measuresOf(*debrief.model);
    debrief.measures.faults = faultsOf(debrief, progress);
    debrief.advice = adviceOn(*debrief.model, debrief.measures, debrief.names);
    return debrief;
}

TrainedModel trainSubject(const SubjectLibrary& library, const std::string& code, const TrainingPlan& plan,
                          const Pipeline& pipeline, Split split, const Progress& progress) {
    const auto model = std::make_shared<const Model>(trainPlan(plan, pipeline, split, progress.stage(0, 0.9)));
    const Progress checking = progress.stage(0.9, 1, Text::tr("Checking the signals"));
    checking.report(0);
    Debrief debrief = debriefOf(model, plan.sessions, checking);
    checking.report(1);
    const StoredModel stored = storeModel(*model, library, code);
    debrief.model = stored.model;
    return {std::make_shared<const Debrief>(std::move(debrief)), stored.path};
}

std::vector<Evidence> evidenceOfCell(const Model& model, int gesture, int decision) {
    const Evaluation& evaluation = model.evaluation;
    std::map<int, std::vector<SampleIndex>> ends;
    std::map<int, double> totals;
    for (const Outcome& outcome : evaluation.outcomes) {
        ++totals[outcome.repetition];
        if (evaluation.truthOf(outcome) == gesture && outcome.predicted == decision) {
            ends[outcome.repetition].push_back(outcome.end);
        }
    }
    std::vector<Evidence> found;
    for (auto& [index, own] : ends) {
        Evidence evidence{evaluation.repetitions[static_cast<std::size_t>(index)],
                          {},
                          static_cast<double>(own.size()) / totals[index]};
        std::ranges::sort(own);
        for (const SampleIndex end : own) {
            if (evidence.stretches.empty() || evidence.stretches.back().end < end - model.engine.windowSamples) {
                evidence.stretches.push_back({end - model.engine.windowSamples, end});
            }
            evidence.stretches.back().end = end;
        }
        found.push_back(std::move(evidence));
    }
    std::ranges::stable_sort(found, std::greater(), &Evidence::share);
    return found;
}

Evidence evidenceOfExample(const Model& model, std::size_t example) {
    const Window& window = model.examples.windows.at(example);
    return {model.examples.repetitions[static_cast<std::size_t>(window.repetition)],
            {{window.end - model.engine.windowSamples, window.end}}};
}

Excerpt excerptOf(const Debrief& debrief, const Evidence& evidence) {
    constexpr SampleIndex longestS = 20;
    const auto index = static_cast<std::size_t>(evidence.repetition.recording);
    if (debrief.sources.at(index).path.empty()) {
        throw Error(Text::tr("The signal cannot be shown: %1 is not among this subject's sessions.")
                        .with(debrief.model->sources[index].name));
    }
    const Recording recording = openSession(debrief.sources[index].path);
    const auto second = static_cast<SampleIndex>(recording.info.rateHz);
    SampleIndex start = evidence.repetition.start;
    if (!evidence.stretches.empty()) {
        start = std::max(start, evidence.stretches.front().start - longestS / 2 * second);
    }
    const SampleIndex end = std::min(evidence.repetition.end, start + longestS * second) + second;
    Excerpt excerpt{std::max<SampleIndex>(0, start - second)};
    excerpt.values = recording.read(excerpt.start, std::min(end, recording.info.sampleCount));
    Filter(debrief.model->engine.sections, recording.info.channels).process(excerpt.values);
    return excerpt;
}

std::optional<double> sharedHalfRange(const Model& model, std::span<const Excerpt> excerpts) {
    constexpr double headroom = 1.3;
    constexpr double allButSpikes = 0.9995;
    std::vector<float> sizes;
    for (const Excerpt& excerpt : excerpts) {
        std::ranges::transform(excerpt.values, std::back_inserter(sizes), [](float value) { return std::abs(value); });
    }
    const double range = headroom * quantile(std::move(sizes), allButSpikes);
    const bool alike = std::ranges::all_of(model.channels, [&](const Channel& channel) {
        return channel.unit == model.channels.front().unit && channel.kind == SignalKind::raw;
    });
    return alike && range > 0 ? std::optional(range) : std::nullopt;
}

} // namespace flexor
