#include "app/cli/comparing.h"
#include "app/cli/terminal.h"

namespace flexor::cli {

void compareCommand(Program program) {
    const Command command = program.add("compare", "Rank pipelines on the same folds, with their delay and size");
    const CompareArguments arguments(command, "Presets' ids or JSON files, with commas (default: every preset)");
    command.run([arguments] {
        const auto pipelines = arguments.pipelines(comparablePresets());
        const auto recordings = arguments.recordings();
        arguments.print(
            comparePipelines(recordings, pipelines, arguments.options(recordings.front()), terminalProgress()));
    });
}

} // namespace flexor::cli
