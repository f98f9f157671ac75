#include "core/coach/selection.h"

#include "core/base/clock.h"
#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/protocol/joint_ways.h"
#include "core/recording/compatibility.h"
#include "core/recording/session_file.h"
#include "core/subjects/subject_library.h"

namespace flexor {
namespace {

void addSpans(auto& spans, const TrainingSelection& selection, const SessionSummary& session,
              const std::function<bool(const Span&)>& wanted) {
    for (const Span& span : session.info.spans) {
        if (!span.excluded && !selection.excludedGestures.contains(span.gesture) && wanted(span)) {
            spans.emplace(session.file, span.start);
        }
    }
}

/// By overlap, because the span may have been trimmed since.
bool isSame(const Repetition& repetition, std::size_t recording, const Span& span) {
    return static_cast<std::size_t>(repetition.recording) == recording && repetition.start < span.end &&
           span.start < repetition.end;
}

std::vector<int> keptChannels(const TrainingSelection& selection, const RecordingInfo& info) {
    std::vector<int> kept;
    for (int channel = 0; channel < std::ssize(info.channels); ++channel) {
        if (!selection.excludedChannels.contains(channel)) {
            kept.push_back(channel);
        }
    }
    if (kept.empty()) {
        throw Error(Message("Every channel is left out. Tick at least one."));
    }
    return kept;
}

} // namespace

std::vector<SessionSummary> findSources(const Model& model, std::span<const std::filesystem::path> candidates,
                                        const Progress& progress) {
    std::vector<std::filesystem::path> paths(candidates.begin(), candidates.end());
    std::stable_partition(paths.begin(), paths.end(), [&](const auto& path) {
        return contains(model.classifier->sources, path.filename(), &FileSummary::file);
    });
    std::vector<SessionSummary> sources(model.classifier->sources.size());
    for (const auto& path : paths) {
        if (std::ranges::none_of(sources, [](const SessionSummary& source) { return source.file.empty(); })) {
            break;
        }
        progress.throwIfCancelled();
        try {
            const Recording recording = openSession(path);
            const std::string fingerprint = fingerprintOf(recording);
            for (std::size_t index = 0; index < sources.size(); ++index) {
                if (model.classifier->sources[index].fingerprint == fingerprint && sources[index].file.empty()) {
                    sources[index] = {{path}, recording.info, fingerprint};
                }
            }
        } catch (const Error&) {
            continue; // an unreadable session is as good as a missing one, which the caller reports
        }
    }
    return sources;
}

TrainingSelection selectionOf(const Model& model, std::span<const SessionSummary> sources) {
    const Classifier& classifier = *model.classifier;
    // Two-site control picks its channels by itself, and its gestures too. What it passed over is not left out.
    const bool picks = classifier.pipeline.isTwoSite();
    TrainingSelection selection;
    for (int channel = 0; !picks && channel < std::ssize(classifier.channels); ++channel) {
        if (!contains(classifier.engine.channelMap, channel) && !contains(classifier.flatChannels, channel)) {
            selection.excludedChannels.insert(channel);
        }
    }
    for (std::size_t index = 0; index < sources.size(); ++index) {
        const SessionSummary& source = sources[index];
        if (source.file.empty()) {
            continue;
        }
        selection.sessions.push_back(source.file);
        const auto known = [&](const std::string& gesture) { return contains(classifier.gestures, gesture); };
        const bool picked = picks && std::ranges::count_if(opposingGestures(source.gestures()), known) == 2;
        for (const auto& gesture : source.gestures()) {
            if (!picked && !known(gesture)) {
                selection.excludedGestures.insert(gesture);
            }
        }
        addSpans(selection.unlearntRepetitions, selection, source, [&](const Span& span) {
            return std::ranges::any_of(classifier.examples.repetitions, [&](const Repetition& repetition) {
                return !repetition.learnt && isSame(repetition, index, span);
            });
        });
        addSpans(selection.excludedRepetitions, selection, source, [&](const Span& span) {
            const auto same = [&](const Repetition& repetition) { return isSame(repetition, index, span); };
            return known(span.gesture) &&
                   span.end - span.start >= classifier.engine.windowSamples + classifier.engine.stepSamples &&
                   std::ranges::none_of(classifier.examples.repetitions, same) &&
                   std::ranges::none_of(model.evaluation.repetitions, same);
        });
    }
    return selection;
}

TrainingSelection withRemedy(TrainingSelection selection, const Remedy& remedy,
                             std::span<const SessionSummary> sources) {
    if (remedy.kind == RemedyKind::leaveOutChannel) {
        selection.excludedChannels.insert(remedy.channel);
    }
    for (std::size_t index = 0; index < sources.size(); ++index) {
        addSpans(selection.excludedRepetitions, selection, sources[index], [&](const Span& span) {
            return remedy.kind == RemedyKind::recordAgain && contains(remedy.gestures, span.gesture);
        });
        addSpans(selection.unlearntRepetitions, selection, sources[index], [&](const Span& span) {
            return remedy.kind == RemedyKind::leaveOutRepetition && isSame(remedy.repetition, index, span);
        });
        for (const auto& gesture : sources[index].gestures()) {
            if (remedy.kind == RemedyKind::keepGestures && !contains(remedy.gestures, gesture)) {
                selection.excludedGestures.insert(gesture);
            }
        }
    }
    return selection;
}

TrainingSelection withChannels(TrainingSelection selection, std::span<const int> channels,
                               std::span<const SessionSummary> sessions) {
    selection.excludedChannels.clear();
    for (const SessionSummary& session : sessions) {
        for (int channel = 0; contains(selection.sessions, session.file) && channel < std::ssize(session.info.channels);
             ++channel) {
            if (!contains(channels, channel)) {
                selection.excludedChannels.insert(channel);
            }
        }
    }
    return selection;
}

SelectedData openSelection(const TrainingSelection& selection) {
    if (selection.sessions.empty()) {
        throw Error(Message("No session is ticked. Tick one on the Sessions tab, or record one."));
    }
    std::vector<Recording> recordings;
    for (const auto& path : selection.sessions) {
        recordings.push_back(openSession(path));
        recordings.back().name = Message("Session %1").with(localTime(timeOfFile(path)));
        for (Span& span : recordings.back().info.spans) {
            span.excluded = span.excluded || selection.excludedGestures.contains(span.gesture) ||
                            selection.excludedRepetitions.contains({path, span.start});
        }
    }
    // A session whose every repetition was replaced is no source, and need not even match the others.
    std::erase_if(recordings, [](const Recording& recording) {
        return std::ranges::all_of(recording.info.spans, &Span::excluded);
    });
    if (recordings.empty()) {
        throw Error(Message("Every repetition is left out. Tick at least two gestures."));
    }
    Subset subset{.channels = keptChannels(selection, recordings.front().info)};
    for (const auto& [file, start] : selection.unlearntRepetitions) {
        subset.unlearnt.emplace_back(std::ranges::find(recordings, file, &Recording::file) - recordings.begin(), start);
    }
    return {std::move(recordings), std::move(subset)};
}

} // namespace flexor
