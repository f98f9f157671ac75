#include "core/recording/convert.h"

#include "core/base/csv.h"
#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/recording/edf_writer.h"
#include "core/recording/session_file.h"
#include "core/signal/units.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace flexor {
namespace {

namespace fs = std::filesystem;

/// The fewest digits that read back as the same number.
template <typename Number, typename... Format>
void appendNumber(std::string& text, Number value, Format... format) {
    std::array<char, 64> digits{};
    text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value, format...).ptr);
}

std::string headerOf(const RecordingInfo& info) {
    std::string header = "time_s";
    bool ascii = true;
    const auto note = [&](const std::string& text) {
        ascii = ascii && std::all_of(text.begin(), text.end(), [](char byte) { return (byte & 0x80) == 0; });
    };
    for (const Channel& channel : info.channels) {
        // An imported name may still hold its file's unit, which the stored values no longer have.
        const std::string name = nameWithoutUnit(tidyName(channel.name));
        header += ',' + csvText(channel.unit.empty() ? name : name + " (" + channel.unit + ")");
    }
    note(header);
    for (const Span& span : info.spans) {
        note(span.gesture);
    }
    // Excel reads UTF-8 only behind a byte-order mark, which would trouble simple scripts for nothing in plain ASCII.
    return (ascii ? "" : "\xEF\xBB\xBF") + header + (info.spans.empty() ? "\n" : ",label,repetition\n");
}

void writeCsv(const Recording& recording, const PendingFile& file, const Progress& progress) {
    const RecordingInfo& info = recording.info;
    file.append(headerOf(info));
    const std::string unlabelled = info.spans.empty() ? "\n" : ",,\n";
    std::string ending = unlabelled;
    auto span = info.spans.begin();
    auto gap = info.gaps.begin();
    double lost = 0;
    const auto writeRows = [&](SampleIndex sample, std::span<const float> values) {
        std::string text;
        for (; !values.empty(); values = values.subspan(info.channels.size()), ++sample) {
            for (; gap != info.gaps.end() && gap->sample <= sample; ++gap) {
                lost += static_cast<double>(gap->lostSamples.value_or(0));
            }
            if (span != info.spans.end() && sample == span->end) {
                ending = unlabelled;
                ++span;
            }
            if (span != info.spans.end() && sample == span->start && !span->excluded) {
                ending = ',' + csvText(tidyName(span->gesture)) + ',' + std::to_string(span->repetition) + '\n';
            }
            appendNumber(text, (static_cast<double>(sample) + lost) / info.rateHz, std::chars_format::fixed);
            for (const float value : values.first(info.channels.size())) {
                appendNumber(text += ',', value);
            }
            text += ending;
        }
        file.append(text);
    };
    forEachBlock(recording, writeRows, progress);
}

} // namespace

std::vector<std::string> convertRecording(const Recording& recording, const fs::path& path, IfExists ifExists,
                                          const Progress& progress) {
    const std::string extension = lowerAscii(toUtf8(path.extension()));
    if (extension != ".csv" && extension != ".edf" && extension != ".bdf") {
        throw UsageError(Message("The name %1 must end in .csv, .edf or .bdf, which chooses the format.").with(path));
    }
    PendingFile pending(path, ifExists);
    std::vector<std::string> notes;
    if (extension == ".csv") {
        writeCsv(recording, pending, progress);
    } else {
        notes = writeEdf(recording, extension == ".edf" ? EdfKind::edf : EdfKind::bdf, pending.path(), path, progress);
    }
    pending.commit();

    const RecordingInfo& info = recording.info;
    if (const auto count = std::count_if(info.spans.begin(), info.spans.end(), std::mem_fn(&Span::excluded))) {
        notes.push_back(Message("Repetitions that are left out of training have no label: %1.").with(count));
    }
    if (extension == ".csv" && std::any_of(info.gaps.begin(), info.gaps.end(),
                                           [](const Gap& gap) { return gap.lostSamples.value_or(0) == 0; })) {
        notes.push_back(Message("Gaps of unknown length do not show in the time column."));
    }
    if (info.simulated) {
        notes.push_back(Message("These signals are simulated."));
    }
    return notes;
}

} // namespace flexor
