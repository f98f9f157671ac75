// An operator is one step of a decision: a feature, a projection or a classifier's scoring. It has no state of its own;
// a Step pairs it with the constants that training found. Any thread, and any interrupt level.
#pragma once

#include <stddef.h>
#include <stdint.h>

namespace flexor::runtime {

/// No count in an operator's Needs may pass this, so that sums of counts cannot overflow.
constexpr int32_t largestCount = 1 << 24;

struct Constants {
    const int32_t* ints;
    int32_t intCount;
    const float* floats;
    int32_t floatCount;
};

struct Shape {
    int32_t channels;
    int32_t stride; ///< `channels` rounded up to whole vectors; the spare ones hold zeros
    int32_t windowSamples;
    int32_t inputs; ///< values that a transform receives
};

/// Counts of floats, in 64 bits so that prepare() can multiply what a file claims without overflow.
struct Needs {
    int64_t outputs;
    int64_t scratch;
    int64_t state; ///< streaming features: kept from chunk to chunk, zero at the start
    int64_t sums;  ///< streaming features: added up over each window
};

struct Input {
    Shape shape;
    const float*
        values; ///< a feature's window, channel after channel; a streaming feature's sums; a transform's inputs

    const float* channel(int32_t index) const { return values + static_cast<ptrdiff_t>(index) * shape.windowSamples; }
};

constexpr int32_t longestChunkSamples = 64;

/// Filtered samples, `shape.stride` values each.
struct Chunk {
    Shape shape;
    const float* values;
    int32_t samples;
};

enum class Role : uint8_t {
    feature,          ///< reads the whole filtered window
    streamingFeature, ///< sees each sample once, so overlapping windows share the work
    transform,        ///< reads the previous step's outputs; the last one gives each gesture's probability
};

struct Operator {
    Role role;

    /// Fills the zeroed `needs`. The constants may come from a damaged file: returns false unless every count and
    /// index in them keeps the other functions within bounds and finite time.
    bool (*prepare)(const Constants& constants, const Shape& shape, Needs& needs);

    void (*apply)(const Constants& constants, const Input& input, float* outputs, float* scratch);

    /// Streaming features only: overwrites `sums` with this chunk's share.
    void (*accumulate)(const Constants& constants, const Chunk& chunk, float* state, float* sums, float* scratch);
};

struct Step {
    const Operator* op;
    Constants constants;
};

} // namespace flexor::runtime
