#include "engine.h"

#include "filter.h"
#include "lanes.h"

#include <string.h>

// Windows overlap, so several are open at once, each with a slot of running sums. Samples gather in a chunk, which is
// cut wherever a window starts or ends; each chunk is filtered and summed once, and its sums go to every slot.
// A slot holds each channel's absolute sum, the count of faulty values, then each streaming feature's sums.

namespace flexor::runtime {
namespace {

/// Beyond this a sum of squares could overflow, so it counts as not finite.
constexpr float largestValue = 1e15F;
constexpr int32_t mostChannels = 4096;
constexpr int32_t mostSections = 64;

int32_t smaller(int32_t a, int32_t b) {
    return a < b ? a : b;
}

int64_t larger(int64_t a, int64_t b) {
    return a > b ? a : b;
}

bool within(int64_t value, int64_t low, int64_t high) {
    return value >= low && value <= high;
}

size_t bytes(int32_t floats) {
    return static_cast<size_t>(floats) * sizeof(float);
}

bool countsAreValid(const Program& program, int32_t stride) {
    bool valid = within(program.inputChannels, 1, mostChannels) && within(program.channels, 1, program.inputChannels) &&
                 within(stride, program.channels, mostChannels) && within(program.sectionCount, 0, mostSections) &&
                 within(program.windowSamples, 1, largestCount) && within(program.stepSamples, 1, largestCount) &&
                 within(program.featureSteps, 1, mostSteps) &&
                 within(program.transformSteps, 0, mostSteps - program.featureSteps) &&
                 within(program.gestures, 0, largestCount);
    for (int32_t channel = 0; valid && channel < program.channels; ++channel) {
        valid = within(program.channelMap[channel], 0, program.inputChannels - 1);
    }
    return valid;
}

FLEXOR_HOT void sumAbsolute(const float* values, int32_t samples, int32_t stride, float* sums) {
    for (int32_t first = 0; first < stride; first += laneCount) {
        Lanes sum = {};
        for (int32_t sample = 0; sample < samples; ++sample) {
            sum += absolute(load(values + sample * stride + first));
        }
        store(sums + first, sum);
    }
}

FLEXOR_HOT void addTo(float* __restrict sums, const float* __restrict share, int32_t count) {
    for (int32_t index = 0; index < count; ++index) {
        sums[index] += share[index];
    }
}

} // namespace

bool Engine::prepare(const Program& program, int32_t stride, Layout& layout) {
    if (!countsAreValid(program, stride)) {
        return false;
    }
    int64_t features = 0;
    int64_t states = 0;
    int64_t sums = stride + 1;
    int64_t widest = 0;
    int64_t scratch = 0;
    int64_t flowing = 0;
    layout.keepsWindow = false;
    for (int32_t index = 0; index < program.featureSteps + program.transformSteps; ++index) {
        const Step& step = program.steps[index];
        const bool transforms = index >= program.featureSteps;
        const Shape shape = {program.channels, stride, program.windowSamples,
                             transforms ? static_cast<int32_t>(flowing) : 0};
        Needs needs = {};
        if (transforms != (step.op->role == Role::transform) || !step.op->prepare(step.constants, shape, needs) ||
            !within(needs.outputs, 1, largestCount) || !within(needs.scratch, 0, largestCount) ||
            !within(needs.state, 0, largestCount) || !within(needs.sums, 0, largestCount)) {
            return false;
        }
        layout.outputs[index] = static_cast<int32_t>(needs.outputs);
        layout.states[index] = static_cast<int32_t>(states);
        layout.sums[index] = static_cast<int32_t>(sums);
        layout.keepsWindow = layout.keepsWindow || step.op->role == Role::feature;
        states += needs.state;
        sums += needs.sums;
        scratch = larger(scratch, needs.scratch);
        features += transforms ? 0 : needs.outputs;
        widest = transforms ? larger(widest, needs.outputs) : 0;
        flowing = transforms ? needs.outputs : features;
    }
    if (program.transformSteps > 0 && flowing + (program.gate != nullptr ? 1 : 0) != program.gestures) {
        return false;
    }

    int64_t total = 0;
    const auto reserve = [&total](int64_t floats) {
        total += floats;
        return static_cast<int32_t>(total - floats);
    };
    layout.slotCount = (program.windowSamples + program.stepSamples - 1) / program.stepSamples;
    layout.offsets = reserve(program.channels);
    layout.latest = reserve(program.channels);
    layout.filterState = reserve(int64_t{2} * stride * program.sectionCount);
    layout.operatorState = reserve(states);
    layout.slotSums = reserve(sums * layout.slotCount);
    layout.window = reserve(layout.keepsWindow ? int64_t{program.channels} * program.windowSamples : 0);
    layout.chunk = reserve(int64_t{longestChunkSamples} * stride);
    layout.chunkSums = reserve(sums);
    layout.levels = reserve(program.channels);
    layout.features = reserve(features);
    layout.vectors = reserve(2 * widest);
    layout.scores = reserve(program.gestures);
    layout.scratch = reserve(larger(scratch, int64_t{longestChunkSamples} * stride));
    layout.stride = stride;
    layout.sumCount = static_cast<int32_t>(sums);
    layout.featureCount = static_cast<int32_t>(features);
    layout.widest = static_cast<int32_t>(widest);
    layout.total = static_cast<int32_t>(total);
    return total <= int64_t{4} * largestCount;
}

int32_t Engine::floatsNeeded(const Program& program, int32_t stride) {
    Layout layout;
    return prepare(program, stride, layout) ? layout.total : 0;
}

bool Engine::start(const Program& program, float* memory, int32_t floatCount) {
    if (!within(program.channels, 1, mostChannels) || !prepare(program, strideFor(program.channels), layout_) ||
        floatCount < layout_.total) {
        return false;
    }
    program_ = &program;
    memory_ = memory;
    restart();
    return true;
}

void Engine::restart() {
    memset(memory_, 0, bytes(layout_.total));
    chunkSamples_ = 0;
    chunkFaults_ = 0;
    untilStart_ = 0;
    untilEnd_ = program_->windowSamples;
    startingSlot_ = 0;
    endingSlot_ = 0;
    started_ = false;
    ready_ = false;
}

int32_t Engine::push(const float* values, int32_t samples) {
    if (ready_) {
        ready_ = false;
        endingSlot_ = (endingSlot_ + 1) % layout_.slotCount;
        untilEnd_ = program_->stepSamples;
    }
    int32_t taken = 0;
    while (taken < samples && !ready_) {
        if (untilStart_ == 0) {
            memset(memory_ + layout_.slotSums + startingSlot_ * layout_.sumCount, 0, bytes(layout_.sumCount));
            startingSlot_ = (startingSlot_ + 1) % layout_.slotCount;
            untilStart_ = program_->stepSamples;
        }
        const int32_t room = smaller(longestChunkSamples - chunkSamples_, smaller(untilStart_, untilEnd_));
        const int32_t count = smaller(room, samples - taken);
        takeSamples(values + static_cast<ptrdiff_t>(taken) * program_->inputChannels, count);
        taken += count;
        untilStart_ -= count;
        untilEnd_ -= count;
        if (count == room) {
            finishChunk();
        }
        ready_ = untilEnd_ == 0;
    }
    return taken;
}

// The filter starts from the first sample's value, so an offset causes no transient. A value that is not finite would
// stay in the filter for ever; the one before it stands in, and its windows are marked.
void Engine::takeSamples(const float* values, int32_t samples) {
    const int32_t inputChannels = program_->inputChannels;
    const int32_t stride = layout_.stride;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        const float* from = values + program_->channelMap[channel];
        float* to = memory_ + layout_.chunk + chunkSamples_ * stride + channel;
        if (!started_ && program_->isEnvelope[channel] == 0 && fabsf(*from) <= largestValue) {
            memory_[layout_.offsets + channel] = *from;
        }
        const float offset = memory_[layout_.offsets + channel];
        float latest = memory_[layout_.latest + channel];
        for (int32_t sample = 0; sample < samples; ++sample, from += inputChannels, to += stride) {
            if (fabsf(*from) <= largestValue) {
                latest = *from - offset;
            } else {
                ++chunkFaults_;
            }
            *to = latest;
        }
        memory_[layout_.latest + channel] = latest;
    }
    started_ = true;
    chunkSamples_ += samples;
}

