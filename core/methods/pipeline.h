// A pipeline as data: named methods with their parameters. Any thread.
#pragma once

#include "core/base/json.h"
#include "core/signal/channel.h"

#include <map>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace flexor {

using ParameterValue = std::variant<double, std::string, std::vector<double>>;

struct Method {
    std::string type{};
    std::map<std::string, ParameterValue> parameters{};
    bool operator==(const Method&) const = default;

    // For the methods of a completed() pipeline, which hold every declared parameter with its declared type.
    double number(const std::string& key) const;
    int integer(const std::string& key) const;
    const std::string& text(const std::string& key) const;
    const std::vector<double>& list(const std::string& key) const;
};

struct FilterSettings {
    double lowHz = 20;   ///< 0 for no high-pass
    double highHz = 450; ///< 0 for no low-pass
    int order = 4;
    double notchHz = 0; ///< 0 for no notch
    bool operator==(const FilterSettings&) const = default;
};

/// What takes the place of a pipeline's own methods when every channel in use is an envelope.
struct EnvelopeMethods {
    Method segmentation{"trim"};
    std::vector<Method> features{};
    Method classifier{"lda"};
    bool operator==(const EnvelopeMethods&) const = default;
};

struct Pipeline {
    std::string id{};
    std::string name{};
    std::string description{};
    FilterSettings filter{};
    double windowMs = 200;
    double stepMs = 50;
    Method segmentation{"trim"};
    bool gate = false; ///< decides rest by amplitude alone, for features that cannot see it
    std::vector<Method> features{};
    Method scaling{"none"};
    Method projection{"none"};
    Method classifier{"lda"};
    Method control{"standard"};
    std::optional<EnvelopeMethods> envelopes{};
    bool synthesisePairs = false; ///< learns gestures such as HC+FP from their parts, if no pair was recorded
    bool operator==(const Pipeline&) const = default;

    /// Direct control with two electrodes, and not pattern recognition.
    bool isTwoSite() const { return classifier.type == "two-site"; }
};

/// Checks every method and parameter, and fills in the defaults. Throws an Error that names what is wrong.
Pipeline completed(Pipeline pipeline);

/// The pipeline with its methods for envelopes in place, if all the `chosen` channels (counted from 0; none for all)
/// are envelopes.
Pipeline forChannels(Pipeline pipeline, std::span<const Channel> channels, std::span<const int> chosen = {});

/// These three return completed pipelines. `source` is for messages.
Pipeline pipelineFromJson(const Json& json, const std::string& source);
Pipeline loadPipeline(const std::string& idOrPath);
std::vector<Pipeline> presetPipelines();

/// The presets that learn just the gestures that were recorded, so that their figures can be compared.
std::vector<Pipeline> comparablePresets();

Json pipelineToJson(const Pipeline& pipeline);

} // namespace flexor
