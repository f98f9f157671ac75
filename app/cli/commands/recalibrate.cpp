#include "core/training/recalibrate.h"

#include "app/cli/command.h"
#include "app/cli/results.h"
#include "app/cli/terminal.h"
#include "core/recording/session_file.h"

#include <nlohmann/json.hpp>

namespace flexor::cli {

void recalibrateCommand(Program program) {
    const Command command = program.add("recalibrate", "Update a model from one short repetition of each gesture");
    const auto& model = command.required<Path>("MODEL", "The model");
    const auto& session = command.required<Path>("SESSION", "Today's labelled session");
    const auto& json = command.flag("--json", "Describe the new model as JSON");
    const auto& output = command.required<Path>("-o,--output", "The model to write");
    command.run([&] {
        requireModelPath(output);
        const Model old = loadModel(model);
        const Model updated = recalibrate(old, openSession(session), terminalProgress());
        saveModel(updated, output);
        printNotes(updated.classifier->notes);
        if (json) {
            printJson(modelToJson(updated));
        }
    });
}

} // namespace flexor::cli
