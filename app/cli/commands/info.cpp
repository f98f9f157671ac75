// flexor-cli info: describes a session, a model or an importable file.
#include "app/cli/command.h"
#include "app/cli/results.h"
#include "app/cli/terminal.h"
#include "core/base/files.h"
#include "core/base/ranges.h"
#include "core/hdf5/hdf5.h"
#include "core/import/importer.h"
#include "core/model/model.h"
#include "core/recording/journal.h"
#include "core/recording/recording_json.h"
#include "core/recording/session_file.h"

#include <nlohmann/json.hpp>

namespace flexor::cli {
namespace {

using Rows = std::vector<std::vector<std::string>>;

struct GestureTotal {
    std::string gesture;
    int repetitions = 0;
    int excluded = 0;
    double durationS = 0;
};

/// In the order in which they first occur.
std::vector<GestureTotal> totalsOf(const RecordingInfo& info) {
    std::vector<GestureTotal> totals;
    std::map<std::string, std::size_t> places;
    for (const Span& span : info.spans) {
        const auto [place, isNew] = places.emplace(span.gesture, totals.size());
        GestureTotal& total = isNew ? totals.emplace_back(GestureTotal{span.gesture}) : totals[place->second];
        ++total.repetitions;
        total.excluded += span.excluded ? 1 : 0;
        total.durationS += static_cast<double>(span.end - span.start) / info.rateHz;
    }
    return totals;
}

/// Empty if there is no protocol, or it is not one that this version knows.
std::string protocolIdOf(const RecordingInfo& info) {
    try {
        return parseJson(info.protocolJson, {}).value("id", std::string());
    } catch (const std::exception&) {
        return {};
    }
}

Json recordingToJson(const RecordingInfo& info) {
    Json json = setupToJson(info);
    json["protocol"] = protocolIdOf(info);
    json["channel_count"] = info.channels.size();
    json["sample_count"] = info.sampleCount;
    json["duration_s"] = info.durationS();
    json["gestures"] = json["spans"] = json["gaps"] = Json::array();
    for (const GestureTotal& total : totalsOf(info)) {
        json["gestures"].push_back(total.gesture);
    }
    for (const Span& span : info.spans) {
        json["spans"].push_back(spanToJson(span));
    }
    for (const Gap& gap : info.gaps) {
        json["gaps"].push_back(gapToJson(gap));
    }
    return json;
}

/// Leaves out the facts that are not known.
void printFacts(Rows facts) {
    std::erase_if(facts, [](const auto& row) { return row[1].empty(); });
    printTable(facts);
    print("\n");
}

void printChannels(const std::vector<Channel>& channels) {
    Rows rows{{Message("Channel"), Message("Unit"), Message("Kind")}};
    for (const Channel& channel : channels) {
        rows.push_back({channel.name, channel.unit.empty() ? Message("unknown") : channel.unit,
                        channel.kind == SignalKind::raw ? Message("raw") : Message("envelope")});
    }
    printTable(rows);
    print("\n");
}

std::string simulatedText(bool simulated) {
    return simulated ? Message("yes") : std::string();
}

void printRecording(const RecordingInfo& info, const std::string& format) {
    printFacts({{Message("Format"), format},
                {Message("Subject"), info.subjectCode},
                {Message("Started"), info.startTime},
                {Message("Device"), info.device},
                {Message("Simulated"), simulatedText(info.simulated)},
                {Message("Protocol"), protocolIdOf(info)},
                {Message("Rate"), Message("%1 Hz").with(info.rateHz)},
                {Message("Length"), Message("%1 s, %2 samples").with(info.durationS(), info.sampleCount)},
                {Message("Gaps"), std::to_string(info.gaps.size())}});
    printChannels(info.channels);
    Rows rows{{Message("Gesture"), Message("Repetitions"), Message("Left out"), Message("Seconds")}};
    for (const GestureTotal& total : totalsOf(info)) {
        rows.push_back({total.gesture, std::to_string(total.repetitions), std::to_string(total.excluded),
                        formatFixed(total.durationS, 1)});
    }
    printTable(info.spans.empty() ? Rows{{Message("No labels.")}} : rows);
}

void describeSession(const Path& path, bool asJson) {
    const Recording recording = openSession(path);
    forEachBlock(
        recording, [](SampleIndex, std::span<const float>) {}, terminalProgress()); // reading checks the samples
    if (!asJson) {
        return printRecording(recording.info, Message("Flexor session"));
    }
    Json json = recordingToJson(recording.info);
    json["kind"] = "session";
    json["format_version"] = hdf5::File::open(path, hdf5::FileKind::session, sessionFormatVersion).formatVersion();
    printJson(json);
}

void describeModel(const Path& path, bool asJson) {
    const Model model = loadModel(path);
    if (asJson) {
        Json json = modelToJson(model);
        json["kind"] = "model";
        json["format_version"] =
            hdf5::File::open(path, hdf5::FileKind::model, std::numeric_limits<int>::max()).formatVersion();
        return printJson(json);
    }
    auto sessions =
        mapped(model.classifier->sources, [&](const SessionSummary& source) { return toUtf8(source.file); });
    printFacts({{Message("Format"), Message("Flexor model")},
                {Message("Subject"), model.classifier->subjectCode},
                {Message("Trained"), model.classifier->createdTime},
                {Message("Sessions"), join(sessions)},
                {Message("Simulated"), simulatedText(model.classifier->simulated)},
                {Message("Pipeline"), model.classifier->pipeline.id},
                {Message("Gestures"), join(model.classifier->gestures)},
                {Message("Rate"), Message("%1 Hz").with(model.classifier->rateHz)},
                {Message("Window"),
                 Message("%1 ms, every %2 ms").with(model.classifier->windowMs(), model.classifier->stepMs())}});
    printChannels(model.classifier->channels);
    if (model.classifier->recalibrations > 0) {
        printLine(Message("Recalibrations: %1").with(model.classifier->recalibrations));
    }
    printEvaluation(model.ownEvaluation());
    printNotes(model.classifier->notes);
}

void describeImportable(const Path& path, std::optional<double> rateHz, bool asJson) {
    const ImportResult result = importFiles({path}, {.rateHz = rateHz}, terminalProgress());
    printNotes(remarksOf(result));
    if (!asJson) {
        return printRecording(result.recording.info, result.format);
    }
    Json json = recordingToJson(result.recording.info);
    json["kind"] = "importable";
    json["format"] = result.format;
    printJson(json);
}

} // namespace

void infoCommand(Program program) {
    const auto command = program.add("info", Message("Check and describe a session, a model or an importable file"));
    const auto& path = command.required<Path>("FILE", Message("The file or folder"));
    const auto& rateHz = command.optional<double>("--rate", Message("Samples a second, where the file does not say"));
    const auto& asJson = command.flag("--json", Message("Print a JSON object"));
    command.run([&path, &rateHz, &asJson] {
        std::error_code ignored;
        if (hdf5::kindOf(path) == hdf5::FileKind::model) {
            describeModel(path, asJson);
        } else if (looksLikeSession(path) || std::filesystem::exists(journalPath(path), ignored)) {
            describeSession(path, asJson);
        } else {
            describeImportable(path, rateHz, asJson);
        }
    });
}

} // namespace flexor::cli
