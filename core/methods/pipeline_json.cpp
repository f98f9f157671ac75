// Pipelines to and from JSON, and the presets.
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/ranges.h"
#include "core/base/resources.h"
#include "core/methods/pipeline.h"

#include <nlohmann/json.hpp>

namespace flexor {
namespace {

constexpr int formatVersion = 1;
constexpr std::string_view presetFolder = "resources/pipelines";

[[noreturn]] void refuseType(const std::string& key, const std::string& expected) {
    throw Error(Message("\"%1\" must be %2.").with(key, expected));
}

double numberOf(const std::string& key, const Json& value) {
    if (!value.is_number()) {
        refuseType(key, Message("a number"));
    }
    return value.get<double>();
}

std::string textOf(const std::string& key, const Json& value) {
    if (!value.is_string()) {
        refuseType(key, Message("a text"));
    }
    return value.get<std::string>();
}

/// Names are matched in any letter case and without the blanks around them.
std::string nameOf(std::string_view text) {
    return lowerAscii(trimmed(text));
}

std::map<std::string, Json> fieldsOf(const std::string& key, const Json& object) {
    if (!object.is_object()) {
        refuseType(key, Message("an object in braces"));
    }
    std::map<std::string, Json> fields;
    for (const auto& [name, value] : object.items()) {
        if (!fields.emplace(nameOf(name), value).second) {
            throw Error(Message("\"%1\" is given twice.").with(name));
        }
    }
    return fields;
}

Method methodOf(const std::string& stage, const Json& json, const std::string& standardType) {
    if (json.is_string()) {
        return {nameOf(textOf(stage, json))};
    }
    Method method{standardType};
    for (const auto& [key, value] : fieldsOf(stage, json)) {
        if (key == "type") {
            method.type = nameOf(textOf(key, value));
        } else if (value.is_string()) {
            method.parameters[key] = nameOf(textOf(key, value));
        } else if (value.is_array()) {
            auto numbers = mapped(value, [&name = key](const auto& number) { return numberOf(name, number); });
            method.parameters[key] = numbers;
        } else {
            method.parameters[key] = numberOf(key, value);
        }
    }
    return method;
}

FilterSettings filterOf(const Json& json) {
    FilterSettings filter;
    for (const auto& [key, value] : fieldsOf("filter", json)) {
        const double number = numberOf(key, value);
        if (key == "low_hz") {
            filter.lowHz = number;
        } else if (key == "high_hz") {
            filter.highHz = number;
        } else if (key == "notch_hz") {
            filter.notchHz = number;
        } else if (key != "order") {
            throw Error(Message("The filter has no \"%1\". It has: low_hz, high_hz, order, notch_hz.").with(key));
        } else if (std::abs(number) < 1000 && number == std::round(number)) {
            filter.order = static_cast<int>(number);
        } else {
            refuseType(key, Message("a small whole number"));
        }
    }
    return filter;
}

std::vector<Method> featuresOf(const Json& json) {
    if (!json.is_array()) {
        refuseType("features", Message("a list in square brackets"));
    }
    return mapped(json, [](const Json& feature) { return methodOf("features", feature, ""); });
}

EnvelopeMethods envelopeMethodsOf(const Json& json) {
    EnvelopeMethods methods;
    for (const auto& [key, value] : fieldsOf("envelopes", json)) {
        if (key == "segmentation") {
            methods.segmentation = methodOf(key, value, methods.segmentation.type);
        } else if (key == "features") {
            methods.features = featuresOf(value);
        } else if (key == "classifier") {
            methods.classifier = methodOf(key, value, methods.classifier.type);
        } else {
            throw Error(Message("\"envelopes\" has no \"%1\". It has: segmentation, features, classifier.").with(key));
        }
    }
    return methods;
}

void readField(Pipeline& pipeline, const std::string& key, const Json& value) {
    const std::map<std::string, std::string*> texts = {
        {"id", &pipeline.id}, {"name", &pipeline.name}, {"description", &pipeline.description}};
    const std::map<std::string, Method*> methods = {{"segmentation", &pipeline.segmentation},
                                                    {"scaling", &pipeline.scaling},
                                                    {"projection", &pipeline.projection},
                                                    {"classifier", &pipeline.classifier},
                                                    {"control", &pipeline.control}};
    if (texts.contains(key)) {
        *texts.at(key) = textOf(key, value);
    } else if (methods.contains(key)) {
        *methods.at(key) = methodOf(key, value, methods.at(key)->type);
    } else if (key == "filter") {
        pipeline.filter = filterOf(value);
    } else if (key == "window_ms") {
        pipeline.windowMs = numberOf(key, value);
    } else if (key == "step_ms") {
        pipeline.stepMs = numberOf(key, value);
    } else if (key == "gate" || key == "synthesise_pairs") {
        if (!value.is_boolean()) {
            refuseType(key, Message("true or false"));
        }
        (key == "gate" ? pipeline.gate : pipeline.synthesisePairs) = value.get<bool>();
    } else if (key == "features") {
        pipeline.features = featuresOf(value);
    } else if (key == "envelopes") {
        pipeline.envelopes = envelopeMethodsOf(value);
    } else if (key != "format_version") {
        throw Error(Message("A pipeline has no \"%1\". Check its spelling.").with(key));
    }
}

Json methodToJson(const Method& method) {
    Json json = {{"type", method.type}};
    for (const auto& [key, value] : method.parameters) {
        json[key] = std::visit([](const auto& held) { return Json(held); }, value);
    }
    return json;
}

Pipeline readPreset(const std::string& path) {
    return pipelineFromJson(parseJson(readResource(path), path), path);
}

} // namespace

Pipeline pipelineFromJson(const Json& json, const std::string& source) {
    try {
        const auto fields = fieldsOf("pipeline", json);
        const auto version = fields.find("format_version");
        if (version != fields.end() && numberOf(version->first, version->second) > formatVersion) {
            throw Error(Message("It has format version %1 and comes from a newer Flexor. Update Flexor to use it.")
                            .with(version->second.dump()));
        }
        Pipeline pipeline;
        for (const auto& [key, value] : fields) {
            readField(pipeline, key, value);
        }
        return completed(std::move(pipeline));
    } catch (const Error& error) {
        throw Error(Message("The pipeline in %1 cannot be used. %2").with(source, error.what()));
    }
}

Pipeline loadPipeline(const std::string& idOrPath) {
    std::vector<std::string> ids;
    for (const auto& path : listResources(presetFolder)) {
        ids.push_back(toUtf8(pathFromUtf8(path).stem()));
        if (ids.back() == lowerAscii(idOrPath)) {
            return readPreset(path);
        }
    }
    const auto path = pathFromUtf8(idOrPath);
    if (std::error_code ignored; !path.has_extension() && !std::filesystem::exists(path, ignored)) {
        throw UsageError(
            Message("There is no pipeline \"%1\". Give a JSON file, or one of: %2.").with(idOrPath, join(ids)));
    }
    Pipeline pipeline = pipelineFromJson(readJsonFile(path), idOrPath);
    pipeline.id = pipeline.id.empty() ? toUtf8(path.stem()) : pipeline.id;
    pipeline.name = pipeline.name.empty() ? pipeline.id : pipeline.name;
    return pipeline;
}

std::vector<Pipeline> presetPipelines() {
    auto presets = mapped(listResources(presetFolder), readPreset);
    std::stable_partition(presets.begin(), presets.end(),
                          [](const Pipeline& preset) { return preset.id == "default"; });
    return presets;
}

std::vector<Pipeline> comparablePresets() {
    auto presets = presetPipelines();
    std::erase_if(presets, [](const Pipeline& preset) { return preset.isTwoSite() || preset.synthesisePairs; });
    return presets;
}

Json pipelineToJson(const Pipeline& pipeline) {
    Json json;
    json["format_version"] = formatVersion;
    json["id"] = pipeline.id;
    json["name"] = pipeline.name;
    json["description"] = pipeline.description;
    json["filter"]["low_hz"] = pipeline.filter.lowHz;
    json["filter"]["high_hz"] = pipeline.filter.highHz;
    json["filter"]["order"] = pipeline.filter.order;
    json["filter"]["notch_hz"] = pipeline.filter.notchHz;
    json["window_ms"] = pipeline.windowMs;
    json["step_ms"] = pipeline.stepMs;
    json["segmentation"] = methodToJson(pipeline.segmentation);
    json["gate"] = pipeline.gate;
    json["features"] = mapped(pipeline.features, methodToJson);
    json["scaling"] = methodToJson(pipeline.scaling);
    json["projection"] = methodToJson(pipeline.projection);
    json["classifier"] = methodToJson(pipeline.classifier);
    json["control"] = methodToJson(pipeline.control);
    if (pipeline.synthesisePairs) {
        json["synthesise_pairs"] = true;
    }
    if (pipeline.envelopes) {
        json["envelopes"]["segmentation"] = methodToJson(pipeline.envelopes->segmentation);
        json["envelopes"]["features"] = mapped(pipeline.envelopes->features, methodToJson);
        json["envelopes"]["classifier"] = methodToJson(pipeline.envelopes->classifier);
    }
    return json;
}

} // namespace flexor
