#include "core/outcome/result.h"

#include "core/base/clock.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/model/model.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>

namespace flexor {
namespace {

constexpr int formatVersion = 1;
constexpr auto fileKind = "flexor-test-result";
constexpr std::array<std::string_view, 2> testIds{"motion", "target-achievement"};

struct Field {
    const char* key;
    std::optional<OutcomeKind> only;
    int OutcomeParameters::*whole;
    double OutcomeParameters::*number;
    double lowest;
    double highest;

    bool isOf(const OutcomeParameters& parameters) const { return !only || only == parameters.kind; }
    ParameterLimits limits() const { return {only, lowest, highest}; }
};

constexpr std::array<Field, 10> fields{{
    {"rounds", {}, &OutcomeParameters::rounds, nullptr, 1, 20},
    {"relax_s", {}, nullptr, &OutcomeParameters::relaxS, 0, 60},
    {"timeout_s", {}, nullptr, &OutcomeParameters::timeoutS, 1, 300},
    {"seed", {}, &OutcomeParameters::seed, nullptr, 0, 2e9},
    {"correct_decisions", OutcomeKind::motion, &OutcomeParameters::correctDecisions, nullptr, 1, 1000},
    {"joints", OutcomeKind::target, &OutcomeParameters::joints, nullptr, 1, 3},
    {"distance_deg", OutcomeKind::target, nullptr, &OutcomeParameters::distanceDeg, 2, 50},
    {"tolerance_deg", OutcomeKind::target, nullptr, &OutcomeParameters::toleranceDeg, 1, 20},
    {"dwell_s", OutcomeKind::target, nullptr, &OutcomeParameters::dwellS, 0, 30},
    {"speed_deg_per_s", OutcomeKind::target, nullptr, &OutcomeParameters::speedDegPerS, 1, 500},
}};

constexpr std::array<std::pair<const char*, std::optional<double> OutcomeTrial::*>, 5> measures{{
    {"completion_s", &OutcomeTrial::completionS},
    {"selection_s", &OutcomeTrial::selectionS},
    {"accuracy", &OutcomeTrial::accuracy},
    {"path_efficiency", &OutcomeTrial::pathEfficiency},
    {"overshoots", &OutcomeTrial::overshoots},
}};

OutcomeResult resultFromJson(const Json& json) {
    OutcomeResult result;
    const auto id = std::ranges::find(testIds, json.at("test").get<std::string>());
    if (id == testIds.end()) {
        throw Error(Message("Its test is unknown."));
    }
    OutcomeParameters& parameters = result.parameters;
    parameters.kind = static_cast<OutcomeKind>(id - testIds.begin());
    for (const Field& field : fields) {
        if (field.isOf(parameters) && field.whole != nullptr) {
            parameters.*field.whole = static_cast<int>(
                std::clamp(json.at("parameters").at(field.key).get<double>(), field.lowest - 1, field.highest + 1));
        } else if (field.isOf(parameters)) {
            json.at("parameters").at(field.key).get_to(parameters.*field.number);
        }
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

std::string shown(std::optional<double> value, const Message& pattern, int decimals) {
    return value ? pattern.with(formatFixed(*value, decimals)) : percent({});
}

} // namespace

OutcomeParameters standardParameters(OutcomeKind kind) {
    return kind == OutcomeKind::motion ? OutcomeParameters{}
                                       : OutcomeParameters{.kind = kind, .rounds = 2, .timeoutS = 30};
}

ParameterLimits limitsOf(int OutcomeParameters::*parameter) {
    return std::ranges::find(fields, parameter, &Field::whole)->limits();
}

ParameterLimits limitsOf(double OutcomeParameters::*parameter) {
    return std::ranges::find(fields, parameter, &Field::number)->limits();
}

void validateParameters(const OutcomeParameters& parameters) {
    for (const Field& field : fields) {
        const double value = field.whole != nullptr ? parameters.*field.whole : parameters.*field.number;
        if (field.isOf(parameters) && !(value >= field.lowest && value <= field.highest)) {
            throw Error(Message("The test's %1 must be from %2 to %3.").with(field.key, field.lowest, field.highest));
        }
    }
    if (parameters.kind == OutcomeKind::target && parameters.toleranceDeg >= parameters.distanceDeg) {
        throw Error(Message("The hand would start inside the target. Make the distance larger than the tolerance."));
    }
    if (parameters.kind == OutcomeKind::target && parameters.dwellS >= parameters.timeoutS) {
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
    const Json settings = settingsToJson(model.settings);
    for (const auto& [key, value] : settings.items()) {
        setup.control[key] = value.is_boolean() ? (value.get<bool>() ? 1 : 0) : value.get<double>();
    }
    return setup;
}

std::string testName(OutcomeKind kind) {
    return kind == OutcomeKind::motion ? Message("Motion Test") : Message("Target Achievement Control test");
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

std::vector<std::pair<std::string, std::string>> figuresOf(const OutcomeResult& result) {
    const Message seconds = Message("%1 s");
    std::vector<std::pair<std::string, std::string>> figures{
        {Message("Completion rate"), percent(completionRate(result))},
        {Message("Completion time"), shown(meanOf(result, &OutcomeTrial::completionS), seconds, 2)}};
    if (result.parameters.kind == OutcomeKind::motion) {
        figures.emplace_back(Message("Selection time"), shown(meanOf(result, &OutcomeTrial::selectionS), seconds, 2));
        figures.emplace_back(Message("Real-time accuracy"), percent(meanOf(result, &OutcomeTrial::accuracy)));
    } else {
        figures.emplace_back(Message("Path efficiency"), percent(meanOf(result, &OutcomeTrial::pathEfficiency)));
        figures.emplace_back(Message("Overshoots"),
                             shown(meanOf(result, &OutcomeTrial::overshoots), Message("%1 a trial"), 1));
    }
    return figures;
}

std::string summaryOf(const OutcomeResult& result) {
    Notes sentences{Message("%1 of %n trial completed.", "%1 of %n trials completed.", result.trials.size())
                        .with(std::ranges::count_if(result.trials, &OutcomeTrial::completed))};
    if (std::ssize(result.trials) < result.plannedTrials) {
        sentences.push_back(Message("Stopped early: %1 were planned.").with(result.plannedTrials));
    }
    if (result.simulated) {
        sentences.push_back(Message("Simulated."));
    }
    return join(textsOf(sentences), " ");
}

std::string describe(const OutcomeParameters& parameters) {
    if (parameters.kind == OutcomeKind::motion) {
        return Message(
                   "The subject holds each gesture until %1 of Flexor's decisions have been correct, for %2 s at most.")
            .with(parameters.correctDecisions, parameters.timeoutS);
    }
    return Message("Each target is %1° away, on %2 of the joints. The hand must get there and stay within %3° "
                   "for %4 seconds. It has %5 seconds, and moves at up to %6° a second.")
        .with(parameters.distanceDeg, parameters.joints, parameters.toleranceDeg, parameters.dwellS,
              parameters.timeoutS, parameters.speedDegPerS);
}

void saveOutcomeResult(const OutcomeResult& result, const std::filesystem::path& path) {
    const OutcomeParameters& parameters = result.parameters;
    Json json;
    json["format"] = fileKind;
    json["format_version"] = formatVersion;
    json["test"] = testIds.at(static_cast<std::size_t>(parameters.kind));
    for (const Field& field : fields) {
        if (field.isOf(parameters)) {
            json["parameters"][field.key] =
                field.whole != nullptr ? Json(parameters.*field.whole) : Json(parameters.*field.number);
        }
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
        throw Error(Message("The test result %1 is damaged: %2").with(path, error.what()));
    }
}

} // namespace flexor
