#include "core/export/footprint.h"

#include "core/base/message.h"
#include "core/export/self_check.h"
#include "core/export/sources.h"
#include "core/model/sites.h"

#include <algorithm>

namespace flexor {
namespace {

// tests/firmware/run fails if a build for the Cortex-M4F turns out larger than these make it.
constexpr std::size_t libraryBytes = 5000;
constexpr std::size_t codeBytesPerStatement = 20;
constexpr std::size_t stackBytes = 1024;

/// Of pointers and counts, for the model and for each of its steps.
constexpr std::size_t modelBytes = 340;
constexpr std::size_t stepBytes = 20;

std::size_t constantBytesOf(const Model& model) {
    const CompiledPipeline& engine = model.classifier->engine;
    const ControlLimits& control = model.classifier->limits;
    const SelfCheck test = selfCheckOf(model);
    std::size_t bytes = modelBytes + 4 * (engine.channelMap.size() + engine.isEnvelope.size() +
                                          control.profiles.sources.size() + jointWaysOf(*model.classifier).size());
    for (const auto* floats :
         {&engine.sections, &engine.gate, &control.channelLimits.values, &control.gestureLimits.values,
          &control.effortWeights.values, &control.axes, &control.centres.values, &control.profiles.scales,
          &control.profiles.means, &control.profiles.growth, &test.amplitudes, &test.features, &test.tolerances,
          &test.examples.values}) {
        bytes += 4 * floats->size();
    }
    for (const auto* steps : {&engine.features, &engine.transforms}) {
        for (const auto& step : *steps) {
            bytes += stepBytes + 4 * (step.ints.size() + step.floats.size());
        }
    }
    for (const auto& name : model.classifier->gestures) {
        bytes += 8 + name.size();
    }
    return bytes;
}

} // namespace

Footprint footprintOf(const Model& model) {
    std::size_t statements = 0;
    for (const auto& [path, text] : runtimeFilesOf(*model.classifier)) {
        statements += path.ends_with(".cpp") ? static_cast<std::size_t>(std::ranges::count(text, ';')) : 0;
    }
    const StateSize state = stateSizeOf(*model.classifier);
    return {constantBytesOf(model), libraryBytes + codeBytesPerStatement * statements,
            state.objectBytes + 4 * state.floats, stackBytes + 4 * model.classifier->channels.size()};
}

int kilobytes(std::size_t bytes) {
    return static_cast<int>((bytes + 1023) / 1024);
}

std::vector<std::string> budgetProblems(const Footprint& footprint, const Budget& budget) {
    std::vector<std::string> problems;
    if (const int needed = kilobytes(footprint.flashBytes()); needed > budget.flashKb) {
        problems.push_back(
            Message("The model needs %1 KB of flash, but the budget is %2 KB.").with(needed, budget.flashKb));
    }
    if (const int needed = kilobytes(footprint.ramBytes()); needed > budget.ramKb) {
        problems.push_back(
            Message("The model needs %1 KB of RAM, but the budget is %2 KB.").with(needed, budget.ramKb));
    }
    return problems;
}

} // namespace flexor
