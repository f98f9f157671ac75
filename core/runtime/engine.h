// Samples in, each window's own decision out. Training, live control and the export all run this code.
// One thread at a time for each Engine; it owns nothing and allocates nothing.
#pragma once

#include "operator.h"

namespace flexor::runtime {

constexpr int32_t mostSteps = 24;

/// A model's constants. They must outlive the Engine.
struct Program {
    int32_t inputChannels;
    int32_t channels;          ///< those in use
    const int32_t* channelMap; ///< for each channel in use, its place in an input sample
    const int32_t* isEnvelope; ///< for each channel in use, 1 if it skips the filter
    int32_t sectionCount;
    const float* sections;
    int32_t windowSamples;
    int32_t stepSamples;
    int32_t featureSteps;
    int32_t transformSteps;
    const Step* steps; ///< the features, then the transforms
    int32_t gestures;
    /// Null, or a weight for each channel in use. Gesture 0 is then chosen whenever the weighted levels sum to less
    /// than 1, and the last transform scores only the other gestures.
    const float* gate;
};

/// The pointers hold until the Engine is next called.
struct Decision {
    int32_t gesture;
    float confidence;
    const float* scores;   ///< each gesture's probability
    const float* levels;   ///< each used channel's mean absolute value after filtering
    const float* features; ///< as the feature steps gave them
    /// False if the window held a value that was not finite or the scores were not. Gesture and confidence are then 0.
    bool sound;
};

class Engine {
public:
    /// The floats of memory that start() needs, or 0 if the program's counts and indices do not fit together.
    /// `stride` is strideFor(channels) in the build that will run it: the channel count itself in an export.
    static int32_t floatsNeeded(const Program& program, int32_t stride);

    /// False if the program is invalid or the memory too small.
    bool start(const Program& program, float* memory, int32_t floatCount);

    /// Forgets all samples, as after a gap.
    void restart();

    /// Takes samples (channels interleaved) up to the end of the next window, and returns how many it took.
    /// Windows end after windowSamples + k * stepSamples samples, however the samples are split into calls.
    int32_t push(const float* values, int32_t samples);

    /// True if the last push() completed a window. The four calls below need that.
    bool windowReady() const { return ready_; }

    bool windowIsFinite() const;
    const float* levels();
    const float* features();
    Decision decide();

    /// The scoring half of decide(), for levels and features that were kept from an earlier window.
    Decision score(const float* levels, const float* features);

    int32_t featureCount() const { return layout_.featureCount; }

private:
    /// Counts, then offsets into the memory.
    struct Layout {
        int32_t stride, slotCount, sumCount, featureCount, widest, total;
        int32_t offsets, latest, filterState, operatorState, slotSums, window;
        int32_t chunk, chunkSums, levels, features, vectors, scores, scratch;
        bool keepsWindow;
        int32_t outputs[mostSteps], states[mostSteps], sums[mostSteps];
    };

    static bool prepare(const Program& program, int32_t stride, Layout& layout);
    void takeSamples(const float* values, int32_t samples);
    void finishChunk();
    void filterChunk();
    void sumChunk();
    void keepChunk();
    const float* finishedSums() const;
    Shape shape(int32_t inputs) const;

    const Program* program_;
    float* memory_;
    Layout layout_;
    int32_t chunkSamples_;
    int32_t chunkFaults_;
    int32_t untilStart_;
    int32_t untilEnd_;
    int32_t startingSlot_;
    int32_t endingSlot_;
    bool started_;
    bool ready_;
};

} // namespace flexor::runtime
