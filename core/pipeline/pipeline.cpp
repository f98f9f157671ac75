#include "core/pipeline/pipeline.h"

#include "core/base/error.h"
#include "core/parts/parts.h"
#include "core/runtime/engine.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

/// Leaves room in the engine for the transforms.
constexpr std::size_t mostFeatures = runtime::mostSteps - 8;
constexpr std::size_t longestList = 32;

void checkNumber(const std::string& name, double value, double lowest, double highest, bool whole = false) {
    if (!(value >= lowest && value <= highest) || (whole && value != std::round(value))) {
        throw Error((whole ? Text::tr("%1 is %2, but must be a whole number from %3 to %4.")
                           : Text::tr("%1 is %2, but must be from %3 to %4."))
                        .with(name, value, lowest, highest));
    }
}

void checkParameter(const std::string& type, const ParameterInfo& info, const ParameterValue& value) {
    const std::string name = Text::tr("\"%1\" of \"%2\"").with(info.key, type);
    if (value.index() != info.standard.index()) {
        const std::string kinds[] = {Text::tr("a number"), Text::tr("a text"), Text::tr("a list of numbers")};
        throw Error(Text::tr("%1 must be %2.").with(name, kinds[info.standard.index()]));
    }
    if (const auto* text = std::get_if<std::string>(&value)) {
        if (std::ranges::find(info.choices, *text) == info.choices.end()) {
            throw Error(Text::tr("%1 is \"%2\", but must be one of: %3.").with(name, *text, join(info.choices)));
        }
        return;
    }
    const auto* list = std::get_if<std::vector<double>>(&value);
    if (list != nullptr && list->size() > longestList) {
        throw Error(Text::tr("%1 may hold at most %2 numbers.").with(name, longestList));
    }
    for (const double number : list != nullptr ? *list : std::vector{std::get<double>(value)}) {
        checkNumber(name, number, info.lowest, info.highest, info.whole);
    }
}

void complete(Part& part, Stage stage) {
    const PartInfo& info = findPart(stage, part.type);
    std::vector<std::string> keys;
    for (const auto& parameter : info.parameters) {
        keys.push_back(parameter.key);
        checkParameter(part.type, parameter, part.parameters.emplace(parameter.key, parameter.standard).first->second);
    }
    for (const auto& [key, value] : part.parameters) {
        if (std::ranges::find(keys, key) == keys.end()) {
            throw Error(keys.empty()
                            ? Text::tr("\"%1\" takes no parameters, so not \"%2\".").with(part.type, key)
                            : Text::tr("\"%1\" has no parameter \"%2\". It has: %3.").with(part.type, key, join(keys)));
        }
    }
}

} // namespace

double Part::number(const std::string& key) const {
    return std::get<double>(parameters.at(key));
}

int Part::integer(const std::string& key) const {
    return static_cast<int>(number(key));
}

const std::string& Part::text(const std::string& key) const {
    return std::get<std::string>(parameters.at(key));
}

const std::vector<double>& Part::list(const std::string& key) const {
    return std::get<std::vector<double>>(parameters.at(key));
}

Pipeline completed(Pipeline pipeline) {
    const FilterSettings& filter = pipeline.filter;
    checkNumber(Text::tr("The window (ms)"), pipeline.windowMs, 10, 10'000);
    checkNumber(Text::tr("The step (ms)"), pipeline.stepMs, 1, 10'000);
    checkNumber("\"order\"", filter.order, 1, 8, true);
    checkNumber("\"low_hz\"", filter.lowHz, 0, 100'000);
    checkNumber("\"high_hz\"", filter.highHz, 0, 100'000);
    checkNumber("\"notch_hz\"", filter.notchHz, 0, 1000);
    if (filter.highHz > 0 && filter.highHz <= filter.lowHz) {
        throw Error(Text::tr("The filter's \"high_hz\" (%1) must lie above its \"low_hz\" (%2).")
                        .with(filter.highHz, filter.lowHz));
    }
    if (pipeline.features.empty() || pipeline.features.size() > mostFeatures) {
        throw Error(
            Text::tr("A pipeline needs from 1 to %1 features, not %2.").with(mostFeatures, pipeline.features.size()));
    }
    complete(pipeline.segmentation, Stage::segmentation);
    for (auto& feature : pipeline.features) {
        complete(feature, Stage::feature);
    }
    complete(pipeline.scaling, Stage::scaling);
    complete(pipeline.projection, Stage::projection);
    complete(pipeline.classifier, Stage::classifier);
    complete(pipeline.control, Stage::control);
    return pipeline;
}

} // namespace flexor
