// The model's HDF5 file, as docs/model-file.md describes it.
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "core/hdf5/hdf5.h"
#include "core/model/model.h"
#include "core/recording/session_layout.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace flexor {
namespace {

using hdf5::Group;
using Integers = std::vector<std::int64_t>;

constexpr int formatVersion = 3;

void require(const Group& group, bool holds, const std::string& what) {
    if (!holds) {
        group.refuse(Message("its \"%1\" does not fit the rest").with(what));
    }
}

int countIn(const Group& group, std::int64_t value, std::size_t limit, const std::string& what) {
    require(group, value >= 0 && static_cast<std::size_t>(value) < limit, what);
    return static_cast<int>(value);
}

int countAttribute(const Group& group, const std::string& name) {
    return countIn(group, group.integer(name), runtime::largestCount, name);
}

std::vector<float> readFinite(const Group& group, const std::string& name) {
    auto values = group.read<float>(name);
    require(group, std::ranges::all_of(values, [](float value) { return std::isfinite(value); }), name);
    return values;
}

void writeTable(const Group& group, const std::string& name, const Table& table) {
    group.write<float>(name, table.values, table.columns);
}

Table readTable(const Group& group, const std::string& name, std::size_t rows, std::size_t columns) {
    Table table{columns, readFinite(group, name)};
    require(group, table.values.size() == rows * columns, name);
    return table;
}

void writeEach(const Group& group, const std::string& name, const auto& items, auto textOf) {
    group.writeTexts(name, mapped(items, textOf));
}

/// Stores each message twice: in English for other programs, and as its id and arguments to be translated later.
void writeMessages(const Group& group, const std::string& name, const std::vector<Message>& messages) {
    writeEach(group, name, messages, &Message::english);
    const Json list = mapped(messages, &Message::toJson);
    group.writeTexts(name + "_messages", std::array{list.dump(-1, ' ', false, Json::error_handler_t::replace)});
}

std::vector<Message> readMessages(const Group& group, const std::string& name) {
    if (!group.has(name + "_messages")) { // version 1
        return mapped(group.readTexts(name), Message::verbatim);
    }
    const std::string text = join(group.readTexts(name + "_messages"));
    try {
        return mapped(parseJson(text, name), Message::fromJson);
    } catch (const std::exception&) {
        group.refuse(Message("its \"%1\" does not fit the rest").with(name));
    }
}

/// Writes one row of integers for each item.
template <std::size_t Columns, typename Item>
void writeRows(const Group& group, const std::string& name, const std::vector<Item>& items, auto rowOf) {
    Integers values;
    for (const auto& item : items) {
        const std::array<std::int64_t, Columns> row = rowOf(item);
        values.insert(values.end(), row.begin(), row.end());
    }
    group.write<std::int64_t>(name, values, Columns);
}

template <std::size_t Columns>
auto readRows(const Group& group, const std::string& name, auto itemOf) {
    const Integers values = group.read<std::int64_t>(name);
    require(group, values.size() % Columns == 0, name);
    std::vector<decltype(itemOf(values.data()))> items;
    for (std::size_t at = 0; at < values.size(); at += Columns) {
        items.push_back(itemOf(&values[at]));
    }
    return items;
}

/// `standIn` gives the length, and is the result for a file of version 1, which lacks the dataset.
Integers readColumn(const Group& group, const std::string& name, const Integers& standIn) {
    Integers values = group.has(name) ? group.read<std::int64_t>(name) : standIn;
    require(group, values.size() == standIn.size(), name);
    return values;
}

void writeSteps(const Group& group, const std::vector<FittedStep>& steps) {
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const Group step = group.addGroup(std::to_string(index));
        step.setText("kernel", steps[index].op);
        step.write<std::int32_t>("ints", steps[index].ints);
        step.write<float>("floats", steps[index].floats);
    }
}

std::vector<FittedStep> readSteps(const Group& group) {
    std::vector<FittedStep> steps;
    while (steps.size() <= runtime::mostSteps && group.has(std::to_string(steps.size()))) {
        const Group step = group.group(std::to_string(steps.size()));
        steps.push_back({step.text("kernel"), step.read<std::int32_t>("ints"), readFinite(step, "floats")});
    }
    return steps;
}

void writeEngine(const Group& group, const CompiledPipeline& engine) {
    group.setInteger("window_samples", engine.windowSamples);
    group.setInteger("step_samples", engine.stepSamples);
    group.write<std::int32_t>("channel_map", engine.channelMap);
    group.write<std::int32_t>("is_envelope", engine.isEnvelope);
    group.write<float>("sections", engine.sections, 5);
    group.write<float>("gate", engine.gate);
    writeSteps(group.addGroup("features"), engine.features);
    writeSteps(group.addGroup("transforms"), engine.transforms);
}

