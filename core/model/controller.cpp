#include "core/model/controller.h"

#include "core/base/error.h"
#include "core/model/sites.h"
#include "core/recording/reading.h"

#include <algorithm>
#include <utility>

namespace flexor {

struct Controller::State {
    explicit State(const Model& model)
        : classifier(model.classifier), runner(classifier->engine), limits(runtimeLimits(*classifier)),
          movements(movementsOf(*classifier)) {}

    std::shared_ptr<const Classifier> classifier;
    PipelineRunner runner;
    runtime::Limits limits;
    std::vector<std::string> movements;
    std::vector<float> memory;
    runtime::Controller controller{};
    SampleIndex position = 0;
};

Controller::Controller(const Model& model) : state_(std::make_unique<State>(model)) {
    State& state = *state_;
    const std::int32_t floats = runtime::Controller::floatsNeeded(state.runner.program(), state.limits);
    state.memory.resize(static_cast<std::size_t>(floats));
    if (std::cmp_not_equal(state.runner.engine().featureCount(), model.classifier->columns.size()) ||
        !state.controller.start(state.runner.engine(), state.runner.program(), state.limits,
                                runtimeSettings(model.settings, state.movements), state.memory.data(), floats)) {
        throw Error(Message("The model's control constants do not fit its channels, features and gestures."));
    }
}

Controller::~Controller() = default;

void Controller::push(std::span<const float> values, const StepHandler& onStep) {
    State& state = *state_;
    const runtime::Program& program = state.runner.program();
    const auto channels = static_cast<std::size_t>(program.inputChannels);
    while (values.size() >= channels) {
        const auto offered = std::min<std::size_t>(values.size() / channels, runtime::largestCount);
        const std::int32_t taken = state.controller.push(values.data(), static_cast<std::int32_t>(offered));
        values = values.subspan(static_cast<std::size_t>(taken) * channels);
        state.position += taken;
        if (state.controller.decided()) {
            const runtime::Decision& window = state.controller.decision();
            onStep({state.position,
                    state.controller.command(),
                    state.controller.rawGesture(),
                    state.controller.rawConfidence(),
                    {window.scores, static_cast<std::size_t>(program.gestures)},
                    {window.features, static_cast<std::size_t>(state.runner.engine().featureCount())},
                    {window.levels, static_cast<std::size_t>(program.channels)}});
        }
    }
}

void Controller::run(const Recording& recording, const StepHandler& onStep, const Progress& progress) {
    forEachUnbrokenRun(
        recording, [this](SampleIndex first) { restart(first); },
        [&](std::span<const float> values) { push(values, onStep); }, progress);
}

ControlCommand Controller::follow(std::span<const float> levels, std::span<const float> features) {
    return state_->controller.follow(state_->runner.engine().score(levels.data(), features.data()));
}

void Controller::restart(SampleIndex position) {
    state_->controller.restart();
    state_->position = position;
}

void Controller::setSettings(const ControlSettings& settings) {
    state_->controller.change(runtimeSettings(settings, state_->movements));
}

std::string_view gestureId(const Model& model, int gesture) {
    return gesture == runtime::noGesture ? restGesture
                                         : model.classifier->gestures.at(static_cast<std::size_t>(gesture));
}

bool isFault(ControlStatus status) {
    return status >= ControlStatus::flat;
}

std::string reasonFor(const Model& model, const ControlCommand& command) {
    const std::string channel =
        command.channel < 0 ? "" : model.classifier->channels.at(static_cast<std::size_t>(command.channel)).name;
    // What is wrong with an electrode matters more than why one window was refused.
    if (command.channelState == runtime::ChannelState::loose && !isFault(command.status)) {
        return Message("Channel %1 seems to pick up no muscle, so Flexor goes by the others. Check its electrode.")
            .with(channel);
    }
    switch (command.status) {
    case ControlStatus::ok:
        if (command.channelState == runtime::ChannelState::reversed) {
            return Message("The electrode of channel %1 seems to be the other way round. Flexor allows for that.")
                .with(channel);
        }
        break;
    case ControlStatus::loose:
        return Message("Channel %1 seems to pick up no muscle, and the others do not suffice. Check its electrode.")
            .with(channel);
    case ControlStatus::starting:
        return Message("Waiting for the signal.");
    case ControlStatus::unsure:
        return model.classifier->pipeline.isTwoSite() ? Message("Both muscles are working at once.")
                                                      : Message("Not sure which gesture this is.");
    case ControlStatus::weak:
        return Message("The contraction is much weaker than in training.");
    case ControlStatus::unfamiliar:
        return Message("The signal is unlike any trained gesture. If this persists, recalibrate.");
    case ControlStatus::flat:
        return Message("Channel %1 is flat. Check its electrode and cable.").with(channel);
    case ControlStatus::clipping:
        return Message("Channel %1 is clipping. Check its electrode, or lower the gain.").with(channel);
    case ControlStatus::notFinite:
        return command.channel < 0
                   ? Message("The signal holds values that are far out of range. Check the device.")
                   : Message("Channel %1 gives values that are not finite. Check the device.").with(channel);
    }
    return {};
}

} // namespace flexor
