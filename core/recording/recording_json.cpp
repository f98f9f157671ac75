#include "core/recording/recording_json.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace flexor {

Json setupToJson(const RecordingInfo& info) {
    Json json;
    json["sample_rate_hz"] = info.rateHz;
    json["channels"] = Json::array();
    for (const Channel& channel : info.channels) {
        Json& entry = json["channels"].emplace_back();
        entry["name"] = channel.name;
        entry["unit"] = channel.unit;
        entry["kind"] = channel.kind == SignalKind::raw ? "raw" : "envelope";
        entry["electrode"] = channel.electrode == Electrode::surface ? "surface" : "intramuscular";
        const bool known = channel.range && std::isfinite(channel.range->low) && std::isfinite(channel.range->high);
        entry["range"] = known ? Json::array({channel.range->low, channel.range->high}) : Json();
    }
    json["device"] = info.device;
    json["settings"] = info.settings;
    json["delay_ms"] = info.delayMs;
    json["simulated"] = info.simulated;
    json["protocol"] = info.protocolJson;
    json["start_time"] = info.startTime;
    json["subject_code"] = info.subjectCode;
    return json;
}

RecordingInfo setupFromJson(const Json& json) {
    RecordingInfo info;
    json.at("sample_rate_hz").get_to(info.rateHz);
    for (const Json& entry : json.at("channels")) {
        Channel& channel = info.channels.emplace_back();
        entry.at("name").get_to(channel.name);
        entry.at("unit").get_to(channel.unit);
        channel.kind = entry.at("kind") == "raw" ? SignalKind::raw : SignalKind::envelope;
        channel.electrode = entry.at("electrode") == "surface" ? Electrode::surface : Electrode::intramuscular;
        if (const Json& range = entry.at("range"); !range.is_null()) {
            channel.range = ValueRange{range.at(0).get<float>(), range.at(1).get<float>()};
        }
    }
    json.at("device").get_to(info.device);
    json.at("settings").get_to(info.settings);
    json.at("delay_ms").get_to(info.delayMs);
    json.at("simulated").get_to(info.simulated);
    json.at("protocol").get_to(info.protocolJson);
    json.at("start_time").get_to(info.startTime);
    json.at("subject_code").get_to(info.subjectCode);
    return info;
}

Json spanToJson(const Span& span) {
    Json json;
    json["start"] = span.start;
    json["end"] = span.end;
    json["gesture"] = span.gesture;
    json["repetition"] = span.repetition;
    json["excluded"] = span.excluded;
    json["condition"] = span.condition;
    return json;
}

Span spanFromJson(const Json& json) {
    Span span;
    json.at("start").get_to(span.start);
    json.at("end").get_to(span.end);
    json.at("gesture").get_to(span.gesture);
    json.at("repetition").get_to(span.repetition);
    json.at("excluded").get_to(span.excluded);
    json.at("condition").get_to(span.condition);
    return span;
}

Json gapToJson(const Gap& gap) {
    Json json;
    json["sample"] = gap.sample;
    json["lost_samples"] = gap.lostSamples ? Json(*gap.lostSamples) : Json();
    json["reason"] = gap.reason;
    return json;
}

Gap gapFromJson(const Json& json) {
    Gap gap;
    json.at("sample").get_to(gap.sample);
    if (const Json& lost = json.at("lost_samples"); !lost.is_null()) {
        gap.lostSamples = lost.get<SampleIndex>();
    }
    json.at("reason").get_to(gap.reason);
    return gap;
}

} // namespace flexor
