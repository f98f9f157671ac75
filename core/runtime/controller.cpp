#include "controller.h"

#include "clamped.h"
#include "linear.h"

#include <math.h>
#include <string.h>

namespace flexor::runtime {
namespace {

/// A gesture that was accepted must be seen to move.
constexpr float slowestSpeed = 0.2F;

/// At a low rate a stretch is so short that a strong contraction's few peaks beyond the range would pass for a fault.
/// Models of format 1 do without this.
constexpr int32_t fewestClippedSamples = 10;

/// A window that is refused, and this strange, is called unfamiliar rather than unsure.
constexpr float notablyStrange = 0.2F;

} // namespace

const char* statusId(Status status) {
    constexpr const char* ids[] = {"ok",   "starting", "unsure",     "weak", "unfamiliar",
                                   "flat", "clipping", "not_finite", "loose"};
    return status <= Status::loose ? ids[static_cast<int32_t>(status)] : "";
}

int32_t Controller::floatsNeeded(const Program& program, const Limits& limits) {
    return program.channels * FaultMonitor::floatsPerChannel + limits.axisCount + Evidence::floatsNeeded(program) +
           (limits.profiles.sources == nullptr ? 0 : ChannelTracker::floatsNeeded(program, limits.profiles));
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
    memory += limits.axisCount;
    monitor_.start(program, limits.channelLimits, limits.stretchSamples, hasProfiles() ? fewestClippedSamples : 0,
                   memory);
    memory += program.channels * FaultMonitor::floatsPerChannel;
    evidence_.start(program, limits.evidenceUnit, memory);
    memory += Evidence::floatsNeeded(program);
    if (tracksChannels()) {
        tracker_.start(program, limits.profiles, limits.restGesture != noGesture, memory);
    }
    sites_.start(program);
    restart();
    return !sites_.isInUse() || limits.restGesture == 0;
}

bool Controller::change(const Settings& settings) {
    const bool valid = settings.confidence >= 0 && settings.confidence <= 1 && settings.tolerance >= 0 &&
                       isfinite(settings.tolerance) && settings.vote >= 1 && settings.vote <= longestVote &&
                       settings.ramp >= 0 && settings.ramp <= longestRamp && settings.topSpeed > 0 &&
                       settings.topSpeed <= 1 && settings.thresholds[0] > 0 && settings.thresholds[1] > 0 &&
                       settings.switchSteps >= 0 && settings.switchSteps < largestCount;
    if (valid) {
        settings_ = settings;
    }
    return valid;
}

void Controller::restart() {
    engine_->restart();
    monitor_.restart();
    sites_.restart();
    decision_ = {limits_->restGesture, 0, nullptr, nullptr, nullptr, false};
    rawGesture_ = limits_->restGesture;
    rawConfidence_ = 0;
    stop(Status::starting, -1);
}

void Controller::stop(Status status, int32_t channel) {
    memset(votes_, limits_->restGesture, sizeof votes_);
    memset(counters_, 0, sizeof counters_);
    evidence_.restart();
    command_ = {limits_->restGesture, 0, 0, status, channel, ChannelState::asTrained, sites_.mode()};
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
    rawGesture_ = decision.sound ? decision.gesture : rest;
    rawConfidence_ = decision.confidence;
    if (tracksChannels() && decision.sound && fault.status == Status::ok) {
        tracker_.add(decision.features);
        if (tracker_.corrects()) {
            decision_ = engine_->score(tracker_.correctedLevels(decision.levels),
                                       tracker_.correctedFeatures(decision.features));
        }
    }
    if (fault.status != Status::ok || !decision_.sound) {
        decision_.gesture = decision_.sound ? decision_.gesture : rest;
        // A firm co-contraction may clip. It moves nothing, so it may still switch.
        if (sites_.isInUse() && decision_.sound && fault.status == Status::clipping) {
            sites_.choose(decision_.features, rest, settings_);
        } else {
            sites_.restart();
        }
        stop(fault.status != Status::ok ? fault.status : Status::notFinite, fault.channel);
        return command_;
    }
    if (sites_.isInUse()) {
        return followSites();
    }

    float strangeness = 0;
    Status status = fitTo(decision_.gesture, strangeness);
    if (status == Status::ok && decision_.gesture != rest && !weighsEvidence() &&
        !(decision_.confidence >= settings_.confidence)) {
        status = Status::unsure;
    }
    int32_t gesture = voteWith(status == Status::ok ? decision_.gesture : rest);
    gesture = weighsEvidence() ? weigh(gesture, status, strangeness) : gesture;
    gesture = tracksChannels() && tracker_.trust() == 0 ? rest : gesture;

    const float ramp = rampTowards(gesture);
    const float confidence = gesture == noGesture ? 0 : decision_.scores[gesture];
    if (gesture != rest) {
        command_ = {gesture, confidence, speedOf(gesture, ramp), Status::ok, -1};
    } else {
        command_ = {rest, confidence, 0, reasonToRest(status, strangeness), -1};
    }
    if (const int32_t named = tracksChannels() ? tracker_.namedChannel() : noChannel; named != noChannel) {
        command_.channel = program_->channelMap[named];
        command_.channelState = tracker_.stateOf(named);
        const bool lacksChannel = command_.channelState == ChannelState::loose &&
                                  (tracker_.trust() == 0 || command_.status == Status::unsure);
        command_.status = lacksChannel ? Status::loose : command_.status;
    }
    return command_;
}

const Command& Controller::followSites() {
    const int32_t chosen = sites_.choose(decision_.features, command_.gesture, settings_);
    if (sites_.mode() != command_.mode) { // votes for one joint must not move the other
        stop(Status::ok, -1);
    }
    const int32_t gesture = voteWith(chosen);
    const float ramp = rampTowards(gesture);
    const Status status = gesture == 0 && sites_.coContracting() ? Status::unsure : Status::ok;
    command_ = {gesture,      1, gesture == 0 ? 0 : speedOf(gesture, ramp), status, -1, ChannelState::asTrained,
                sites_.mode()};
    return command_;
}

ChannelState Controller::stateOf(int32_t place) const {
    for (int32_t channel = 0; tracksChannels() && channel < program_->channels; ++channel) {
        if (program_->channelMap[channel] == place) {
            return tracker_.stateOf(channel);
        }
    }
    return ChannelState::asTrained;
}

float Controller::effortOf(int32_t gesture) const {
    const float* weights = limits_->effortWeights + gesture * program_->channels;
    const float* ignored = ignoredChannels();
    float effort = 0;
    float squares = 0;
    float keptSquares = 0;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        effort += weights[channel] * decision_.levels[channel];
        squares += weights[channel] * weights[channel];
        keptSquares += ignored != nullptr && ignored[channel] == 0 ? weights[channel] * weights[channel] : 0;
    }
    // The level of an ignored channel is 0, and the others make up for its share.
    return ignored == nullptr ? effort : effort / clamped(keptSquares / squares, 1e-4F, 1);
}

