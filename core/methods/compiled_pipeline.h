// What training leaves for the engine: constants that own their memory, and a PipelineRunner that feeds the engine with
// them.
#pragma once

#include "core/base/table.h"
#include "core/recording/recording.h"
#include "core/runtime/engine.h"

#include <functional>

namespace flexor {

/// An operator's name and the layout of its constants are stored in model files, so neither may ever change.
struct FittedStep {
    std::string op{}; ///< the operator's stored name
    std::vector<std::int32_t> ints{};
    std::vector<float> floats{};
    bool operator==(const FittedStep&) const = default;
};

/// The owning twin of runtime::Program, which describes the fields.
struct CompiledPipeline {
    int inputChannels = 0;
    std::vector<std::int32_t> channelMap{};
    std::vector<std::int32_t> isEnvelope{};
    std::vector<float> sections{};
    int windowSamples = 0;
    int stepSamples = 0;
    std::vector<FittedStep> features{};
    std::vector<FittedStep> transforms{};
    int gestures = 0;
    std::vector<float> gate{};
    bool operator==(const CompiledPipeline&) const = default;
};

/// One thread at a time. Keeps its own copy of the constants.
class PipelineRunner {
public:
    /// `end` counts the samples pushed so far. Ask the engine for the window's features or decision.
    using WindowHandler = std::function<void(SampleIndex end, runtime::Engine& engine)>;

    /// Throws if the constants do not fit together.
    explicit PipelineRunner(CompiledPipeline compiled);
    PipelineRunner(const PipelineRunner&) = delete;
    PipelineRunner& operator=(const PipelineRunner&) = delete;

    /// Any number of whole samples, channels interleaved.
    void push(std::span<const float> values, const WindowHandler& onWindow);

    /// Forgets all samples, and counts on from `position`.
    void restart(SampleIndex position = 0);

    runtime::Engine& engine() { return engine_; }
    const runtime::Program& program() const { return program_; }

private:
    CompiledPipeline compiled_;
    std::vector<runtime::Step> steps_;
    runtime::Program program_{};
    std::vector<float> memory_;
    runtime::Engine engine_{};
    SampleIndex position_ = 0;
};

/// Runs transforms, in the engine's own code, on the given rows of a table (all of them if `rows` is empty).
Table applyTransforms(std::span<const FittedStep> steps, const Table& table, std::span<const int> rows = {});

} // namespace flexor
