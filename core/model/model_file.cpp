// The model's HDF5 file, as docs/model-file.md describes it.
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/base/resources.h"
#include "core/hdf5/hdf5.h"
#include "core/model/model.h"
#include "core/recording/session_layout.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

using hdf5::Group;
using Integers = std::vector<std::int64_t>;

constexpr int formatVersion = 1;

void require(const Group& group, bool holds, const std::string& what) {
    if (!holds) {
        group.refuse(Text::tr("its \"%1\" does not fit the rest").with(what));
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

void writeSteps(const Group& group, const std::vector<FittedStep>& steps) {
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const Group step = group.addGroup(std::to_string(index));
        step.setText("kernel", steps[index].kernel);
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

CompiledPipeline readEngine(const Group& group, const Model& model) {
    CompiledPipeline engine{static_cast<int>(model.channels.size()), group.read<std::int32_t>("channel_map"),
                            group.read<std::int32_t>("is_envelope"), readFinite(group, "sections"),
                            countAttribute(group, "window_samples"), countAttribute(group, "step_samples"),
                            readSteps(group.group("features")),      readSteps(group.group("transforms")),
                            static_cast<int>(model.gestures.size()), readFinite(group, "gate")};
    std::size_t features = 0;
    try {
        features = static_cast<std::size_t>(Runner(engine).engine().featureCount());
    } catch (const Error& error) {
        group.refuse(error.what());
    }
    require(group, !engine.transforms.empty(), "transforms");
    require(group, features == model.columns.size(), "features");
    return engine;
}

void writeColumns(const Group& group, const std::vector<FeatureColumn>& columns) {
    std::vector<std::string> names;
    std::vector<float> responses;
    for (const auto& column : columns) {
        names.push_back(column.name);
        responses.push_back(column.gainResponse);
    }
    group.writeTexts("name", names);
    group.write<float>("gain_response", responses);
    writeRows<5>(group, "kind", columns, [](const FeatureColumn& column) {
        return std::array<std::int64_t, 5>{column.channel, column.amplitude ? 1 : 0, column.family, column.pair[0],
                                           column.pair[1]};
    });
}

std::vector<FeatureColumn> readColumns(const Group& group, std::size_t channels) {
    const auto channel = [&](std::int64_t value) { return value == -1 ? -1 : countIn(group, value, channels, "kind"); };
    auto columns = readRows<5>(group, "kind", [&](const std::int64_t* row) {
        return FeatureColumn{"",
                             channel(row[0]),
                             row[1] != 0,
                             0,
                             countIn(group, row[2], runtime::largestCount, "kind"),
                             {channel(row[3]), channel(row[4])}};
    });
    const auto names = group.readTexts("name");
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
}

std::vector<Repetition> readRepetitions(const Group& group, const Model& model) {
    return readRows<5>(group, "repetitions", [&](const std::int64_t* row) {
        require(group, row[3] >= 0 && row[4] >= row[3], "repetitions");
        return Repetition{countIn(group, row[0], model.sources.size(), "repetitions"),
                          countIn(group, row[1], model.gestures.size(), "repetitions"), static_cast<int>(row[2]),
                          row[3], row[4]};
    });
}

void writeExamples(const Group& group, const Examples& examples) {
    writeRepetitions(group, examples.repetitions);
    writeRows<3>(group, "windows", examples.windows, [](const Window& window) {
        return std::array<std::int64_t, 3>{window.repetition, window.end, window.scored ? 1 : 0};
    });
    writeTable(group, "features", examples.features);
    writeTable(group, "levels", examples.levels);
}

Examples readExamples(const Group& group, const Model& model) {
    Examples examples{readRepetitions(group, model)};
    examples.windows = readRows<3>(group, "windows", [&](const std::int64_t* row) {
        return Window{countIn(group, row[0], examples.repetitions.size(), "windows"), row[1], true, row[2] != 0};
    });
    examples.features = readTable(group, "features", examples.windows.size(), model.columns.size());
    examples.levels = readTable(group, "levels", examples.windows.size(), model.engine.channelMap.size());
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
    writeRows<4>(group, "outcomes", evaluation.outcomes, [](const Outcome& outcome) {
        return std::array<std::int64_t, 4>{outcome.repetition, outcome.end, outcome.predicted, outcome.fold};
    });
    writeTable(group, "scores", evaluation.scores);
}

Evaluation readEvaluation(const Group& group, const Model& model) {
    Evaluation evaluation{Split::none, model.gestures, readRepetitions(group, model)};
    try {
        evaluation.split = splitFromId(group.text("split"));
    } catch (const UsageError&) {
        require(group, false, "split");
    }
    evaluation.outcomes = readRows<4>(group, "outcomes", [&](const std::int64_t* row) {
        return Outcome{countIn(group, row[0], evaluation.repetitions.size(), "outcomes"), row[1],
                       countIn(group, row[2], model.gestures.size(), "outcomes"),
                       countIn(group, row[3], 1000, "outcomes")};
    });
    evaluation.scores = readTable(group, "scores", evaluation.outcomes.size(), model.gestures.size());
    return evaluation;
}

constexpr std::pair<const char*, std::string ModelSource::*> sourceFields[] = {
    {"name", &ModelSource::name}, {"start_time", &ModelSource::startTime}, {"fingerprint", &ModelSource::fingerprint}};

void writeSources(const Group& group, const std::vector<ModelSource>& sources) {
    for (const auto& [name, field] : sourceFields) {
        std::vector<std::string> texts;
        std::ranges::transform(sources, std::back_inserter(texts), field);
        group.writeTexts(name, texts);
    }
}

std::vector<ModelSource> readSources(const Group& group) {
    std::vector<ModelSource> sources(group.readTexts("name").size());
    for (const auto& [name, field] : sourceFields) {
        const auto texts = group.readTexts(name);
        require(group, texts.size() == sources.size(), name);
        for (std::size_t index = 0; index < texts.size(); ++index) {
            sources[index].*field = texts[index];
        }
    }
    return sources;
}

} // namespace

void requireModelPath(const std::filesystem::path& path) {
    std::error_code error;
    const auto bytes = std::filesystem::file_size(path, error);
    if (!error && bytes > 0 && hdf5::kindOf(path) != hdf5::FileKind::model) {
        throw Error(Text::tr("%1 already exists and is not a model, so it is never overwritten. Choose another name.")
                        .with(path));
    }
    const PendingFile trial(path, IfExists::replace);
}

void saveModel(const Model& model, const std::filesystem::path& path) {
    requireModelPath(path);
    PendingFile pending(path, IfExists::replace);
    const auto file = hdf5::File::create(pending.path(), path, hdf5::FileKind::model, formatVersion);
    file.setNumber("sample_rate_hz", model.rateHz);
    file.setText("subject_code", model.subjectCode);
    file.setText("created", model.createdTime);
    file.setInteger("simulated", model.simulated ? 1 : 0);
    file.setInteger("recalibrations", model.recalibrations);
    file.writeTexts("pipeline", std::array{jsonText(pipelineToJson(model.pipeline))});
    file.writeTexts("control", std::array{jsonText(controlToJson(model.control))});
    file.writeTexts("gestures", model.gestures);
    file.writeTexts("notes", model.notes);
    writeChannels(file.addGroup("channels"), model.channels);
    writeSources(file.addGroup("sessions"), model.sources);
    writeColumns(file.addGroup("columns"), model.columns);
    writeEngine(file.addGroup("engine"), model.engine);
    const Group moments = file.addGroup("moments");
    writeTable(moments, "means", model.moments.means);
    writeTable(moments, "within", model.moments.within);
    writeExamples(file.addGroup("examples"), model.examples);
    writeEvaluation(file.addGroup("evaluation"), model.evaluation);
    file.close();
    pending.commit();
}

Model loadModel(const std::filesystem::path& path) {
    const auto file = hdf5::File::open(path, hdf5::FileKind::model, formatVersion);
    const auto readJson = [&](const std::string& name) { return parseJson(join(file.readTexts(name)), toUtf8(path)); };
    const std::size_t channels = file.group("channels").shape("name").rows;
    require(file, channels <= limits::channels, "channels");
    Model model{pipelineFromJson(readJson("pipeline"), toUtf8(path)), file.number("sample_rate_hz"),
                readChannels(file, channels), file.readTexts("gestures")};
    require(file, model.rateHz >= limits::lowestRateHz && model.rateHz <= limits::highestRateHz, "sample_rate_hz");
    require(file, model.gestures.size() >= 2 && model.gestures.size() <= limits::gestures, "gestures");
    model.subjectCode = file.text("subject_code");
    model.createdTime = file.text("created");
    model.simulated = file.integer("simulated") != 0;
    model.recalibrations = countAttribute(file, "recalibrations");
    model.notes = file.readTexts("notes");
    model.sources = readSources(file.group("sessions"));
    model.columns = readColumns(file.group("columns"), file.group("engine").shape("channel_map").rows);
    model.engine = readEngine(file.group("engine"), model);
    const std::size_t width = model.columns.size();
    model.moments = {readTable(file.group("moments"), "means", model.gestures.size(), width),
                     readTable(file.group("moments"), "within", width, width)};
    model.examples = readExamples(file.group("examples"), model);
    model.evaluation = readEvaluation(file.group("evaluation"), model);
    const Json control = readJson("control");
    try {
        model.control = controlFromJson(control, model);
    } catch (const std::exception& error) {
        file.refuse(error.what());
    }
    return model;
}

} // namespace flexor
