#include "core/outcome/result.h"

#include "core/base/clock.h"
#include "core/base/error.h"
#include "core/base/explain.h"
#include "core/base/files.h"
#include "core/base/ranges.h"
#include "core/game/flight.h"
#include "core/model/model.h"
#include "core/outcome/fitts.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>

namespace flexor {
namespace {

/// Version 2 adds the Fitts test and the game. The other tests are still written as 1, which older programs open.
constexpr int formatVersion = 2;
constexpr auto fileKind = "flexor-test-result";
constexpr std::array<std::string_view, 4> testIds{"motion", "target-achievement", "fitts", "game"};

struct Field {
    const char* key;
    int OutcomeParameters::*whole;
    double OutcomeParameters::*number;
    ParameterLimits limits;

    bool isOf(const OutcomeParameters& parameters) const { return contains(limits.kinds, parameters.kind); }
};

const std::vector<Field>& parameterFields() {
    using enum OutcomeKind;
    static const std::vector<Field> fields{
        {"rounds", &OutcomeParameters::rounds, nullptr, {{motion, target, fitts}, 1, 20}},
        {"relax_s", nullptr, &OutcomeParameters::relaxS, {{motion, target, fitts}, 0, 60}},
        {"timeout_s", nullptr, &OutcomeParameters::timeoutS, {{motion, target, fitts}, 1, 300}},
        {"seed", &OutcomeParameters::seed, nullptr, {{motion, target, fitts, game}, 0, 2e9}},
        {"correct_decisions", &OutcomeParameters::correctDecisions, nullptr, {{motion}, 1, 1000}},
        {"joints", &OutcomeParameters::joints, nullptr, {{target}, 1, 3}},
        {"distance_deg", nullptr, &OutcomeParameters::distanceDeg, {{target, fitts}, 2, 50}},
        {"tolerance_deg", nullptr, &OutcomeParameters::toleranceDeg, {{target, fitts}, 1, 20}},
        {"dwell_s", nullptr, &OutcomeParameters::dwellS, {{target, fitts}, 0, 30}},
        {"speed_deg_per_s", nullptr, &OutcomeParameters::speedDegPerS, {{target, fitts}, 1, 500}},
        {"axes", &OutcomeParameters::axes, nullptr, {{fitts}, 1, 2}},
        {"level", &OutcomeParameters::level, nullptr, {{game}, 1, highestGameLevel}},
    };
    return fields;
}

constexpr std::array<std::pair<const char*, std::optional<double> OutcomeTrial::*>, 12> measures{{
    {"completion_s", &OutcomeTrial::completionS},
    {"selection_s", &OutcomeTrial::selectionS},
    {"accuracy", &OutcomeTrial::accuracy},
    {"path_efficiency", &OutcomeTrial::pathEfficiency},
    {"overshoots", &OutcomeTrial::overshoots},
    {"distance_deg", &OutcomeTrial::distanceDeg},
    {"width_deg", &OutcomeTrial::widthDeg},
    {"throughput_bits_per_s", &OutcomeTrial::throughput},
    {"level", &OutcomeTrial::level},
    {"stars", &OutcomeTrial::stars},
    {"lanterns", &OutcomeTrial::lanterns},
    {"points", &OutcomeTrial::points},
}};

OutcomeResult resultFromJson(const Json& json) {
    OutcomeResult result;
    const auto id = std::ranges::find(testIds, json.at("test").get<std::string>());
    if (id == testIds.end()) {
        throw Error(Message("Its test is unknown."));
    }
    OutcomeParameters& parameters = result.parameters;
    parameters.kind = static_cast<OutcomeKind>(id - testIds.begin());
    for (const Field& field : parameterFields()) {
        if (field.isOf(parameters) && field.whole != nullptr) {
            parameters.*field.whole = static_cast<int>(std::clamp(json.at("parameters").at(field.key).get<double>(),
                                                                  field.limits.lowest - 1, field.limits.highest + 1));
        } else if (field.isOf(parameters)) {
            json.at("parameters").at(field.key).get_to(parameters.*field.number);
        }
    }
    if (parameters.kind == OutcomeKind::game) {
        json.at("parameters").at("weak_gestures").get_to(parameters.weakGestures);
    }
    validateParameters(parameters);
    json.at("time").get_to(result.time);
    json.at("subject_code").get_to(result.subjectCode);
    json.at("model").get_to(result.model);
    json.at("device").get_to(result.device);
    json.at("simulated").get_to(result.simulated);
    json.at("window_ms").get_to(result.windowMs);
    json.at("step_ms").get_to(result.stepMs);
    json.at("control").get_to(result.control);
    json.at("planned_trials").get_to(result.plannedTrials);
    json.at("restarted_trials").get_to(result.restartedTrials);
    for (const Json& entry : json.at("trials")) {
        OutcomeTrial trial{entry.at("gestures").get<std::vector<std::string>>(), entry.at("completed").get<bool>(),
                           entry.at("duration_s").get<double>()};
        for (const auto& [key, measure] : measures) {
            if (entry.contains(key)) {
                trial.*measure = entry.at(key).get<double>();
            }
        }
        result.trials.push_back(std::move(trial));
    }
    return result;
}

} // namespace

OutcomeParameters standardParameters(OutcomeKind kind) {
    switch (kind) {
    case OutcomeKind::target:
        return {.kind = kind, .rounds = 2, .timeoutS = 30};
    case OutcomeKind::fitts:
        return {.kind = kind, .rounds = 2, .timeoutS = 20, .distanceDeg = 48, .toleranceDeg = 4, .dwellS = 1};
    default:
        return {.kind = kind};
    }
}

ParameterLimits limitsOf(int OutcomeParameters::*parameter) {
    return std::ranges::find(parameterFields(), parameter, &Field::whole)->limits;
}

ParameterLimits limitsOf(double OutcomeParameters::*parameter) {
    return std::ranges::find(parameterFields(), parameter, &Field::number)->limits;
}

void validateParameters(const OutcomeParameters& parameters) {
    for (const Field& field : parameterFields()) {
        const double value = field.whole != nullptr ? parameters.*field.whole : parameters.*field.number;
        if (field.isOf(parameters) && !(value >= field.limits.lowest && value <= field.limits.highest)) {
            throw Error(Message("The test's %1 must be from %2 to %3.")
                            .with(field.key, field.limits.lowest, field.limits.highest));
        }
    }
    if (parameters.kind == OutcomeKind::target && parameters.toleranceDeg >= parameters.distanceDeg) {
        throw Error(Message("The hand would start inside the target. Make the distance larger than the tolerance."));
    }
    if (parameters.kind == OutcomeKind::fitts &&
        largeTargetFactor * parameters.toleranceDeg >= parameters.distanceDeg / 2) {
        throw Error(Message("The cursor would start inside a target. Make the distance more than %1 times the "
                            "tolerance.")
                        .with(2 * largeTargetFactor));
    }
    if (contains(limitsOf(&OutcomeParameters::dwellS).kinds, parameters.kind) &&
        parameters.dwellS >= parameters.timeoutS) {
        throw Error(Message("No target could be held long enough. Make the time limit longer than the hold."));
    }
}

OutcomeResult testSetup(const OutcomeParameters& parameters, const std::string& subjectCode, const Model& model,
                        const std::filesystem::path& modelPath, const RecordingInfo& stream) {
    OutcomeResult setup{.parameters = parameters,
                        .time = timestampNow(),
                        .subjectCode = subjectCode,
                        .model = toUtf8(modelPath.filename()),
                        .device = stream.device,
                        .simulated = stream.simulated || model.classifier->simulated,
                        .windowMs = model.classifier->windowMs(),
                        .stepMs = model.classifier->stepMs()};
    const Json settings = settingsToJson(model.settings).flatten(); // its keys are such as "/speed_limits/HC"
    for (const auto& [key, value] : settings.items()) {
        if (!value.is_null()) {
            setup.control[key.substr(1)] = value.is_boolean() ? (value.get<bool>() ? 1 : 0) : value.get<double>();
        }
    }
    return setup;
}

bool isOfSubject(const OutcomeResult& result) {
    return result.device != "replay";
}

double completionRate(const OutcomeResult& result) {
    return static_cast<double>(std::ranges::count_if(result.trials, &OutcomeTrial::completed)) /
           static_cast<double>(std::max<std::size_t>(result.trials.size(), 1));
}

std::optional<double> meanOf(const OutcomeResult& result, std::optional<double> OutcomeTrial::*measure) {
    double sum = 0;
    int count = 0;
    for (const OutcomeTrial& trial : result.trials) {
        sum += (trial.*measure).value_or(0);
        count += trial.*measure ? 1 : 0;
    }
    return count > 0 ? std::optional(sum / count) : std::nullopt;
}

double gameScore(const OutcomeResult& result) {
    double score = 0;
    for (const OutcomeTrial& trial : result.trials) {
        score += trial.points.value_or(0);
    }
    return score;
}

void saveOutcomeResult(const OutcomeResult& result, const std::filesystem::path& path) {
    const OutcomeParameters& parameters = result.parameters;
    Json json;
    json["format"] = fileKind;
    json["format_version"] = parameters.kind <= OutcomeKind::target ? 1 : formatVersion;
    json["test"] = testIds.at(static_cast<std::size_t>(parameters.kind));
    for (const Field& field : parameterFields()) {
        if (field.isOf(parameters)) {
            json["parameters"][field.key] =
                field.whole != nullptr ? Json(parameters.*field.whole) : Json(parameters.*field.number);
        }
    }
    if (parameters.kind == OutcomeKind::game) {
        json["parameters"]["weak_gestures"] = parameters.weakGestures;
    }
    json["time"] = result.time;
    json["subject_code"] = result.subjectCode;
    json["model"] = result.model;
    json["device"] = result.device;
    json["simulated"] = result.simulated;
    json["window_ms"] = result.windowMs;
    json["step_ms"] = result.stepMs;
    json["control"] = result.control;
    json["planned_trials"] = result.plannedTrials;
    json["restarted_trials"] = result.restartedTrials;
    json["completion_rate"] = completionRate(result);
    json["trials"] = Json::array();
    for (const OutcomeTrial& trial : result.trials) {
        Json& entry = json["trials"].emplace_back();
        entry["gestures"] = trial.gestures;
        entry["completed"] = trial.completed;
        entry["duration_s"] = trial.durationS;
        for (const auto& [key, measure] : measures) {
            if (trial.*measure) {
                entry[key] = *(trial.*measure);
            }
        }
    }
    writeFile(path, jsonText(json), IfExists::refuse);
}

OutcomeResult loadOutcomeResult(const std::filesystem::path& path) {
    const Json json = readJsonFile(path);
    if (!json.is_object() || json.value("format", Json()) != fileKind ||
        !json.value("format_version", Json()).is_number()) {
        throw Error(Message("%1 is not a test result of Flexor.").with(path));
    }
    if (const auto version = json["format_version"].get<double>(); version > formatVersion) {
        throw Error(
            Message("%1 is from a newer version of Flexor (format %2). Update Flexor to open it.").with(path, version));
    }
    try {
        return resultFromJson(json);
    } catch (const std::exception& error) {
        throw Error(Message("The test result %1 is damaged: %2").with(path, explain(error)));
    }
}

} // namespace flexor