CompiledPipeline readEngine(const Group& group, const Classifier& classifier) {
    CompiledPipeline engine{static_cast<int>(classifier.channels.size()), group.read<std::int32_t>("channel_map"),
                            group.read<std::int32_t>("is_envelope"),      readFinite(group, "sections"),
                            countAttribute(group, "window_samples"),      countAttribute(group, "step_samples"),
                            readSteps(group.group("features")),           readSteps(group.group("transforms")),
                            static_cast<int>(classifier.gestures.size()), readFinite(group, "gate")};
    std::size_t features = 0;
    try {
        features = static_cast<std::size_t>(PipelineRunner(engine).engine().featureCount());
    } catch (const Error& error) {
        group.refuse(error.what());
    }
    require(group, !engine.transforms.empty(), "transforms");
    require(group, features == classifier.columns.size(), "features");
    return engine;
}

void writeColumns(const Group& group, const std::vector<FeatureColumn>& columns) {
    writeMessages(group, "name", mapped(columns, &FeatureColumn::name));
    group.write<float>("gain_response", mapped(columns, &FeatureColumn::gainResponse));
    writeRows<5>(group, "kind", columns, [](const FeatureColumn& column) {
        return std::array<std::int64_t, 5>{column.channel, column.amplitude ? 1 : 0, column.family, column.pair[0],
                                           column.pair[1]};
    });
}

std::vector<FeatureColumn> readColumns(const Group& group, std::size_t channels) {
    const auto channel = [&](std::int64_t value) { return value == -1 ? -1 : countIn(group, value, channels, "kind"); };
    auto columns = readRows<5>(group, "kind", [&](const std::int64_t* row) {
        return FeatureColumn{{},
                             channel(row[0]),
                             row[1] != 0,
                             0,
                             countIn(group, row[2], runtime::largestCount, "kind"),
                             {channel(row[3]), channel(row[4])}};
    });
    const auto names = readMessages(group, "name");
    const Table responses = readTable(group, "gain_response", columns.size(), 1);
    require(group, names.size() == columns.size(), "name");
    for (std::size_t index = 0; index < columns.size(); ++index) {
        columns[index].name = names[index];
        columns[index].gainResponse = responses.values[index];
    }
    return columns;
}

void writeRepetitions(const Group& group, const std::vector<Repetition>& repetitions) {
    writeRows<5>(group, "repetitions", repetitions, [](const Repetition& one) {
        return std::array<std::int64_t, 5>{one.recording, one.gesture, one.number, one.start, one.end};
    });
    group.write<std::int32_t>("learnt", mapped(repetitions, [](const Repetition& one) { return one.learnt ? 1 : 0; }));
}

std::vector<Repetition> readRepetitions(const Group& group, const Classifier& classifier) {
    auto repetitions = readRows<5>(group, "repetitions", [&](const std::int64_t* row) {
        require(group, row[3] >= 0 && row[4] >= row[3], "repetitions");
        return Repetition{countIn(group, row[0], classifier.sources.size(), "repetitions"),
                          countIn(group, row[1], classifier.gestures.size(), "repetitions"), static_cast<int>(row[2]),
                          row[3], row[4]};
    });
    const Integers learnt = readColumn(group, "learnt", Integers(repetitions.size(), 1));
    for (std::size_t index = 0; index < learnt.size(); ++index) {
        repetitions[index].learnt = learnt[index] != 0;
    }
    return repetitions;
}

void writeExamples(const Group& group, const Examples& examples) {
    writeRepetitions(group, examples.repetitions);
    writeRows<3>(group, "windows", examples.windows, [](const Window& window) {
        return std::array<std::int64_t, 3>{window.repetition, window.end, window.scored ? 1 : 0};
    });
    writeTable(group, "features", examples.features);
    writeTable(group, "levels", examples.levels);
}

Examples readExamples(const Group& group, const Classifier& classifier) {
    Examples examples{readRepetitions(group, classifier)};
    examples.windows = readRows<3>(group, "windows", [&](const std::int64_t* row) {
        return Window{countIn(group, row[0], examples.repetitions.size(), "windows"), row[1], true, row[2] != 0};
    });
    examples.features = readTable(group, "features", examples.windows.size(), classifier.columns.size());
    examples.levels = readTable(group, "levels", examples.windows.size(), classifier.engine.channelMap.size());
    return examples;
}