float Controller::distanceOnAxes(int32_t gesture) {
    const int32_t count = limits_->axisCount;
    if (count == 0) {
        return 0;
    }
    const int32_t inputs = engine_->featureCount();
    const Constants constants = {&count, 1, limits_->axes, axesFloats(count, inputs)};
    affineOperator.apply(constants, {{0, 0, 0, inputs}, decision_.features}, projected_, nullptr);
    float sum = 0;
    for (int32_t axis = 0; axis < count; ++axis) {
        const float difference = projected_[axis] - limits_->centres[gesture * count + axis];
        sum += difference * difference;
    }
    return sqrtf(sum);
}

// Whether the latest window could be this gesture. Each test is written so that a value that is not a number fails it.
Status Controller::fitTo(int32_t gesture, float& strangeness) {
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
    if (tolerance == 0) {
        return Status::ok;
    }
    const float limit = tolerance * limits[farthest];
    const float distance = hasProfiles() ? profileDistance(limits_->profiles, program_->gestures, limits_->restGesture,
                                                           gesture, decision_.features, ignoredChannels())
                                         : distanceOnAxes(gesture);
    strangeness = hasProfiles() ? clamped(distance / (familiarShare * limit) - 1, -1, 1 / familiarShare) : 0;
    return distance <= limit ? Status::ok : Status::unfamiliar;
}

// A movement starts when the vote and the evidence agree on it. It ends when most of the voting windows object, or when
// the evidence has sunk well below what started it.
int32_t Controller::weigh(int32_t voted, Status status, float strangeness) {
    const int32_t rest = limits_->restGesture;
    evidence_.add(decision_, tracksChannels() ? tracker_.trust() : 1, settings_);
    int32_t held = command_.gesture;
    if (held != rest) {
        float ownStrangeness = strangeness;
        const Status own = held == decision_.gesture ? status : fitTo(held, ownStrangeness);
        const bool objects = decision_.gesture == rest || status == Status::weak || own == Status::unfamiliar;
        objections_ = objections_ << 1U | (objects ? 1U : 0U);
        heldStrangeness_ += (ownStrangeness - heldStrangeness_) / 2;
        int32_t count = 0;
        for (int32_t age = 0; age < settings_.vote; ++age) {
            count += static_cast<int32_t>(objections_ >> age & 1U);
        }
        held = 2 * count < settings_.vote && evidence_.stillSuffices(held, heldStrangeness_, settings_) ? held : rest;
    }
    if (voted != rest && voted != held && voted == decision_.gesture && status == Status::ok &&
        evidence_.suffices(voted, strangeness, settings_)) {
        objections_ = 0;
        heldStrangeness_ = strangeness;
        return voted;
    }
    return held;
}

Status Controller::reasonToRest(Status status, float strangeness) const {
    if (status != Status::ok || decision_.gesture == limits_->restGesture) {
        return status;
    }
    return strangeness > notablyStrange ? Status::unfamiliar : Status::unsure;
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

float Controller::effortShare(int32_t gesture) const {
    if (sites_.isInUse()) {
        return sites_.effortShare(gesture, settings_);
    }
    const float* limits = limits_->gestureLimits + gesture * gestureLimitCount;
    return (effortOf(gesture) - limits[slowEffort]) / (limits[fastEffort] - limits[slowEffort]);
}

float Controller::speedOf(int32_t gesture, float ramp) const {
    const float limit = static_cast<float>(settings_.speedLimitsPercent[movementOf(gesture, sites_.mode())]) / 100;
    const float top = limit > 0 && limit < settings_.topSpeed ? limit : settings_.topSpeed;
    const float share = settings_.proportional ? effortShare(gesture) : 1;
    return top * ramp * (share >= 1 ? 1 : slowestSpeed + (1 - slowestSpeed) * (share > 0 ? share : 0));
}

} // namespace flexor::runtime
