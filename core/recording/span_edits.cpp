#include "core/recording/span_edits.h"

#include "core/recording/reading.h"

#include <algorithm>

namespace flexor {
namespace {

/// Muscles take a moment to settle, and a contraction starts before it stands out.
constexpr double restMarginS = 0.25;
constexpr double shortestRestS = 0.3;

int nextRepetition(std::span<const Span> spans, std::string_view gesture) {
    int highest = 0;
    for (const Span& span : spans) {
        if (span.gesture == gesture) {
            highest = std::max(highest, span.repetition);
        }
    }
    return std::min(highest, 1'000'000'000) + 1;
}

auto firstEndingAfter(std::span<const Span> spans, SampleIndex sample) {
    return std::partition_point(spans.begin(), spans.end(), [&](const Span& span) { return span.end <= sample; });
}

} // namespace

std::optional<std::size_t> spanAt(std::span<const Span> spans, SampleIndex sample) {
    const auto found = firstEndingAfter(spans, sample);
    if (found == spans.end() || found->start > sample) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(found - spans.begin());
}

void relabelSpan(std::vector<Span>& spans, std::size_t index, const std::string& gesture) {
    Span& span = spans.at(index);
    const auto isTwin = [&](const Span& other) {
        return other.gesture == gesture && other.repetition == span.repetition;
    };
    if (span.gesture != gesture && std::any_of(spans.begin(), spans.end(), isTwin)) {
        span.repetition = nextRepetition(spans, gesture);
    }
    span.gesture = gesture;
}

void trimSpan(std::vector<Span>& spans, std::size_t index, SampleRange range, SampleIndex sampleCount) {
    Span& span = spans.at(index);
    Span* before = index > 0 ? &spans[index - 1] : nullptr;
    Span* after = index + 1 < spans.size() ? &spans[index + 1] : nullptr;
    const auto yielded = [&](const Span& neighbour) {
        const bool touches = neighbour.end == span.start || neighbour.start == span.end;
        return touches ? (neighbour.end - neighbour.start) / 2 : 0;
    };
    const SampleIndex lowest = before != nullptr ? before->end - yielded(*before) : 0;
    const SampleIndex highest = after != nullptr ? after->start + yielded(*after) : sampleCount;
    const bool startMoves = range.start != span.start;
    span.end = std::clamp(range.end, (startMoves ? lowest : span.start) + 1, highest);
    span.start = std::clamp(range.start, lowest, span.end - 1);
    if (before != nullptr) {
        before->end = std::min(before->end, span.start);
    }
    if (after != nullptr) {
        after->start = std::max(after->start, span.end);
    }
}

std::size_t addSpan(std::vector<Span>& spans, SampleRange range, const std::string& gesture) {
    std::vector<Span> result;
    for (const Span& span : spans) {
        if (span.start < range.start) {
            result.push_back(span);
            result.back().end = std::min(span.end, range.start);
        }
    }
    const std::size_t index = result.size();
    result.push_back({range.start, range.end, gesture, 0});
    for (const Span& span : spans) {
        if (span.end > range.end) {
            result.push_back(span);
            result.back().start = std::max(span.start, range.end);
        }
    }
    result[index].repetition = nextRepetition(result, gesture);
    spans = std::move(result);
    return index;
}

std::vector<SampleRange> unlabelledParts(std::span<const Span> spans, SampleRange range) {
    std::vector<SampleRange> parts;
    for (auto span = firstEndingAfter(spans, range.start); span != spans.end() && span->start < range.end; ++span) {
        if (span->start > range.start) {
            parts.push_back({range.start, span->start});
        }
        range.start = span->end;
    }
    if (range.start < range.end) {
        parts.push_back(range);
    }
    return parts;
}

std::vector<SampleRange> proposeContractions(const Recording& recording, std::span<const Span> spans,
                                             const Progress& progress) {
    std::vector<SampleRange> proposed;
    for (const SampleRange found :
         findContractions(measureLevels(recording, 0, recording.info.sampleCount, progress))) {
        for (const SampleRange part : unlabelledParts(spans, found)) {
            if (2 * (part.end - part.start) > found.end - found.start) {
                proposed.push_back(part);
            }
        }
    }
    return proposed;
}

void labelContractions(std::vector<Span>& spans, std::span<const SampleRange> contractions, const LabelOrder& order,
                       const RecordingInfo& info) {
    std::map<std::string, int> next;
    const auto append = [&](SampleRange range, const std::string& gesture) {
        if (!next.contains(gesture)) {
            next[gesture] = nextRepetition(spans, gesture);
        }
        spans.push_back({range.start, range.end, gesture, next[gesture]++});
    };
    const auto sort = [&] {
        std::sort(spans.begin(), spans.end(), [](const Span& a, const Span& b) { return a.start < b.start; });
    };
    const std::size_t kinds = order.gestures.size();
    for (std::size_t index = 0; index < contractions.size(); ++index) {
        append(contractions[index],
               order.gestures.at(order.inTurn ? index % kinds : index * kinds / contractions.size()));
    }
    sort();
    if (!order.withRest) {
        return;
    }
    const auto margin = static_cast<SampleIndex>(restMarginS * info.rateHz);
    for (const SampleRange pause : unlabelledParts(spans, {0, info.sampleCount})) {
        if (static_cast<double>(pause.end - pause.start - 2 * margin) >= shortestRestS * info.rateHz) {
            append({pause.start + margin, pause.end - margin}, std::string(restGesture));
        }
    }
    sort();
}

} // namespace flexor
