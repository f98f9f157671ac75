#include "core/coach/debrief.h"

#include "core/base/error.h"
#include "core/protocol/protocol.h"
#include "core/recording/session_file.h"

#include <algorithm>

namespace flexor {

Debrief debriefOf(std::shared_ptr<const Model> model, std::span<const std::filesystem::path> sessions,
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
    progress.throwIfCancelled();
    debrief.measures = measuresOf(*model);
    debrief.advice = adviceOn(*model, debrief.measures, debrief.names);
    return debrief;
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

} // namespace flexor
