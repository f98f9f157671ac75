#include "core/control/control_model.h"

#include "core/base/text.h"
#include "core/model/model.h"

#include <nlohmann/json.hpp>

namespace flexor {

std::vector<PartInfo> controlParts() {
    return {{Stage::control,
             "standard",
             Text::tr("Standard"),
             {{"vote", Text::tr("Decisions in the vote"), 1.0, 1, 63, true}}}};
}

ControlModel fitControl(const Model& model, const Dataset& /*dataset*/) {
    return {model.pipeline.control.integer("vote")};
}

Json controlToJson(const ControlModel& control) {
    return {{"vote", control.vote}};
}

ControlModel controlFromJson(const Json& json, const Model& /*model*/) {
    return {json.at("vote").get<int>()};
}

} // namespace flexor
