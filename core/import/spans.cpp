#include "core/import/spans.h"

#include "core/base/encoding.h"
#include "core/base/message.h"
#include "core/import/builder.h"
#include "core/protocol/gesture.h"

#include <algorithm>
#include <utility>

namespace flexor::importing {
namespace {

std::string gestureOf(const std::string& label, const std::map<std::string, std::string>& names,
                      const std::map<std::string, std::string>& seen, const std::vector<Gesture>& builtIn) {
    auto renamed = names.find(label);
    if (renamed == names.end()) {
        renamed = std::ranges::find(names, foldCase(label), [](const auto& entry) { return foldCase(entry.first); });
    }
    const std::string name = renamed == names.end() ? label : tidyName(renamed->second);
    const std::string folded = foldCase(name);
    if (const auto known = std::ranges::find(builtIn, folded, [](auto& g) { return lowerAscii(g.id); });
        known != builtIn.end()) {
        return known->id;
    }
    const auto earlier = std::ranges::find(seen, folded, [](const auto& entry) { return foldCase(entry.second); });
    return earlier == seen.end() ? name : earlier->second;
}

} // namespace

void nameGestures(std::vector<Span>& spans, const std::map<std::string, std::string>& names,
                  std::map<std::string, std::string>& seen) {
    const std::vector<Gesture> builtIn = spans.empty() ? std::vector<Gesture>() : builtInGestures();
    std::vector<Span> named;
    std::string lastLabel;
    for (Span& span : spans) {
        if (!seen.contains(span.gesture)) {
            seen.emplace(span.gesture, gestureOf(span.gesture, names, seen, builtIn));
        }
        const std::string label = std::exchange(span.gesture, seen[span.gesture]);
        // Labels that have become one gesture make one span; the same label twice stays two repetitions.
        const bool relabelled = std::exchange(lastLabel, label) != label;
        if (relabelled && !named.empty() && named.back().end == span.start && named.back().gesture == span.gesture &&
            named.back().repetition == span.repetition) {
            named.back().end = span.end;
        } else if (!span.gesture.empty()) {
            named.push_back(std::move(span));
        }
    }
    spans = std::move(named);
}

void numberRepetitions(std::vector<Span>& spans) {
    const auto isRest = [](const Span& span) { return span.gesture == restGesture; };
    const bool fromZero = std::ranges::any_of(spans, [&](auto& span) { return !isRest(span) && span.repetition == 0; });
    std::map<std::string, int> counts;
    for (Span& span : spans) {
        span.repetition += fromZero && span.repetition != unnumbered ? 1 : 0;
        counts[span.gesture] = std::max(counts[span.gesture], span.repetition);
    }
    int most = 0;
    for (Span& span : spans) {
        if (!isRest(span)) {
            span.repetition = span.repetition < 1 ? ++counts[span.gesture] : span.repetition;
            most = std::max(most, span.repetition);
        }
    }
    // Rest between all the gestures shares their repetitions, so that a held-out repetition has its own rest.
    const bool between = most > 0 && std::ranges::count_if(spans, isRest) > most + 1;
    int neighbour = most;
    for (auto span = spans.rbegin(); between && span != spans.rend(); ++span) {
        span->repetition = neighbour = span->repetition < 1 ? neighbour : span->repetition;
    }
    for (Span& span : spans) {
        span.repetition = span.repetition < 1 ? ++counts[span.gesture] : span.repetition;
    }
}

void appendInfo(RecordingInfo& joined, const RecordingInfo& next) {
    std::map<std::string, int> highest;
    for (const Span& span : joined.spans) {
        highest[span.gesture] = std::max(highest[span.gesture], span.repetition);
    }
    std::map<std::string, int> shifts;
    for (const Span& span : next.spans) {
        shifts[span.gesture] = std::max(shifts[span.gesture], highest[span.gesture] + 1 - span.repetition);
    }
    for (Span span : next.spans) {
        span.start += joined.sampleCount;
        span.end += joined.sampleCount;
        span.repetition += shifts[span.gesture];
        joined.spans.push_back(std::move(span));
    }
    joined.gaps.push_back({joined.sampleCount, {}, Message("the next file begins")});
    for (Gap gap : next.gaps) {
        gap.sample += joined.sampleCount;
        if (gap.sample > joined.gaps.back().sample) {
            joined.gaps.push_back(std::move(gap));
        }
    }
    joined.sampleCount += next.sampleCount;
    joined.simulated |= next.simulated;
}

} // namespace flexor::importing
