#include "core/methods/compiled_pipeline.h"

#include "core/base/error.h"
#include "core/methods/operators.h"
#include "core/runtime/filter.h"

#include <algorithm>

namespace flexor {
namespace {

std::int32_t countOf(const auto& values) {
    return static_cast<std::int32_t>(values.size());
}

runtime::Step stepOf(const FittedStep& step) {
    return {findOperator(step.op).op, {step.ints.data(), countOf(step.ints), step.floats.data(), countOf(step.floats)}};
}

[[noreturn]] void refuseConstants() {
    throw Error(Message("The model's sizes and indices do not fit together, or it is too large to run."));
}

} // namespace

PipelineRunner::PipelineRunner(CompiledPipeline compiled) : compiled_(std::move(compiled)) {
    for (const auto* steps : {&compiled_.features, &compiled_.transforms}) {
        std::ranges::transform(*steps, std::back_inserter(steps_), stepOf);
    }
    program_ = {compiled_.inputChannels,
                countOf(compiled_.channelMap),
                compiled_.channelMap.data(),
                compiled_.isEnvelope.data(),
                countOf(compiled_.sections) / runtime::sectionCoefficients,
                compiled_.sections.data(),
                compiled_.windowSamples,
                compiled_.stepSamples,
                countOf(compiled_.features),
                countOf(compiled_.transforms),
                steps_.data(),
                compiled_.gestures,
                compiled_.gate.empty() ? nullptr : compiled_.gate.data()};
    if (compiled_.isEnvelope.size() != compiled_.channelMap.size() ||
        (!compiled_.gate.empty() && compiled_.gate.size() != compiled_.channelMap.size())) {
        refuseConstants();
    }
    memory_.resize(
        static_cast<std::size_t>(runtime::Engine::floatsNeeded(program_, runtime::strideFor(program_.channels))));
    if (!engine_.start(program_, memory_.data(), countOf(memory_))) {
        refuseConstants();
    }
}

void PipelineRunner::push(std::span<const float> values, const WindowHandler& onWindow) {
    const auto channels = static_cast<std::size_t>(program_.inputChannels);
    while (values.size() >= channels) {
        const auto offered = std::min<std::size_t>(values.size() / channels, runtime::largestCount);
        const std::int32_t taken = engine_.push(values.data(), static_cast<std::int32_t>(offered));
        values = values.subspan(static_cast<std::size_t>(taken) * channels);
        position_ += taken;
        if (engine_.windowReady()) {
            onWindow(position_, engine_);
        }
    }
}

void PipelineRunner::restart(SampleIndex position) {
    engine_.restart();
    position_ = position;
}

Table applyTransforms(std::span<const FittedStep> steps, const Table& table, std::span<const int> rows) {
    struct PreparedStep {
        runtime::Step step;
        runtime::Shape shape;
        std::vector<float> outputs;
        std::vector<float> scratch;
    };
    std::vector<PreparedStep> prepared;
    std::size_t width = table.columns;
    for (const auto& fitted : steps) {
        const runtime::Step step = stepOf(fitted);
        const runtime::Shape shape{0, 0, 0, static_cast<std::int32_t>(width)};
        runtime::Needs needs{};
        if (step.op->role != runtime::Role::transform || !step.op->prepare(step.constants, shape, needs) ||
            needs.outputs < 1) {
            refuseConstants();
        }
        width = static_cast<std::size_t>(needs.outputs);
        prepared.push_back(
            {step, shape, std::vector<float>(width), std::vector<float>(static_cast<std::size_t>(needs.scratch))});
    }
    const std::size_t count = rows.empty() ? table.rows() : rows.size();
    Table result{width};
    result.values.reserve(count * width);
    for (std::size_t index = 0; index < count; ++index) {
        std::span<const float> values = table.row(rows.empty() ? index : static_cast<std::size_t>(rows[index]));
        for (auto& one : prepared) {
            one.step.op->apply(one.step.constants, {one.shape, values.data()}, one.outputs.data(), one.scratch.data());
            values = one.outputs;
        }
        result.append(values);
    }
    return result;
}

} // namespace flexor
