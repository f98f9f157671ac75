#include "core/recording/session_summary.h"

#include "core/base/files.h"
#include "core/base/ranges.h"
#include "core/recording/compatibility.h"

namespace flexor {

std::vector<std::string> SessionSummary::gestures() const {
    std::vector<std::string> found;
    for (const Span& span : info.spans) {
        if (!span.excluded && !contains(found, span.gesture)) {
            found.push_back(span.gesture);
        }
    }
    return found;
}

std::size_t SessionSummary::repetitions() const {
    return static_cast<std::size_t>(std::ranges::count(info.spans, false, &Span::excluded));
}

SessionSummary sourceOf(const Recording& recording) {
    const auto file = recording.file.empty() ? pathFromUtf8(recording.name) : recording.file;
    return {{file.filename(), recording.info.startTime}, {.device = recording.info.device}, fingerprintOf(recording)};
}

} // namespace flexor
