#include "controller.h"

#include "linear.h"

#include <math.h>
#include <string.h>

namespace flexor::runtime {
namespace {

/// A gesture that was accepted must be seen to move.
constexpr float slowestSpeed = 0.2F;

} // namespace

const char* statusId(Status status) {
    constexpr const char* ids[] = {"ok", "starting", "unsure", "weak", "unfamiliar", "flat", "clipping", "not_finite"};
    return status <= Status::notFinite ? ids[static_cast<int32_t>(status)] : "";
}

int32_t Controller::floatsNeeded(const Program& program, const Limits& limits) {
    return program.channels * FaultMonitor::floatsPerChannel + limits.axisCount;
}

bool Controller::start(Engine& engine, const Program& program, const Limits& limits, const Settings& settings,
                       float* memory, int32_t floatCount) {
    if (program.gestures < 1 || program.gestures > mostGestures || floatCount < floatsNeeded(program, limits) ||
        !change(settings)) {
        return false;
    }
    engine_ = &engine;
    program_ = &program;
    limits_ = &limits;
    projected_ = memory;
    monitor_.start(program, limits.channelLimits, limits.stretchSamples, memory + limits.axisCount);
    restart();
    return true;
}

bool Controller::change(const Settings& settings) {
    const bool valid = settings.confidence >= 0 && settings.confidence <= 1 && settings.tolerance >= 0 &&
                       isfinite(settings.tolerance) && settings.vote >= 1 && settings.vote <= longestVote &&
                       settings.ramp >= 0 && settings.ramp <= longestRamp && settings.topSpeed > 0 &&
                       settings.topSpeed <= 1;
    if (valid) {
        settings_ = settings;
    }
    return valid;
}

void Controller::restart() {
    engine_->restart();
    monitor_.restart();
    decision_ = {limits_->restGesture, 0, nullptr, nullptr, nullptr, false};
    stop(Status::starting, -1);
}

void Controller::stop(Status status, int32_t channel) {
    memset(votes_, limits_->restGesture, sizeof votes_);
    memset(counters_, 0, sizeof counters_);
    command_ = {limits_->restGesture, 0, 0, status, channel};
}

int32_t Controller::push(const float* values, int32_t samples) {
    const int32_t taken = engine_->push(values, samples);
    monitor_.watch(values, taken);
    if (engine_->windowReady()) {
        const Fault fault = monitor_.finishWindow();
        follow(engine_->decide(), fault);
    }
    return taken;
}

const Command& Controller::follow(const Decision& decision, Fault fault) {
    const int32_t rest = limits_->restGesture;
    decision_ = decision;
    decision_.gesture = decision_.sound ? decision_.gesture : rest;
    if (fault.status != Status::ok || !decision_.sound) {
        stop(fault.status != Status::ok ? fault.status : Status::notFinite, fault.channel);
        return command_;
    }
    const Status status = verdict();
    const int32_t gesture = voteWith(status == Status::ok ? decision_.gesture : rest);
    const float ramp = rampTowards(gesture);
    const float confidence = gesture == noGesture ? 0 : decision_.scores[gesture];
    if (gesture != rest) {
        command_ = {gesture, confidence, settings_.topSpeed * ramp * speedOf(gesture), Status::ok, -1};
    } else {
        command_ = {rest, confidence, 0, status == Status::ok && decision_.gesture != rest ? Status::unsure : status,
                    -1};
    }
    return command_;
}

float Controller::effortOf(int32_t gesture) const {
    const float* weights = limits_->effortWeights + gesture * program_->channels;
    float effort = 0;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        effort += weights[channel] * decision_.levels[channel];
    }
    return effort;
}

float Controller::distanceFrom(int32_t gesture, const float* features) {
    const int32_t count = limits_->axisCount;
    if (count == 0) {
        return 0;
    }
    const int32_t inputs = engine_->featureCount();
    const Constants constants = {&count, 1, limits_->axes, axesFloats(count, inputs)};
    affineOperator.apply(constants, {{0, 0, 0, inputs}, features}, projected_, nullptr);
    float sum = 0;
    for (int32_t axis = 0; axis < count; ++axis) {
        const float difference = projected_[axis] - limits_->centres[gesture * count + axis];
        sum += difference * difference;
    }
    return sqrtf(sum);
}

// Each test is written so that a value that is not a number fails it.
Status Controller::verdict() {
    const int32_t gesture = decision_.gesture;
    const float* limits = limits_->gestureLimits + gesture * gestureLimitCount;
    const float tolerance = settings_.tolerance;
    const float effort = effortOf(gesture);
    if (tolerance > 0 && !(effort <= tolerance * limits[strongestEffort])) {
        return Status::unfamiliar;
    }
    if (gesture == limits_->restGesture) {
        return Status::ok;
    }
    // Without a rest gesture this test is all that lets the hand rest, so it cannot be turned off.
    if ((tolerance > 0 || limits_->restGesture == noGesture) &&
        !(effort * (tolerance > 0 ? tolerance : 1) >= limits[weakestEffort])) {
        return Status::weak;
    }
    if (tolerance > 0 && !(distanceFrom(gesture, decision_.features) <= tolerance * limits[farthest])) {
        return Status::unfamiliar;
    }
    return decision_.confidence >= settings_.confidence ? Status::ok : Status::unsure;
}

// Boyer and Moore's majority vote: one pass finds the only possible winner, a second counts it.
int32_t majorityOf(const int8_t* votes, int32_t count, int32_t otherwise) {
    int32_t leader = 0;
    int32_t lead = 0;
    for (int32_t index = 0; index < count; ++index) {
        leader = lead == 0 ? index : leader;
        lead += votes[index] == votes[leader] ? 1 : -1;
    }
    int32_t backing = 0;
    for (int32_t index = 0; index < count; ++index) {
        backing += votes[index] == votes[leader] ? 1 : 0;
    }
    return 2 * backing > count ? int32_t{votes[leader]} : otherwise;
}

int32_t Controller::voteWith(int32_t gesture) {
    memmove(votes_ + 1, votes_, sizeof votes_ - 1);
    votes_[0] = static_cast<int8_t>(gesture);
    return majorityOf(votes_, settings_.vote, limits_->restGesture);
}

// A counter for each gesture rises by one while it is chosen and falls by two otherwise, so a stray decision moves the
// hand only slowly, and a short break does not cost all of the speed.
float Controller::rampTowards(int32_t gesture) {
    const int32_t top = settings_.ramp;
    for (int32_t index = 0; index < program_->gestures; ++index) {
        const int32_t next = counters_[index] + (index == gesture ? 1 : -2);
        counters_[index] = static_cast<uint8_t>(next < 0 ? 0 : (next > top ? top : next));
    }
    return top == 0 || gesture == noGesture ? 1 : static_cast<float>(counters_[gesture]) / static_cast<float>(top);
}

float Controller::speedOf(int32_t gesture) const {
    if (!settings_.proportional) {
        return 1;
    }
    const float* limits = limits_->gestureLimits + gesture * gestureLimitCount;
    const float share = (effortOf(gesture) - limits[slowEffort]) / (limits[fastEffort] - limits[slowEffort]);
    return share >= 1 ? 1 : slowestSpeed + (1 - slowestSpeed) * (share > 0 ? share : 0);
}

} // namespace flexor::runtime
