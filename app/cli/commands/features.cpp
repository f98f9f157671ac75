#include "app/cli/inputs.h"
#include "app/cli/terminal.h"
#include "core/base/files.h"
#include "core/compare/feature_table.h"
#include "core/import/importer.h"

namespace flexor::cli {
namespace {

Notes writeTo(const Path& path, const Recording& recording, const Pipeline& pipeline,
              const std::vector<int>& channels) {
    // A recording may well be a CSV file too, so nothing is ever replaced.
    PendingFile file(path, IfExists::refuse);
    const auto write = [&file](std::string_view text) { file.append(text); };
    Notes notes = writeFeatureTable(recording, pipeline, channels, write, terminalProgress());
    file.commit();
    return notes;
}

} // namespace

void featuresCommand(Program program) {
    const Command command = program.add("features", "Write each window's features as CSV");
    const auto& file = command.required<Path>("FILE", "A session, or any file that `import` reads");
    const auto& rate = command.optional<double>("--rate", "The sample rate in Hz, if the file does not state it");
    const auto& id = command.optional<std::string>("--pipeline", "A preset's id or a JSON file (default: default)");
    const auto& words = command.commaList("--channels", "Only these channels, by name or by number from 1");
    const auto& windowMs = command.optional<double>("--window-ms", "The window's length");
    const auto& stepMs = command.optional<double>("--step-ms", "The time between windows");
    const auto& output = command.optional<Path>("-o,--output", "A new CSV file (default: standard output)");
    command.run([&] {
        const Pipeline pipeline = withTiming(loadPipeline(id.value_or("default")), windowMs, stepMs);
        const ImportResult opened = openWithRemarks(file, {.rateHz = rate});
        printNotes(remarksOf(opened));
        const Recording& recording = opened.recording;
        const auto channels = channelsNamed(recording, words);
        printNotes(output ? writeTo(*output, recording, pipeline, channels)
                          : writeFeatureTable(recording, pipeline, channels, print));
    });
}

} // namespace flexor::cli
