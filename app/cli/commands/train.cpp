#include "core/training/train.h"

#include "app/cli/inputs.h"
#include "app/cli/results.h"
#include "app/cli/terminal.h"
#include "core/base/message.h"

#include <nlohmann/json.hpp>

namespace flexor::cli {

void trainCommand(Program program) {
    const Command command = program.add("train", "Train a model, and test it on held-out repetitions");
    const auto& sessions = command.many<Path>("SESSION", "Labelled sessions of one subject", 1);
    const auto& pipelineId =
        command.optional<std::string>("--pipeline", "A preset's id or a JSON file (default: default)");
    const auto& gestures = command.commaList("--gestures", "Only these gestures");
    const auto& channels = command.commaList("--channels", "Only these channels, by name or by number from 1");
    const auto& windowMs = command.optional<double>("--window-ms", "The window's length");
    const auto& stepMs = command.optional<double>("--step-ms", "The time between decisions");
    const auto& split = command.optional<std::string>(
        "--split", "What is held out: repetitions (default), sessions, random (optimistic) or none");
    const auto& json = command.flag("--json", "Print the results as JSON");
    const auto& output = command.required<Path>("-o,--output", "The model to write");
    command.run([&] {
        const Pipeline pipeline = withTiming(loadPipeline(pipelineId.value_or("default")), windowMs, stepMs);
        TrainOptions options{{gestures}, splitFromId(split.value_or("repetitions"))};
        requireModelPath(output);
        const auto recordings = openSessions(sessions);
        options.subset.channels = channelsNamed(recordings.front(), channels);
        const Model model = trainModel(recordings, pipeline, options, terminalProgress());
        saveModel(model, output);
        printNotes(model.classifier->notes);
        if (model.classifier->simulated) {
            note(Message("This model was trained on simulated data. Its accuracy says nothing about a person."));
        }
        if (json) {
            printJson(modelToJson(model));
        } else {
            printEvaluation(model.evaluation);
        }
    });
}

} // namespace flexor::cli
