#include "core/coach/plan.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/recording/session_file.h"
#include "core/subjects/history.h"
#include "core/subjects/imports.h"
#include "core/training/likeness.h"
#include "core/training/train.h"

#include <algorithm>

namespace flexor {
namespace {

bool has(const auto& list, const auto& value) {
    return std::ranges::find(list, value) != list.end();
}

void leaveOutSpans(TrainingPlan& plan, const SessionEntry& session, const std::function<bool(const Span&)>& unwanted) {
    for (const Span& span : session.info.spans) {
        if (!span.excluded && !plan.gestures.contains(span.gesture) && unwanted(span)) {
            plan.repetitions.emplace(session.path, span.start);
        }
    }
}

/// By overlap, because the span may have been trimmed since.
bool isSame(const Repetition& repetition, std::size_t recording, const Span& span) {
    return static_cast<std::size_t>(repetition.recording) == recording && repetition.start < span.end &&
           span.start < repetition.end;
}

std::vector<int> keptChannels(const TrainingPlan& plan, const RecordingInfo& info) {
    std::vector<int> kept;
    for (int channel = 0; channel < std::ssize(info.channels); ++channel) {
        if (!plan.channels.contains(channel)) {
            kept.push_back(channel);
        }
    }
    if (kept.empty()) {
        throw Error(Text::tr("Every channel is left out. Tick at least one."));
    }
    return kept;
}

} // namespace

std::vector<std::string> SessionEntry::gestures() const {
    std::vector<std::string> found;
    for (const Span& span : info.spans) {
        if (!span.excluded && !has(found, span.gesture)) {
            found.push_back(span.gesture);
        }
    }
    return found;
}

std::size_t SessionEntry::repetitions() const {
    return static_cast<std::size_t>(std::ranges::count(info.spans, false, &Span::excluded));
}

std::vector<SessionEntry> describeSessions(const SubjectLibrary& library, const std::string& code,
                                           const Progress& progress) {
    std::vector<SessionEntry> entries;
    for (const auto& path : library.files(code, SubjectFiles::sessions)) {
        progress.throwIfCancelled();
        try {
            const RecordingInfo info = openSession(path).info;
            const std::string source = importedFrom(library, code, path);
            entries.push_back({.path = path, .info = info, .title = source.empty() ? sessionTitle(info) : source});
        } catch (const Error& error) {
            entries.push_back({path, {}, error.what()});
        }
    }
    return entries;
}

std::vector<SessionEntry> findSources(const Model& model, std::span<const std::filesystem::path> candidates,
                                      const Progress& progress) {
    std::vector<std::filesystem::path> paths(candidates.begin(), candidates.end());
    std::stable_partition(paths.begin(), paths.end(), [&](const auto& path) {
        return std::ranges::count(model.sources, toUtf8(path.filename()), &ModelSource::name) > 0;
    });
    std::vector<SessionEntry> sources(model.sources.size());
    for (const auto& path : paths) {
        if (std::ranges::none_of(sources, [](const SessionEntry& source) { return source.path.empty(); })) {
            break;
        }
        progress.throwIfCancelled();
        try {
            const Recording recording = openSession(path);
            const std::string fingerprint = fingerprintOf(recording);
            for (std::size_t index = 0; index < sources.size(); ++index) {
                if (model.sources[index].fingerprint == fingerprint && sources[index].path.empty()) {
                    sources[index] = {path, recording.info};
                }
            }
        } catch (const Error&) {
            continue; // an unreadable session is as good as a missing one, which the caller reports
        }
    }
    return sources;
}

TrainingPlan planOf(const Model& model, std::span<const SessionEntry> sources) {
    TrainingPlan plan;
    for (int channel = 0; channel < std::ssize(model.channels); ++channel) {
        if (!has(model.engine.channelMap, channel)) {
            plan.channels.insert(channel);
        }
    }
    for (std::size_t index = 0; index < sources.size(); ++index) {
        const SessionEntry& source = sources[index];
        if (source.path.empty()) {
            continue;
        }
        plan.sessions.push_back(source.path);
        for (const auto& gesture : source.gestures()) {
            if (!has(model.gestures, gesture)) {
                plan.gestures.insert(gesture);
            }
        }
        leaveOutSpans(plan, source, [&](const Span& span) {
            const auto same = [&](const Repetition& repetition) { return isSame(repetition, index, span); };
            return span.end - span.start >= model.engine.windowSamples + model.engine.stepSamples &&
                   std::ranges::none_of(model.examples.repetitions, same) &&
                   std::ranges::none_of(model.evaluation.repetitions, same);
        });
    }
    return plan;
}

TrainingPlan withRemedy(TrainingPlan plan, const Remedy& remedy, std::span<const SessionEntry> sources) {
    if (remedy.kind == RemedyKind::leaveOutChannel) {
        plan.channels.insert(remedy.channel);
    }
    for (std::size_t index = 0; index < sources.size(); ++index) {
        leaveOutSpans(plan, sources[index], [&](const Span& span) {
            return remedy.kind == RemedyKind::recordAgain
                       ? has(remedy.gestures, span.gesture)
                       : remedy.kind == RemedyKind::leaveOutRepetition && isSame(remedy.repetition, index, span);
        });
        for (const auto& gesture : sources[index].gestures()) {
            if (remedy.kind == RemedyKind::keepGestures && !has(remedy.gestures, gesture)) {
                plan.gestures.insert(gesture);
            }
        }
    }
    return plan;
}

TrainingPlan withChannels(TrainingPlan plan, std::span<const int> channels, std::span<const SessionEntry> sessions) {
    plan.channels.clear();
    for (const SessionEntry& session : sessions) {
        for (int channel = 0; has(plan.sessions, session.path) && channel < std::ssize(session.info.channels);
             ++channel) {
            if (!has(channels, channel)) {
                plan.channels.insert(channel);
            }
        }
    }
    return plan;
}

PlannedData openPlan(const TrainingPlan& plan) {
    if (plan.sessions.empty()) {
        throw Error(Text::tr("No session is ticked. Tick one on the Sessions tab, or record one."));
    }
    std::vector<Recording> recordings;
    for (const auto& path : plan.sessions) {
        recordings.push_back(openSession(path));
        for (Span& span : recordings.back().info.spans) {
            span.excluded =
                span.excluded || plan.gestures.contains(span.gesture) || plan.repetitions.contains({path, span.start});
        }
    }
    // A session whose every repetition was replaced is no source, and need not even match the others.
    std::erase_if(recordings, [](const Recording& recording) {
        return std::ranges::all_of(recording.info.spans, &Span::excluded);
    });
    if (recordings.empty()) {
        throw Error(Text::tr("Every repetition is left out. Tick at least two gestures."));
    }
    Selection selection{.channels = keptChannels(plan, recordings.front().info)};
    return {std::move(recordings), std::move(selection)};
}

Model trainPlan(const TrainingPlan& plan, const Pipeline& pipeline, Split split, const Progress& progress) {
    const PlannedData data = openPlan(plan);
    return trainModel(data.recordings, pipeline, {data.selection, split}, progress);
}

StoredModel storeModel(Model model, const SubjectLibrary& library, const std::string& code) {
    model.subjectCode = code;
    const auto path =
        library.newFile(code, SubjectFiles::models, model.recalibrations > 0 ? "recalibrated" : model.pipeline.id);
    saveModel(model, path);
    library.setCurrentModel(code, path);
    return {std::make_shared<const Model>(std::move(model)), path};
}

} // namespace flexor
