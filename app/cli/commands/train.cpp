#include "core/training/train.h"

#include "app/cli/results.h"
#include "app/cli/terminal.h"
#include "core/base/error.h"

#include <nlohmann/json.hpp>

namespace flexor::cli {
namespace {

/// By name, or else by number from 1.
int channelIndex(const Recording& recording, const std::string& word) {
    std::vector<std::string> names;
    std::ranges::transform(recording.info.channels, std::back_inserter(names), &Channel::name);
    const bool named = std::ranges::count(names, word) > 0;
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (word == (named ? names[index] : std::to_string(index + 1))) {
            return static_cast<int>(index);
        }
    }
    throw UsageError(Text::tr("%1 has no channel \"%2\". It has: %3.").with(recording.name, word, join(names)));
}

} // namespace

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
        Pipeline pipeline = loadPipeline(pipelineId.value_or("default"));
        pipeline.windowMs = windowMs.value_or(pipeline.windowMs);
        pipeline.stepMs = stepMs.value_or(pipeline.stepMs);
        try {
            pipeline = completed(pipeline);
        } catch (const Error& error) {
            throw UsageError(error.what());
        }
        TrainOptions options{{gestures}, splitFromId(split.value_or("repetitions"))};
        requireModelPath(output);
        const auto recordings = openSessions(sessions);
        for (const auto& word : channels) {
            options.selection.channels.push_back(channelIndex(recordings.front(), word));
        }
        const Model model = trainModel(recordings, pipeline, options, terminalProgress());
        saveModel(model, output);
        printNotes(model.notes);
        if (model.simulated) {
            note(std::string(
                Text::tr("This model was trained on simulated data. Its accuracy says nothing about a person.")));
        }
        if (json) {
            printJson(modelToJson(model));
        } else {
            printEvaluation(model.evaluation);
        }
    });
}

} // namespace flexor::cli
