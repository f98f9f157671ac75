#include "app/cli/inputs.h"
#include "app/cli/results.h"
#include "app/cli/terminal.h"
#include "core/training/train.h"

#include <nlohmann/json.hpp>

namespace flexor::cli {

void evaluateCommand(Program program) {
    const Command command = program.add("evaluate", "Score a model on labelled sessions");
    const auto& model = command.required<Path>("MODEL", "The model");
    const auto& sessions = command.many<Path>("SESSION", "Labelled sessions", 1);
    const auto& json = command.flag("--json", "Print the results as JSON");
    command.run([&] {
        const Model loaded = loadModel(model);
        const Assessment result = evaluateModel(loaded, openSessions(sessions), terminalProgress());
        printNotes(result.notes);
        if (json) {
            Json figures = evaluationToJson(result.evaluation);
            figures["notes"] = result.notes;
            printJson(figures);
        } else {
            printEvaluation(result.evaluation);
        }
    });
}

} // namespace flexor::cli