void writeEvaluation(const Group& group, const Evaluation& evaluation) {
    group.setText("split", std::string(splitId(evaluation.split)));
    if (const auto accuracy = evaluation.balancedAccuracy()) {
        group.setNumber("balanced_accuracy", *accuracy);
    }
    std::vector<std::int32_t> counts;
    for (const auto& row : evaluation.confusion()) {
        counts.insert(counts.end(), row.begin(), row.end());
    }
    group.write<std::int32_t>("confusion", counts, evaluation.gestures.size());
    writeRepetitions(group, evaluation.repetitions);
    writeRows<4>(group, "outcomes", evaluation.predictions, [](const Prediction& prediction) {
        return std::array<std::int64_t, 4>{prediction.repetition, prediction.end, prediction.predicted,
                                           prediction.fold};
    });
    writeTable(group, "scores", evaluation.scores);
    group.setText("classifier_id", evaluation.classifierId);
    group.setText("settings", jsonText(settingsToJson(evaluation.settings)));
    group.writeTexts("sessions", evaluation.sessions);
    if (evaluation.hasCommands) {
        group.write<std::int32_t>("commands", mapped(evaluation.predictions, &Prediction::command));
    }
    for (const auto& [split, rates] : evaluation.transfers) {
        const Group own = group.addGroup("held_out_" + std::string(splitId(split)));
        own.setNumber("command_accuracy", rates.right);
        own.setNumber("wrong_movement", rates.wrong);
        own.setNumber("one_joint_right", rates.oneJointRight.value_or(-1));
        own.setNumber("movement_at_rest", rates.movingAtRest.value_or(-1));
    }
}

Evaluation readEvaluation(const Group& group, const Classifier& classifier, std::int64_t formatOfFile) {
    Evaluation evaluation{Split::none, classifier.gestures, readRepetitions(group, classifier)};
    try {
        evaluation.split = splitFromId(group.text("split"));
    } catch (const UsageError&) {
        require(group, false, "split");
    }
    evaluation.predictions = readRows<4>(group, "outcomes", [&](const std::int64_t* row) {
        return Prediction{countIn(group, row[0], evaluation.repetitions.size(), "outcomes"), row[1],
                          countIn(group, row[2], classifier.gestures.size(), "outcomes"),
                          countIn(group, row[3], 1000, "outcomes")};
    });
    evaluation.scores = readTable(group, "scores", evaluation.predictions.size(), classifier.gestures.size());
    evaluation.hasCommands = group.has("commands");
    const Integers commands =
        readColumn(group, "commands",
                   mapped(evaluation.predictions, [](const Prediction& one) { return std::int64_t{one.predicted}; }));
    for (std::size_t index = 0; index < commands.size(); ++index) {
        evaluation.predictions[index].command =
            commands[index] == runtime::noGesture
                ? runtime::noGesture
                : countIn(group, commands[index], classifier.gestures.size(), "commands");
    }
    for (const Split split : {Split::conditions, Split::sessions}) {
        if (const std::string name = "held_out_" + std::string(splitId(split)); group.has(name)) {
            const Group own = group.group(name);
            const auto share = [&](const std::string& key) {
                return own.number(key) < 0 ? std::nullopt : std::optional(own.number(key));
            };
            evaluation.transfers.push_back(
                {split,
                 {own.number("command_accuracy"), own.number("wrong_movement"), share("movement_at_rest"),
                  formatOfFile >= 3 ? share("one_joint_right") : std::nullopt}});
        }
    }
    return evaluation;
}

void writeSources(const Group& group, const std::vector<SessionSummary>& sources) {
    writeEach(group, "name", sources, [](const SessionSummary& source) { return toUtf8(source.file); });
    writeEach(group, "start_time", sources, &SessionSummary::time);
    writeEach(group, "device", sources, [](const SessionSummary& source) { return source.info.device; });
    writeEach(group, "fingerprint", sources, &SessionSummary::fingerprint);
}

std::vector<SessionSummary> readSources(const Group& group) {
    const auto names = group.readTexts("name");
    const auto times = group.readTexts("start_time");
    const auto fingerprints = group.readTexts("fingerprint");
    const auto devices = group.has("device") ? group.readTexts("device") : std::vector<std::string>(names.size());
    require(group,
            devices.size() == names.size() && times.size() == names.size() && fingerprints.size() == names.size(),
            "sessions");
    std::vector<SessionSummary> sources;
    for (std::size_t index = 0; index < names.size(); ++index) {
        sources.push_back(
            {{pathFromUtf8(names[index]), times[index]}, {.device = devices[index]}, fingerprints[index]});
    }
    return sources;
}

} // namespace

void requireModelPath(const std::filesystem::path& path) {
    std::error_code error;
    const auto bytes = std::filesystem::file_size(path, error);
    if (!error && bytes > 0 && hdf5::kindOf(path) != hdf5::FileKind::model) {
        throw Error(Message("%1 already exists and is not a model, so it is never overwritten. Choose another name.")
                        .with(path));
    }
    const PendingFile trial(path, IfExists::replace);
}

