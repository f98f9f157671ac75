#include "core/outcome/test_result.h"

#include "core/base/clock.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/model/model.h"
#include "core/subjects/subject_library.h"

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
    std::optional<TestKind> only;
    int TestParameters::*whole;
    double TestParameters::*number;
    double lowest;
    double highest;

    bool isOf(const TestParameters& parameters) const { return !only || only == parameters.kind; }
    ParameterLimits limits() const { return {only, lowest, highest}; }
};

constexpr std::array<Field, 10> fields{{
    {"rounds", {}, &TestParameters::rounds, nullptr, 1, 20},
    {"relax_s", {}, nullptr, &TestParameters::relaxS, 0, 60},
    {"timeout_s", {}, nullptr, &TestParameters::timeoutS, 1, 300},
    {"seed", {}, &TestParameters::seed, nullptr, 0, 2e9},
    {"correct_decisions", TestKind::motion, &TestParameters::correctDecisions, nullptr, 1, 1000},
    {"joints", TestKind::target, &TestParameters::joints, nullptr, 1, 3},
    {"distance_deg", TestKind::target, nullptr, &TestParameters::distanceDeg, 2, 50},
    {"tolerance_deg", TestKind::target, nullptr, &TestParameters::toleranceDeg, 1, 20},
    {"dwell_s", TestKind::target, nullptr, &TestParameters::dwellS, 0, 30},
    {"speed_deg_per_s", TestKind::target, nullptr, &TestParameters::speedDegPerS, 1, 500},
}};

constexpr std::array<std::pair<const char*, std::optional<double> TestTrial::*>, 5> measures{{
    {"completion_s", &TestTrial::completionS},
    {"selection_s", &TestTrial::selectionS},
    {"accuracy", &TestTrial::accuracy},
    {"path_efficiency", &TestTrial::pathEfficiency},
    {"overshoots", &TestTrial::overshoots},
}};