void Engine::finishChunk() {
    filterChunk();
    sumChunk();
    if (layout_.keepsWindow) {
        keepChunk();
    }
    chunkSamples_ = 0;
    chunkFaults_ = 0;
}

void Engine::filterChunk() {
    const int32_t count = chunkSamples_ * layout_.stride;
    float* chunk = memory_ + layout_.chunk;
    float* unfiltered = memory_ + layout_.scratch;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        for (int32_t at = channel; program_->isEnvelope[channel] != 0 && at < count; at += layout_.stride) {
            unfiltered[at] = chunk[at];
        }
    }
    filter(program_->sections, program_->sectionCount, memory_ + layout_.filterState, chunk, chunk, chunkSamples_,
           layout_.stride);
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        for (int32_t at = channel; program_->isEnvelope[channel] != 0 && at < count; at += layout_.stride) {
            chunk[at] = unfiltered[at];
        }
    }
}

void Engine::sumChunk() {
    const Chunk chunk = {shape(0), memory_ + layout_.chunk, chunkSamples_};
    float* sums = memory_ + layout_.chunkSums;
    sumAbsolute(chunk.values, chunk.samples, layout_.stride, sums);
    sums[layout_.stride] = static_cast<float>(chunkFaults_);
    for (int32_t index = 0; index < program_->featureSteps; ++index) {
        const Step& step = program_->steps[index];
        if (step.op->role == Role::streamingFeature) {
            step.op->accumulate(step.constants, chunk, memory_ + layout_.operatorState + layout_.states[index],
                                sums + layout_.sums[index], memory_ + layout_.scratch);
        }
    }
    for (int32_t slot = 0; slot < layout_.slotCount; ++slot) {
        addTo(memory_ + layout_.slotSums + slot * layout_.sumCount, sums, layout_.sumCount);
    }
}

