// Samples in, commands for the hand out: the runtime's controller with the constants of a model.
#pragma once

#include "core/model/model.h"
#include "core/runtime/command.h"

namespace flexor {

using ControlStatus = runtime::Status;
using ControlCommand = runtime::Command;

/// The spans hold only while the handler runs.
struct ControlStep {
    SampleIndex end = 0;      ///< the samples consumed
    ControlCommand command{}; ///< its gesture is runtime::noGesture for rest in a model without one: see gestureId()
    int rawGesture = 0;       ///< the window's own decision; rest, with no confidence, if a value was not finite
    float rawConfidence = 0;
    std::span<const float> scores{}; ///< each gesture's probability; this and the next two allow for changed electrodes
    std::span<const float> features{};
    std::span<const float> levels{}; ///< of the channels in use
};

/// One thread at a time. Its steps do not depend on how samples are split.
class Controller {
public:
    using StepHandler = std::function<void(const ControlStep&)>;

    /// Throws if the model's constants do not fit together.
    explicit Controller(const Model& model);
    ~Controller();
    Controller(const Controller&) = delete;
    Controller& operator=(const Controller&) = delete;

    /// Any number of whole samples, channels interleaved.
    void push(std::span<const float> values, const StepHandler& onStep);

    /// A whole recording in bounded memory, from its start, and afresh after each gap.
    void run(const Recording& recording, const StepHandler& onStep, const Progress& progress = {});

    /// The command for a window whose levels and features were kept. No fault of the samples can show in it.
    ControlCommand follow(std::span<const float> levels, std::span<const float> features);

    /// Forgets all samples, as after a gap, and counts on from `position`.
    void restart(SampleIndex position = 0);

    /// Takes effect at the next step. Throws if a setting is out of range.
    void setSettings(const ControlSettings& settings);

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// The model's name for a gesture of a step, and "rest" for runtime::noGesture.
std::string_view gestureId(const Model& model, int gesture);

/// Whether the signal itself is broken: flat, clipping, not finite, or short of a channel that it needs.
bool isFault(ControlStatus status);

/// Why the hand rests, or which electrode to look at, as a sentence for the user; empty if all is well.
std::string reasonFor(const Model& model, const ControlCommand& command);

} // namespace flexor