TestResult resultFromJson(const Json& json) {
    TestResult result;
    const auto id = std::ranges::find(testIds, json.at("test").get<std::string>());
    if (id == testIds.end()) {
        throw Error(Text::tr("Its test is unknown."));
    }
    TestParameters& parameters = result.parameters;
    parameters.kind = static_cast<TestKind>(id - testIds.begin());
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
        TestTrial trial{entry.at("gestures").get<std::vector<std::string>>(), entry.at("completed").get<bool>(),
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

std::string shown(std::optional<double> value, const Text& pattern, int decimals, double factor = 1) {
    return value ? pattern.with(formatFixed(*value * factor, decimals)) : "–";
}

} // namespace

TestParameters standardParameters(TestKind kind) {
    return kind == TestKind::motion ? TestParameters{} : TestParameters{.kind = kind, .rounds = 2, .timeoutS = 30};
}

ParameterLimits limitsOf(int TestParameters::*parameter) {
    return std::ranges::find(fields, parameter, &Field::whole)->limits();
}

ParameterLimits limitsOf(double TestParameters::*parameter) {
    return std::ranges::find(fields, parameter, &Field::number)->limits();
}

void validateParameters(const TestParameters& parameters) {
    for (const Field& field : fields) {
        const double value = field.whole != nullptr ? parameters.*field.whole : parameters.*field.number;
        if (field.isOf(parameters) && !(value >= field.lowest && value <= field.highest)) {
            throw Error(Text::tr("The test's %1 must be from %2 to %3.").with(field.key, field.lowest, field.highest));
        }
    }
    if (parameters.kind == TestKind::target && parameters.toleranceDeg >= parameters.distanceDeg) {
        throw Error(Text::tr("The hand would start inside the target. Make the distance larger than the tolerance."));
    }
    if (parameters.kind == TestKind::target && parameters.dwellS >= parameters.timeoutS) {
        throw Error(Text::tr("No target could be held long enough. Make the time limit longer than the hold."));
    }
}

TestResult testSetup(const TestParameters& parameters, const std::string& subjectCode, const Model& model,
                     const std::filesystem::path& modelPath, const RecordingInfo& stream) {
    TestResult setup{.parameters = parameters,
                     .time = timestampNow(),
                     .subjectCode = subjectCode,
                     .model = toUtf8(modelPath.filename()),
                     .device = stream.device,
                     .simulated = stream.simulated || model.simulated,
                     .windowMs = model.windowMs(),
                     .stepMs = model.stepMs()};
    const Json settings = settingsToJson(model.control.settings);
    for (const auto& [key, value] : settings.items()) {
        setup.control[key] = value.is_boolean() ? (value.get<bool>() ? 1 : 0) : value.get<double>();
    }
    return setup;
}

std::string testName(TestKind kind) {
    return kind == TestKind::motion ? Text::tr("Motion Test") : Text::tr("Target Achievement Control test");
}

double completionRate(const TestResult& result) {
    return static_cast<double>(std::ranges::count_if(result.trials, &TestTrial::completed)) /
           static_cast<double>(std::max<std::size_t>(result.trials.size(), 1));
}

std::optional<double> meanOf(const TestResult& result, std::optional<double> TestTrial::*measure) {
    double sum = 0;
    int count = 0;
    for (const TestTrial& trial : result.trials) {
        sum += (trial.*measure).value_or(0);
        count += trial.*measure ? 1 : 0;
    }
    return count > 0 ? std::optional(sum / count) : std::nullopt;
}

std::vector<std::pair<std::string, std::string>> figuresOf(const TestResult& result) {
    const Text percent = Text::tr("%1 %");
    const Text seconds = Text::tr("%1 s");
    std::vector<std::pair<std::string, std::string>> figures{
        {Text::tr("Completion rate"), shown(completionRate(result), percent, 0, 100)},
        {Text::tr("Completion time"), shown(meanOf(result, &TestTrial::completionS), seconds, 2)}};
    if (result.parameters.kind == TestKind::motion) {
        figures.emplace_back(Text::tr("Selection time"), shown(meanOf(result, &TestTrial::selectionS), seconds, 2));
        figures.emplace_back(Text::tr("Real-time accuracy"),
                             shown(meanOf(result, &TestTrial::accuracy), percent, 0, 100));
    } else {
        figures.emplace_back(Text::tr("Path efficiency"),
                             shown(meanOf(result, &TestTrial::pathEfficiency), percent, 0, 100));
        figures.emplace_back(Text::tr("Overshoots"),
                             shown(meanOf(result, &TestTrial::overshoots), Text::tr("%1 a trial"), 1));
    }
    return figures;
}

std::string summaryOf(const TestResult& result) {
    std::string text = Text::tr("%1 of %2 trials completed.")
                           .with(std::ranges::count_if(result.trials, &TestTrial::completed), result.trials.size());
    if (std::ssize(result.trials) < result.plannedTrials) {
        text += " " + Text::tr("Stopped early: %1 were planned.").with(result.plannedTrials);
    }
    if (result.simulated) {
        text += " " + Text::tr("Simulated.").with();
    }
    return text;
}

std::string describe(const TestParameters& parameters) {
    if (parameters.kind == TestKind::motion) {
        return Text::tr(
                   "The subject holds each gesture until %1 of Flexor's decisions have been correct, for %2 s at most.")
            .with(parameters.correctDecisions, parameters.timeoutS);
    }
    return Text::tr("Each target is %1° away, on %2 of the joints. The hand must get there and stay within %3° "
                    "for %4 seconds. It has %5 seconds, and moves at up to %6° a second.")
        .with(parameters.distanceDeg, parameters.joints, parameters.toleranceDeg, parameters.dwellS,
              parameters.timeoutS, parameters.speedDegPerS);
}

void saveTestResult(const TestResult& result, const std::filesystem::path& path) {
    const TestParameters& parameters = result.parameters;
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
    for (const TestTrial& trial : result.trials) {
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

void storeTestResult(const TestResult& result, const SubjectLibrary& library) {
    const auto* label = result.parameters.kind == TestKind::motion ? "motion" : "target";
    saveTestResult(result, library.newFile(result.subjectCode, SubjectFiles::tests, label));
}

TestResult loadTestResult(const std::filesystem::path& path) {
    const Json json = readJsonFile(path);
    if (!json.is_object() || json.value("format", Json()) != fileKind ||
        !json.value("format_version", Json()).is_number()) {
        throw Error(Text::tr("%1 is not a test result of Flexor.").with(path));
    }
    if (const auto version = json["format_version"].get<double>(); version > formatVersion) {
        throw Error(Text::tr("%1 is from a newer version of Flexor (format %2). Update Flexor to open it.")
                        .with(path, version));
    }
    try {
        return resultFromJson(json);
    } catch (const std::exception& error) {
        throw Error(Text::tr("The test result %1 is damaged: %2").with(path, error.what()));
    }
}

} // namespace flexor
