#include "core/methods/pipeline.h"

#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/methods/method.h"
#include "core/runtime/engine.h"

#include <cmath>
#include <utility>

namespace flexor {
namespace {

/// Leaves room in the engine for the transforms.
constexpr std::size_t mostFeatures = runtime::mostSteps - 8;
constexpr std::size_t longestList = 32;

void checkNumber(const std::string& name, double value, double lowest, double highest, bool whole = false) {
    if (!(value >= lowest && value <= highest) || (whole && value != std::round(value))) {
        throw Error((whole ? Message("%1 is %2, but must be a whole number from %3 to %4.")
                           : Message("%1 is %2, but must be from %3 to %4."))
                        .with(name, value, lowest, highest));
    }
}

} // namespace

void checkParameter(const std::string& name, const ParameterInfo& info, const ParameterValue& value) {
    if (value.index() != info.defaultValue.index()) {
        const std::string kinds[] = {Message("a number"), Message("a text"), Message("a list of numbers")};
        throw Error(Message("%1 must be %2.").with(name, kinds[info.defaultValue.index()]));
    }
    if (const auto* text = std::get_if<std::string>(&value)) {
        if (std::ranges::find(info.choices, *text) == info.choices.end()) {
            throw Error(Message("%1 is \"%2\", but must be one of: %3.").with(name, *text, join(info.choices)));
        }
        return;
    }
    const auto* list = std::get_if<std::vector<double>>(&value);
    if (list != nullptr && list->size() > longestList) {
        throw Error(Message("%1 may hold at most %2 numbers.").with(name, longestList));
    }
    for (const double number : list != nullptr ? *list : std::vector{std::get<double>(value)}) {
        checkNumber(name, number, info.lowest, info.highest, info.whole);
    }
}

namespace {

void complete(Method& method, Stage stage) {
    const MethodInfo& info = findMethod(stage, method.type);
    std::vector<std::string> keys;
    for (const auto& parameter : info.parameters) {
        keys.push_back(parameter.key);
        checkParameter(Message("\"%1\" of \"%2\"").with(parameter.key, method.type), parameter,
                       method.parameters.emplace(parameter.key, parameter.defaultValue).first->second);
    }
    for (const auto& [key, value] : method.parameters) {
        if (!contains(keys, key)) {
            throw Error(
                keys.empty()
                    ? Message("\"%1\" takes no parameters, so not \"%2\".").with(method.type, key)
                    : Message("\"%1\" has no parameter \"%2\". It has: %3.").with(method.type, key, join(keys)));
        }
    }
}

void complete(std::vector<Method>& features) {
    if (features.empty() || features.size() > mostFeatures) {
        throw Error(Message("A pipeline needs from 1 to %1 features, not %2.").with(mostFeatures, features.size()));
    }
    for (auto& feature : features) {
        complete(feature, Stage::feature);
    }
}

void requireLevelsAlone(const Pipeline& pipeline) {
    if (pipeline.features != std::vector<Method>{{"mav"}} || pipeline.scaling.type != "none" ||
        pipeline.projection.type != "none" || pipeline.gate || pipeline.envelopes || pipeline.synthesisePairs) {
        throw Error(Message("Two-site control takes the feature \"mav\" alone, with no scaling, projection or other "
                            "additions. Start from the preset \"two-site\"."));
    }
}

} // namespace

double Method::number(const std::string& key) const {
    return std::get<double>(parameters.at(key));
}

int Method::integer(const std::string& key) const {
    return static_cast<int>(number(key));
}

const std::string& Method::text(const std::string& key) const {
    return std::get<std::string>(parameters.at(key));
}

const std::vector<double>& Method::list(const std::string& key) const {
    return std::get<std::vector<double>>(parameters.at(key));
}

Pipeline completed(Pipeline pipeline) {
    const FilterSettings& filter = pipeline.filter;
    checkNumber(Message("The window (ms)"), pipeline.windowMs, 10, 10'000);
    checkNumber(Message("The step (ms)"), pipeline.stepMs, 1, 10'000);
    checkNumber("\"order\"", filter.order, 1, 8, true);
    checkNumber("\"low_hz\"", filter.lowHz, 0, 100'000);
    checkNumber("\"high_hz\"", filter.highHz, 0, 100'000);
    checkNumber("\"notch_hz\"", filter.notchHz, 0, 1000);
    if (filter.highHz > 0 && filter.highHz <= filter.lowHz) {
        throw Error(Message("The filter's \"high_hz\" (%1) must lie above its \"low_hz\" (%2).")
                        .with(filter.highHz, filter.lowHz));
    }
    complete(pipeline.segmentation, Stage::segmentation);
    complete(pipeline.features);
    complete(pipeline.scaling, Stage::scaling);
    complete(pipeline.projection, Stage::projection);
    complete(pipeline.classifier, Stage::classifier);
    complete(pipeline.control, Stage::control);
    if (pipeline.isTwoSite() || (pipeline.envelopes && pipeline.envelopes->classifier.type == "two-site")) {
        requireLevelsAlone(pipeline);
    }
    if (pipeline.envelopes) {
        complete(pipeline.envelopes->segmentation, Stage::segmentation);
        complete(pipeline.envelopes->features);
        complete(pipeline.envelopes->classifier, Stage::classifier);
    }
    return pipeline;
}

Pipeline forChannels(Pipeline pipeline, std::span<const Channel> channels, std::span<const int> chosen) {
    for (int channel = 0; channel < std::ssize(channels); ++channel) {
        if (channels[static_cast<std::size_t>(channel)].kind == SignalKind::raw &&
            (chosen.empty() || contains(chosen, channel))) {
            return pipeline;
        }
    }
    if (const auto methods = std::exchange(pipeline.envelopes, std::nullopt)) {
        pipeline.segmentation = methods->segmentation;
        pipeline.features = methods->features;
        pipeline.classifier = methods->classifier;
    }
    return pipeline;
}

} // namespace flexor