void Engine::keepChunk() {
    const int32_t length = program_->windowSamples;
    const int32_t added = smaller(chunkSamples_, length);
    const float* newest = memory_ + layout_.chunk + (chunkSamples_ - added) * layout_.stride;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        float* window = memory_ + layout_.window + channel * length;
        memmove(window, window + added, bytes(length - added));
        for (int32_t sample = 0; sample < added; ++sample) {
            window[length - added + sample] = newest[sample * layout_.stride + channel];
        }
    }
}

const float* Engine::finishedSums() const {
    return memory_ + layout_.slotSums + endingSlot_ * layout_.sumCount;
}

Shape Engine::shape(int32_t inputs) const {
    return {program_->channels, layout_.stride, program_->windowSamples, inputs};
}

bool Engine::windowIsFinite() const {
    return finishedSums()[layout_.stride] == 0;
}

const float* Engine::levels() {
    float* levels = memory_ + layout_.levels;
    for (int32_t channel = 0; channel < program_->channels; ++channel) {
        levels[channel] = finishedSums()[channel] / static_cast<float>(program_->windowSamples);
    }
    return levels;
}

const float* Engine::features() {
    float* next = memory_ + layout_.features;
    for (int32_t index = 0; index < program_->featureSteps; ++index) {
        const Step& step = program_->steps[index];
        const bool streams = step.op->role == Role::streamingFeature;
        const Input input = {shape(0), streams ? finishedSums() + layout_.sums[index] : memory_ + layout_.window};
        step.op->apply(step.constants, input, next, memory_ + layout_.scratch);
        next += layout_.outputs[index];
    }
    return memory_ + layout_.features;
}

Decision Engine::decide() {
    const float* windowLevels = levels();
    Decision decision = score(windowLevels, features());
    if (!windowIsFinite()) {
        memset(memory_ + layout_.scores, 0, bytes(program_->gestures));
        decision = {0, 0, decision.scores, decision.levels, decision.features, false};
    }
    return decision;
}

Decision Engine::score(const float* levels, const float* features) {
    float* scores = memory_ + layout_.scores;
    memset(scores, 0, bytes(program_->gestures));
    Decision decision = {0, 0, scores, levels, features, false};
    if (program_->transformSteps == 0) {
        return decision;
    }
    const bool gated = program_->gate != nullptr;
    float activity = 0;
    for (int32_t channel = 0; gated && channel < program_->channels; ++channel) {
        activity += program_->gate[channel] * levels[channel];
    }
    if (gated && activity < 1) {
        scores[0] = 1;
        return {0, 1, scores, levels, features, true};
    }

    Input input = {shape(layout_.featureCount), features};
    for (int32_t turn = 0; turn < program_->transformSteps; ++turn) {
        const int32_t index = program_->featureSteps + turn;
        float* outputs = memory_ + layout_.vectors + turn % 2 * layout_.widest;
        const Step& step = program_->steps[index];
        step.op->apply(step.constants, input, outputs, memory_ + layout_.scratch);
        input = {shape(layout_.outputs[index]), outputs};
    }
    for (int32_t index = 0; index < input.shape.inputs; ++index) {
        if (!(fabsf(input.values[index]) <= largestValue)) {
            return decision;
        }
    }
    memcpy(scores + (gated ? 1 : 0), input.values, bytes(input.shape.inputs));
    for (int32_t gesture = 1; gesture < program_->gestures; ++gesture) {
        decision.gesture = scores[gesture] > scores[decision.gesture] ? gesture : decision.gesture;
    }
    decision.confidence = scores[decision.gesture];
    decision.sound = true;
    return decision;
}

} // namespace flexor::runtime
