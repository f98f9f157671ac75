#include "flexor.h"

#include "model.h"

#include <string.h>

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "Build Flexor without -ffast-math: it would remove the checks for values that are not finite."
#endif

namespace {

using namespace flexor;

constexpr uint32_t readyMark = 0x464C5831;

struct Objects {
    uint32_t mark;
    uint64_t samples;
    uint64_t decidedAt;
    runtime::Engine engine;
    runtime::Controller controller;
};
static_assert(sizeof(Objects) <= FLEXOR_OBJECT_BYTES);
static_assert(FLEXOR_LOOSE == static_cast<int>(runtime::Status::loose));
static_assert(FLEXOR_CHANNEL_LOOSE == static_cast<int>(runtime::ChannelState::loose));
static_assert(FLEXOR_JOINT_ROTATION == static_cast<int>(runtime::Mode::rotation));

const Objects* readyObjects(const flexor_state* state) {
    const auto* objects = state == nullptr ? nullptr : reinterpret_cast<const Objects*>(state->objects.bytes);
    return objects != nullptr && objects->mark == readyMark ? objects : nullptr;
}

Objects* readyObjects(flexor_state* state) {
    return const_cast<Objects*>(readyObjects(static_cast<const flexor_state*>(state)));
}

} // namespace

int flexor_init(flexor_state* state) {
    if (state == nullptr) {
        return FLEXOR_BAD_ARGUMENT;
    }
    memset(&state->objects, 0, sizeof state->objects);
    Objects& objects = *reinterpret_cast<Objects*>(state->objects.bytes);
    const int32_t own = runtime::Controller::floatsNeeded(model::program, model::limits);
    if (own < 0 || own > FLEXOR_MEMORY_FLOATS ||
        !objects.engine.start(model::program, state->memory + own, FLEXOR_MEMORY_FLOATS - own) ||
        !objects.controller.start(objects.engine, model::program, model::limits, model::settings, state->memory, own)) {
        return FLEXOR_BAD_CONSTANTS;
    }
    objects.mark = readyMark;
    return FLEXOR_SUCCESS;
}

int flexor_self_test(flexor_state* state) {
    int result = flexor_init(state);
    if (result != FLEXOR_SUCCESS) {
        return result;
    }
    Objects& objects = *readyObjects(state);
    float sample[FLEXOR_CHANNELS];
    if (runtime::checksumOf(model::program, model::limits, model::settings, model::joints,
                            objects.engine.featureCount()) != model::vectors.checksum) {
        result = FLEXOR_BAD_CONSTANTS;
    } else if (!runtime::featuresMatch(objects.engine, model::program, model::vectors, sample)) {
        result = FLEXOR_BAD_FEATURES;
    } else if (!runtime::scoresMatch(objects.engine, model::program, model::vectors)) {
        result = FLEXOR_BAD_SCORES;
    }
    objects.controller.restart();
    objects.mark = result == FLEXOR_SUCCESS ? readyMark : 0;
    return result;
}

size_t flexor_push(flexor_state* state, const float* samples, size_t count) {
    Objects* objects = readyObjects(state);
    size_t decisions = 0;
    while (objects != nullptr && samples != nullptr && count > 0) {
        const int32_t offered = count < runtime::largestCount ? static_cast<int32_t>(count) : runtime::largestCount;
        const auto taken = static_cast<size_t>(objects->controller.push(samples, offered));
        samples += taken * FLEXOR_CHANNELS;
        count -= taken;
        objects->samples += taken;
        if (objects->controller.decided()) {
            objects->decidedAt = objects->samples;
            ++decisions;
        }
    }
    return decisions;
}

flexor_decision flexor_get(const flexor_state* state) {
    const Objects* objects = readyObjects(state);
    if (objects == nullptr) {
        return {0, FLEXOR_REST, 0, 0, FLEXOR_STARTING, -1, FLEXOR_REST, 0};
    }
    const runtime::Command& command = objects->controller.command();
    return {objects->decidedAt,
            command.gesture,
            command.confidence,
            command.speed,
            static_cast<int32_t>(command.status),
            command.channel,
            objects->controller.rawGesture(),
            objects->controller.rawConfidence()};
}

float flexor_joint_speed(const flexor_state* state, int32_t joint) {
    const Objects* objects = readyObjects(state);
    if (objects == nullptr || joint < 0 || joint >= FLEXOR_JOINTS || !(objects->controller.command().speed > 0)) {
        return 0;
    }
    const runtime::Command& command = objects->controller.command();
    return command.speed * static_cast<float>(model::joints.ints[runtime::movementOf(command) * FLEXOR_JOINTS + joint]);
}

int32_t flexor_selected_joint(const flexor_state* state) {
    const Objects* objects = readyObjects(state);
    return static_cast<int32_t>(objects == nullptr ? runtime::Mode::hand : objects->controller.command().mode);
}

int32_t flexor_channel_state(const flexor_state* state, int32_t channel) {
    const Objects* objects = readyObjects(state);
    return static_cast<int32_t>(objects == nullptr ? runtime::ChannelState::asTrained
                                                   : objects->controller.stateOf(channel));
}

void flexor_restart(flexor_state* state) {
    if (Objects* objects = readyObjects(state)) {
        objects->controller.restart();
    }
}

int flexor_get_settings(const flexor_state* state, flexor_settings* settings) {
    const Objects* objects = readyObjects(state);
    if (objects == nullptr || settings == nullptr) {
        return FLEXOR_BAD_ARGUMENT;
    }
    const runtime::Settings& own = objects->controller.settings();
    *settings = {own.confidence, own.tolerance, own.vote, own.ramp, own.topSpeed, own.proportional ? 1 : 0};
    return FLEXOR_SUCCESS;
}

int flexor_set_settings(flexor_state* state, const flexor_settings* settings) {
    Objects* objects = readyObjects(state);
    if (objects == nullptr || settings == nullptr) {
        return FLEXOR_BAD_ARGUMENT;
    }
    runtime::Settings own = objects->controller.settings();
    own.confidence = settings->confidence;
    own.tolerance = settings->tolerance;
    own.vote = settings->vote;
    own.ramp = settings->ramp;
    own.topSpeed = settings->top_speed;
    own.proportional = settings->proportional != 0;
    return objects->controller.change(own) ? FLEXOR_SUCCESS : FLEXOR_BAD_ARGUMENT;
}

const char* flexor_gesture_name(int32_t gesture) {
    if (gesture == runtime::noGesture) {
        return "rest";
    }
    return gesture >= 0 && gesture < FLEXOR_GESTURES ? model::gestureNames[gesture] : "";
}

const char* flexor_status_name(int32_t status) {
    return status >= 0 && status <= FLEXOR_LOOSE ? runtime::statusId(static_cast<runtime::Status>(status)) : "";
}
