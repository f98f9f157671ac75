// Runs the engine over the labelled stretches of recordings, on all cores.
#include "core/base/parallel.h"
#include "core/training/dataset.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

/// Work is cut into pieces of fixed length, so the result does not depend on the number of cores.
constexpr double pieceS = 40;
/// A piece starts this much early. By then the filters have forgotten their start to within rounding.
constexpr double warmUpS = 2;
constexpr SampleIndex blockSamples = 4096;

struct Piece {
    std::size_t recording;
    SampleIndex start;
    std::size_t firstWindow;
    std::size_t endWindow;
};

SampleIndex roundedUp(SampleIndex value, SampleIndex step) {
    return (value + step - 1) / step * step;
}

/// Windows lie on the grid that the engine has when it starts at the recording's beginning and after each gap.
void listWindows(Dataset& dataset, const Recording& recording, std::size_t index, std::vector<Piece>& pieces) {
    const SampleIndex length = dataset.engine.windowSamples;
    const SampleIndex step = dataset.engine.stepSamples;
    const auto samples = [&](double seconds) {
        return static_cast<SampleIndex>(std::llround(seconds * dataset.rateHz));
    };
    const SampleIndex warmUp = roundedUp(samples(warmUpS), step);
    std::vector<SampleIndex> origins = {0};
    for (const auto& gap : recording.info.gaps) {
        origins.push_back(gap.sample);
    }
    origins.push_back(recording.info.sampleCount);

    SampleIndex pieceOrigin = -1;
    for (const auto& span : recording.info.spans) {
        const auto gesture = std::ranges::find(dataset.gestures, span.gesture);
        if (span.excluded || gesture == dataset.gestures.end()) {
            continue;
        }
        const std::size_t before = dataset.windows.size();
        const SampleIndex reacted = span.start + std::min(samples(reactionTimeS), (span.end - span.start) / 4);
        for (auto origin = std::upper_bound(origins.begin(), origins.end(), span.start) - 1;
             origin + 1 < origins.end() && *origin < span.end; ++origin) {
            const SampleIndex last = std::min(span.end, origin[1]) - length;
            for (SampleIndex start = *origin + roundedUp(std::max<SampleIndex>(0, span.start - *origin), step);
                 start <= last; start += step) {
                if (pieceOrigin != *origin || start - pieces.back().start > samples(pieceS) ||
                    start - dataset.windows.back().end > warmUp) {
                    pieces.push_back({index, std::max(*origin, start - warmUp), dataset.windows.size(), 0});
                    pieceOrigin = *origin;
                }
                dataset.windows.push_back({static_cast<int>(dataset.repetitions.size()), start + length, false,
                                           start >= reacted || start + step > last});
                pieces.back().endWindow = dataset.windows.size();
            }
        }
        if (dataset.windows.size() > before) {
            dataset.repetitions.push_back({static_cast<int>(index),
                                           static_cast<int>(gesture - dataset.gestures.begin()), span.repetition,
                                           span.start, span.end});
        }
    }
}

void computePiece(Dataset& dataset, const Recording& recording, const Piece& piece, std::span<char> sound,
                  const Progress& progress) {
    PipelineRunner runner(dataset.engine);
    runner.restart(piece.start);
    std::size_t next = piece.firstWindow;
    const PipelineRunner::WindowHandler keep = [&](SampleIndex end, runtime::Engine& engine) {
        if (next < piece.endWindow && dataset.windows[next].end == end) {
            progress.throwIfCancelled();
            const auto row = dataset.features.row(next);
            std::copy_n(engine.levels(), dataset.levels.columns, dataset.levels.row(next).data());
            std::copy_n(engine.features(), row.size(), row.data());
            sound[next++] =
                engine.windowIsFinite() && std::ranges::all_of(row, [](float x) { return std::isfinite(x); });
        }
    };
    const SampleIndex end = dataset.windows[piece.endWindow - 1].end;
    for (SampleIndex start = piece.start; start < end; start += blockSamples) {
        runner.push(recording.read(start, std::min(end, start + blockSamples)), keep);
    }
}

void segment(Dataset& dataset, std::span<const Recording> recordings, const Method& method, const Progress& progress) {
    const auto segmenter = std::get<Segmenter>(findMethod(Stage::segmentation, method.type).work);
    const SampleIndex length = dataset.engine.windowSamples;
    const auto work = [&](std::size_t index) {
        const auto firstOf = [&](std::size_t repetition) {
            return std::ranges::lower_bound(dataset.windows, static_cast<int>(repetition), {}, &Window::repetition);
        };
        const std::span<Window> windows(firstOf(index), firstOf(index + 1));
        const Repetition& repetition = dataset.repetitions[index];
        const auto first = static_cast<std::size_t>(windows.data() - dataset.windows.data());
        Levels levels{windows.front().end - length, dataset.engine.stepSamples, dataset.rateHz,
                      Table{dataset.levels.columns}};
        levels.frames.append({dataset.levels.row(first).data(), windows.size() * dataset.levels.columns});
        const Span span{repetition.start, repetition.end, dataset.gestures[at(repetition.gesture)], repetition.number};
        const SampleRange range = segmenter(method, {recordings[at(repetition.recording)], span, levels, length});
        for (auto& window : windows) {
            window.trains = window.end - length >= range.start && window.end <= range.end;
        }
        windows.back().trains = windows.back().trains || std::ranges::none_of(windows, &Window::trains);
    };
    parallelFor(dataset.repetitions.size(), work, progress);
}

void dropUnsound(Dataset& dataset, std::span<const char> sound) {
    std::size_t kept = 0;
    for (std::size_t index = 0; index < sound.size(); ++index) {
        if (sound[index] != 0 && kept++ != index) {
            dataset.windows[kept - 1] = dataset.windows[index];
            std::ranges::copy(dataset.features.row(index), dataset.features.row(kept - 1).begin());
            std::ranges::copy(dataset.levels.row(index), dataset.levels.row(kept - 1).begin());
        }
    }
    if (kept < sound.size()) {
        dataset.notes.push_back(Message("%n window holds values that are not finite, and is left out.",
                                        "%n windows hold values that are not finite, and are left out.",
                                        sound.size() - kept));
        dataset.windows.resize(kept);
        dataset.features.values.resize(kept * dataset.features.columns);
        dataset.levels.values.resize(kept * dataset.levels.columns);
    }
}

} // namespace

void extractWindows(Dataset& dataset, std::span<const Recording> recordings, const Method& segmentation,
                    const Progress& progress) {
    dataset.repetitions.clear();
    dataset.windows.clear();
    std::vector<Piece> pieces;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        listWindows(dataset, recordings[index], index, pieces);
    }
    const std::size_t count = dataset.windows.size();
    const auto width = static_cast<std::size_t>(PipelineRunner(dataset.engine).engine().featureCount());
    dataset.features = {width, std::vector<float>(count * width)};
    dataset.levels = {dataset.engine.channelMap.size(), std::vector<float>(count * dataset.engine.channelMap.size())};
    std::vector<char> sound(count);
    const auto work = [&](std::size_t index) {
        computePiece(dataset, recordings[pieces[index].recording], pieces[index], sound, progress);
    };
    parallelFor(pieces.size(), work, progress.stage(0, 0.9));
    segment(dataset, recordings, segmentation, progress.stage(0.9, 1));
    dropUnsound(dataset, sound);
}

} // namespace flexor
