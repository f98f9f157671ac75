// Imports any bytes as a file: text tables in all their layouts, EDF, and the check that guards matio.
#include "core/base/encoding.h"
#include "core/import/importer.h"
#include "core/import/mat/check.h"
#include "tests/fuzz/fuzzing.h"

#include <algorithm>
#include <cmath>
#include <sstream>

using namespace flexor;

namespace {

/// Whatever imports must be fit to store as a session.
void checkRecording(const Recording& recording) {
    const RecordingInfo& info = recording.info;
    const std::vector<float> values = recording.read(0, info.sampleCount);
    fuzz::require(!values.empty() && std::ranges::all_of(values, [](float value) { return std::isfinite(value); }));
    fuzz::require(info.rateHz >= 1 && info.rateHz <= 200'000);
    for (const Channel& channel : info.channels) {
        fuzz::require(!channel.name.empty() && isUtf8(channel.name) && isUtf8(channel.unit));
    }
    SampleIndex end = 0;
    for (const Span& span : info.spans) {
        fuzz::require(span.start >= end && span.end > span.start && span.end <= info.sampleCount);
        fuzz::require(span.repetition >= 1 && !span.gesture.empty() && isUtf8(span.gesture));
        end = span.end;
    }
    SampleIndex last = 0;
    for (const Gap& gap : info.gaps) {
        fuzz::require(gap.sample > last && gap.sample < info.sampleCount);
        last = gap.sample;
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const std::string_view bytes(data, size);
    const auto path = fuzz::fileWith(bytes);
    try {
        // matio is not ours to fuzz, so a MAT file goes no further than the check.
        if (size >= 128 && (bytes.substr(126, 2) == "IM" || bytes.substr(126, 2) == "MI")) {
            std::stringstream copy;
            importing::checkMatStructure(path, {}, size % 2 == 0 ? &copy : nullptr);
            return 0;
        }
        if (size >= 20 && bytes.substr(2, 2) == std::string_view("\0\0", 2) && bytes[1] == 0) {
            importing::checkMatOfVersion4(path);
            return 0;
        }
        ImportOptions options{.skipBadRows = size % 2 == 1};
        options.rateHz = size % 3 == 0 ? std::nullopt : std::optional(1000.0);
        checkRecording(importFiles({path}, options).recording);
    } catch (const Error&) {
        // A refusal is a right answer.
    }
    return 0;
}
