#include "core/model/model.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/training/likeness.h"

#include <nlohmann/json.hpp>

namespace flexor {

ModelSource sourceOf(const Recording& recording) {
    return {toUtf8(pathFromUtf8(recording.name).filename()), recording.info.startTime, fingerprintOf(recording)};
}

void requireFit(const Model& model, const std::string& source, std::span<const Channel> channels, double rateHz) {
    requireSameLayout({source, channels, rateHz}, {Text::tr("the model"), model.channels, model.rateHz});
    for (const int place : model.engine.channelMap) {
        const Channel& given = channels[static_cast<std::size_t>(place)];
        const Channel& expected = model.channels[static_cast<std::size_t>(place)];
        if (!given.unit.empty() && !expected.unit.empty() && given.unit != expected.unit) {
            throw Error(
                Text::tr(
                    "Channel %1 of %2 is in \"%3\", but the model expects \"%4\". Use the same device, or train anew.")
                    .with(given.name, source, given.unit, expected.unit));
        }
        // A file that does not say counts as raw, so only the other direction is a certain mismatch.
        if (given.kind == SignalKind::envelope && expected.kind == SignalKind::raw) {
            throw Error(Text::tr("Channel %1 of %2 is an envelope, but the model expects raw EMG. Train anew.")
                            .with(given.name, source));
        }
    }
}

Json modelToJson(const Model& model) {
    Json json = evaluationToJson(model.evaluation);
    json["pipeline"] = model.pipeline.id;
    json["sample_rate_hz"] = model.rateHz;
    json["window_ms"] = model.windowMs();
    json["step_ms"] = model.stepMs();
    json["features"] = model.columns.size();
    json["channel_count"] = model.channels.size();
    for (const auto& channel : model.channels) {
        json["channel_names"].push_back(channel.name);
    }
    for (const int place : model.engine.channelMap) {
        json["used_channels"].push_back(model.channels[static_cast<std::size_t>(place)].name);
    }
    json["sessions"] = Json::array();
    for (const auto& source : model.sources) {
        json["sessions"].push_back(source.name);
    }
    json["subject_code"] = model.subjectCode;
    json["created"] = model.createdTime;
    json["simulated"] = model.simulated;
    json["recalibrations"] = model.recalibrations;
    json["notes"] = model.notes;
    return json;
}

} // namespace flexor
