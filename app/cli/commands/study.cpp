#include "app/cli/comparing.h"
#include "app/cli/terminal.h"
#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/compare/studies.h"

namespace flexor::cli {

void studyCommand(Program program) {
    auto ids = mapped(allStudies(), &StudyInfo::id);
    const Command command = program.add("study", "Vary one thing about a pipeline, and measure each variant");
    const auto& id = command.required<std::string>("STUDY", "What to vary: " + join(ids));
    const CompareArguments arguments(command, "A preset's id or a JSON file (default: default)");
    const auto& values =
        command.commaList("--values", "The lengths in ms, wavelets, levels or features to try, or the most channels");
    command.run([arguments, &id, &values] {
        const StudyInfo study = findStudy(id);
        const auto pipelines = arguments.pipelines({loadPipeline("default")});
        if (pipelines.size() > 1) {
            throw UsageError(Message("A study takes one pipeline. Use `compare` for several."));
        }
        const auto recordings = arguments.recordings();
        arguments.print(study.run({recordings, pipelines.front(), arguments.options(recordings.front()), values},
                                  terminalProgress()));
    });
}

} // namespace flexor::cli
