#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/import/importer.h"

namespace flexor::cli {
namespace {

std::map<std::string, std::string> renamings(const std::vector<std::string>& pairs) {
    std::map<std::string, std::string> names;
    for (const std::string& pair : pairs) {
        const std::size_t sign = pair.find('=');
        if (sign == std::string::npos) {
            throw UsageError(Message("--rename takes OLD=NEW, not \"%1\".").with(pair));
        }
        names[pair.substr(0, sign)] = pair.substr(sign + 1);
    }
    return names;
}

std::optional<SignalKind> kindNamed(const std::optional<std::string>& name) {
    if (name && *name != "raw" && *name != "envelope") {
        throw UsageError(Message("--kind takes \"raw\" or \"envelope\", not \"%1\".").with(*name));
    }
    return name ? std::optional(*name == "raw" ? SignalKind::raw : SignalKind::envelope) : std::nullopt;
}

std::optional<DecimalMark> markNamed(const std::optional<std::string>& name) {
    if (name && *name != "point" && *name != "comma") {
        throw UsageError(Message("--decimal takes \"point\" or \"comma\", not \"%1\".").with(*name));
    }
    return name ? std::optional(*name == "point" ? DecimalMark::point : DecimalMark::comma) : std::nullopt;
}

} // namespace

void importCommand(Program program) {
    const Command command = program.add("import", "Turn vendors' files, tables or a folder into one session");
    const auto& files = command.many<Path>("FILE", "Files or folders, joined in this order", 1);
    const auto& output = command.required<Path>("-o,--output", "The session to write; never overwritten");
    const auto& rate = command.optional<double>("--rate", "Samples a second, where the file does not say");
    const auto& channels = command.commaList("--channels", "Columns by name or number, such as 2-5; else the EMG");
    const auto& labels = command.optional<std::string>("--label-column", "The column of gesture labels, or none");
    const auto& renames = command.many<std::string>("--rename", "OLD=NEW renames a label; OLD= removes it");
    const auto& unit = command.optional<std::string>("--unit", "The unit of the file's numbers, such as uV");
    const auto& kind = command.optional<std::string>("--kind", "raw or envelope");
    const auto& encoding = command.optional<std::string>("--encoding", "The code page, such as windows-1250");
    const auto& decimal = command.optional<std::string>("--decimal", "The decimal mark: point or comma");
    const auto& variable = command.optional<std::string>(
        "--variable", "The matrix, sheet, stream or group to take from a file with several");
    const auto& pattern = command.optional<std::string>(
        "--name-pattern", "Label whole files by their names, such as {gesture}_{repetition}, or none");
    const auto& skip = command.flag("--skip-bad-rows", "Mark a gap for each unreadable row instead of stopping");
    command.run([&] {
        const ImportOptions options{.rateHz = rate,
                                    .channels = channels,
                                    .labelColumn = labels.value_or(""),
                                    .unit = unit.value_or(""),
                                    .kind = kindNamed(kind),
                                    .gestureNames = renamings(renames),
                                    .encoding = encoding.value_or(""),
                                    .decimalMark = markNamed(decimal),
                                    .variable = variable.value_or(""),
                                    .namePattern = pattern.value_or(""),
                                    .skipBadRows = skip};
        const ImportResult result =
            importSession(files, options, output, {}, terminalProgress().stage(0, 1, Message("Importing")));
        for (const std::string& text : result.notes) {
            note(text);
        }
        for (const Question& question : result.questions) {
            note(withOption(question));
        }
        const RecordingInfo& info = result.recording.info;
        printLine(Message("%1: %2 s at %3 Hz; channels: %4, labelled spans: %5, gaps: %6")
                      .with(output, formatFixed(info.durationS(), 1), info.rateHz, info.channels.size(),
                            info.spans.size(), info.gaps.size()));
        std::vector<std::vector<std::string>> table{{Message("Gesture"), Message("Repetitions")}};
        for (const auto& [gesture, count] : repetitionCounts(info)) {
            table.push_back({gesture, std::to_string(count)});
        }
        if (table.size() > 1) {
            printTable(table);
        }
    });
}

} // namespace flexor::cli
