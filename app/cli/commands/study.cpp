#include "app/cli/comparing.h"
#include "app/cli/terminal.h"
#include "core/base/error.h"
#include "core/compare/studies.h"

#include <algorithm>

namespace flexor::cli {

void studyCommand(Program program) {
    std::vector<std::string> ids;
    std::ranges::transform(allStudies(), std::back_inserter(ids), &StudyInfo::id);
    const Command command = program.add("study", "Vary one thing about a pipeline, and measure each variant");
    const auto& id = command.required<std::string>("STUDY", "What to vary: " + join(ids));
    const CompareArguments arguments(command, "A preset's id or a JSON file (default: default)");
    const auto& values =
        command.commaList("--values", "The lengths in ms, wavelets, levels or features to try, or the most channels");
    command.run([arguments, &id, &values] {
        const StudyInfo study = findStudy(id);
        const auto pipelines = arguments.pipelines({loadPipeline("default")});
        if (pipelines.size() > 1) {
            throw UsageError(Text::tr("A study takes one pipeline. Use `compare` for several."));
        }
        const auto recordings = arguments.recordings();
        arguments.print(study.run({recordings, pipelines.front(), arguments.options(recordings.front()), values},
                                  terminalProgress()));
    });
}

} // namespace flexor::cli