void saveModel(const Model& model, const std::filesystem::path& path) {
    requireModelPath(path);
    PendingFile pending(path, IfExists::replace);
    const auto file = hdf5::File::create(pending.path(), path, hdf5::FileKind::model, formatVersion);
    const Classifier& classifier = *model.classifier;
    Json control = limitsToJson(classifier.limits);
    control["settings"] = settingsToJson(model.settings);
    control["trained"] = settingsToJson(classifier.trainedSettings);
    file.setText("id", classifier.id);
    file.setNumber("sample_rate_hz", classifier.rateHz);
    file.setText("subject_code", classifier.subjectCode);
    file.setText("created", classifier.createdTime);
    file.setInteger("simulated", classifier.simulated ? 1 : 0);
    file.setInteger("recalibrations", classifier.recalibrations);
    file.writeTexts("pipeline", std::array{jsonText(pipelineToJson(classifier.pipeline))});
    file.writeTexts("control", std::array{jsonText(control)});
    file.write<std::int32_t>("flat_channels", classifier.flatChannels);
    file.writeTexts("gestures", classifier.gestures);
    writeMessages(file, "notes", classifier.notes);
    writeChannels(file.addGroup("channels"), classifier.channels);
    writeSources(file.addGroup("sessions"), classifier.sources);
    writeColumns(file.addGroup("columns"), classifier.columns);
    writeEngine(file.addGroup("engine"), classifier.engine);
    const Group moments = file.addGroup("moments");
    writeTable(moments, "means", classifier.moments.means);
    writeTable(moments, "within", classifier.moments.within);
    writeExamples(file.addGroup("examples"), classifier.examples);
    writeEvaluation(file.addGroup("evaluation"), model.evaluation);
    file.close();
    pending.commit();
}

Model loadModel(const std::filesystem::path& path) {
    const auto file = hdf5::File::open(path, hdf5::FileKind::model, formatVersion);
    const auto readJson = [&](const std::string& name) { return parseJson(join(file.readTexts(name)), toUtf8(path)); };
    const std::size_t channels = file.group("channels").shape("name").rows;
    require(file, channels <= limits::channels, "channels");
    Classifier classifier{pipelineFromJson(readJson("pipeline"), toUtf8(path)), file.number("sample_rate_hz"),
                          readChannels(file, channels), file.readTexts("gestures")};
    require(file, classifier.rateHz >= limits::lowestRateHz && classifier.rateHz <= limits::highestRateHz,
            "sample_rate_hz");
    require(file, classifier.gestures.size() >= 2 && classifier.gestures.size() <= limits::gestures, "gestures");
    classifier.subjectCode = file.text("subject_code");
    classifier.createdTime = file.text("created");
    classifier.simulated = file.integer("simulated") != 0;
    classifier.recalibrations = countAttribute(file, "recalibrations");
    classifier.notes = readMessages(file, "notes");
    if (file.has("flat_channels")) {
        classifier.flatChannels = mapped(file.read<std::int64_t>("flat_channels"), [&](std::int64_t place) {
            return countIn(file, place, channels, "flat_channels");
        });
    }
    classifier.sources = readSources(file.group("sessions"));
    classifier.columns = readColumns(file.group("columns"), file.group("engine").shape("channel_map").rows);
    classifier.engine = readEngine(file.group("engine"), classifier);
    const std::size_t width = classifier.columns.size();
    classifier.moments = {readTable(file.group("moments"), "means", classifier.gestures.size(), width),
                          readTable(file.group("moments"), "within", width, width)};
    classifier.examples = readExamples(file.group("examples"), classifier);
    Evaluation evaluation = readEvaluation(file.group("evaluation"), classifier, file.formatVersion());
    const Json control = readJson("control");
    const bool named = file.formatVersion() >= 2;
    const Group measured = file.group("evaluation");
    classifier.id = named ? file.text("id") : "";
    const std::string measuredSettings = named ? measured.text("settings") : "";
    Model model;
    try {
        classifier.limits = limitsFromJson(control, classifier);
        classifier.trainedSettings = settingsFromJson(control.at("trained"));
        runtimeLimits(classifier);
        evaluation.settings = settingsFromJson(named ? parseJson(measuredSettings, "settings") : control.at("trained"));
        model = {sealed(std::move(classifier)), settingsFromJson(control.at("settings")), std::move(evaluation)};
    } catch (const Json::exception&) {
        file.refuse(Message("its \"%1\" does not fit the rest").with("control"));
    } catch (const std::exception& error) {
        file.refuse(error.what());
    }
    // In version 1, a recalibrated model holds the evaluation of the model that it came from.
    const bool own = model.classifier->recalibrations == 0;
    model.evaluation.classifierId = named ? measured.text("classifier_id") : own ? model.classifier->id : "";
    model.evaluation.sessions =
        named ? measured.readTexts("sessions") : file.group("sessions").readTexts("fingerprint");
    return model;
}

} // namespace flexor
