#include "core/export/manifest.h"

#include "core/base/resources.h"
#include "core/control/delay.h"
#include "core/export/export.h"

#include <QCryptographicHash>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace flexor {

namespace {

Json channelsJson(const Model& model) {
    Json channels = Json::array();
    for (const Channel& channel : model.channels) {
        channels.push_back({{"name", channel.name},
                            {"unit", channel.unit},
                            {"kind", channel.kind == SignalKind::raw ? "raw" : "envelope"},
                            {"used", std::ranges::count(model.engine.channelMap, std::ssize(channels)) > 0}});
    }
    return channels;
}

} // namespace

std::string manifestOf(const Model& model, const ExportFiles& files) {
    Json checksums;
    for (const auto& [path, text] : files) {
        const QByteArrayView bytes(text.data(), static_cast<qsizetype>(text.size()));
        checksums[path] = QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().toStdString();
    }
    const std::string& unit = model.channels.front().unit;
    const bool oneUnit = std::ranges::count(model.channels, unit, &Channel::unit) == std::ssize(model.channels);
    const auto accuracy = model.evaluation.heldOutAccuracy();
    const Footprint footprint = footprintOf(model);
    return jsonText({{"format", exportFormatName},
                     {"format_version", exportFormatVersion},
                     {"flexor_version", programVersion()},
                     {"pipeline", model.pipeline.id},
                     {"subject_code", model.subjectCode},
                     {"trained", model.createdTime},
                     {"simulated", model.simulated},
                     {"recalibrations", model.recalibrations},
                     {"channel_count", model.channels.size()},
                     {"channels", channelsJson(model)},
                     {"sample_rate_hz", model.rateHz},
                     {"unit", oneUnit ? unit : "mixed"},
                     {"gestures", model.gestures},
                     {"held_out_accuracy", accuracy ? Json(*accuracy) : Json()},
                     {"split", splitId(model.evaluation.split)},
                     {"window_ms", model.windowMs()},
                     {"step_ms", model.stepMs()},
                     {"delay_ms", delayOf(model).totalMs()},
                     {"control", settingsToJson(model.control.settings)},
                     {"memory",
                      {{"flash_bytes", footprint.flashBytes()},
                       {"ram_bytes", footprint.ramBytes()},
                       {"constant_bytes", footprint.constantBytes},
                       {"state_bytes", footprint.stateBytes}}},
                     {"warnings", exportWarnings(model)},
                     {"checksum_algorithm", "sha256"},
                     {"checksums", checksums}});
}

} // namespace flexor
