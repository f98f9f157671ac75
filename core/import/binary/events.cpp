#include "core/import/binary/events.h"

#include "core/base/limits.h"
#include "core/import/builder.h"

#include <algorithm>
#include <set>

namespace flexor::importing {

Column eventColumn(std::string name, std::span<const Event> events) {
    std::set<std::string_view> texts;
    for (const Event& event : events) {
        texts.insert(event.text);
    }
    return {.name = std::move(name), .role = texts.size() > limits::gestures ? Role::marker : Role::label};
}

std::vector<Span> spansOfEvents(std::span<const Event> events, const std::function<SampleIndex(double)>& sampleAt,
                                SampleIndex end, const std::string& column, Enquiry& enquiry) {
    std::vector<Span> spans;
    SampleIndex timedUntil = 0;
    const Event* open = nullptr;
    for (const Event& event : events) {
        const bool timed = event.durationS > 0;
        const SampleIndex start = sampleAt(event.onsetS);
        if (!timed && start < timedUntil) {
            continue;
        }
        if (!spans.empty()) {
            spans.back().end = std::min(spans.back().end, start);
        }
        spans.push_back({start, timed ? sampleAt(event.onsetS + event.durationS) : end, event.text, unnumbered});
        timedUntil = timed ? spans.back().end : timedUntil;
        open = timed || open != nullptr ? open : &event;
    }
    if (open != nullptr && enquiry.options.labelColumn.empty()) {
        enquiry.questions.push_back({Topic::labelColumn,
                                     Message("%1 has annotations without a duration, such as \"%2\". Each labels the "
                                             "samples up to the next. Are they gestures?")
                                         .with(enquiry.path.filename(), open->text),
                                     {column, "none"}});
    }
    std::erase_if(spans, [](const Span& span) { return span.end <= span.start; });
    return spans;
}

} // namespace flexor::importing
