#include "self_check.h"

#include "filter.h"

#include <math.h>
#include <string.h>

namespace flexor::runtime {
namespace {

/// Maths libraries differ in the last bit.
constexpr float scoreTolerance = 0.01F;

/// Word by word, so that the order of bytes does not matter.
struct Checksum {
    uint32_t remainder = 0xFFFFFFFF;

    void add(const void* words, int32_t count) {
        for (int32_t index = 0; words != nullptr && index < count; ++index) {
            uint32_t word = 0;
            memcpy(&word, static_cast<const char*>(words) + static_cast<size_t>(index) * sizeof word, sizeof word);
            remainder ^= word;
            for (int32_t bit = 0; bit < 32; ++bit) {
                remainder = (remainder >> 1) ^ ((remainder & 1) * 0xEDB88320);
            }
        }
    }
};

} // namespace

uint32_t checksumOf(const Program& program, const Limits& limits, const Settings& settings, const Constants& joints,
                    int32_t featureCount) {
    const int32_t counts[] = {program.inputChannels, program.windowSamples,         program.stepSamples,
                              limits.restGesture,    limits.stretchSamples,         settings.vote,
                              settings.ramp,         settings.proportional ? 1 : 0, settings.switchSteps};
    const float shares[] = {settings.confidence, settings.tolerance, settings.topSpeed, limits.evidenceUnit};
    Checksum sum;
    sum.add(counts, sizeof counts / sizeof counts[0]);
    sum.add(shares, sizeof shares / sizeof shares[0]);
    for (const int32_t limit : settings.speedLimitsPercent) {
        sum.add(&limit, 1);
    }
    sum.add(settings.thresholds, siteCount);
    sum.add(joints.ints, joints.intCount);
    sum.add(program.channelMap, program.channels);
    sum.add(program.isEnvelope, program.channels);
    sum.add(program.sections, program.sectionCount * sectionCoefficients);
    sum.add(program.gate, program.channels);
    for (int32_t index = 0; index < program.featureSteps + program.transformSteps; ++index) {
        const Constants& constants = program.steps[index].constants;
        sum.add(constants.ints, constants.intCount);
        sum.add(constants.floats, constants.floatCount);
    }
    sum.add(limits.channelLimits, program.channels * channelLimitCount);
    sum.add(limits.gestureLimits, program.gestures * gestureLimitCount);
    sum.add(limits.effortWeights, program.gestures * program.channels);
    sum.add(limits.axes, axesFloats(limits.axisCount, featureCount));
    sum.add(limits.centres, program.gestures * limits.axisCount);
    const Profiles& profiles = limits.profiles;
    sum.add(profiles.scales, profiles.featureCount);
    sum.add(profiles.means, profiles.featureCount * program.gestures);
    sum.add(profiles.growth, profiles.featureCount);
    sum.add(profiles.sources, profiles.featureCount * sourceColumnCount);
    return ~sum.remainder;
}

const float* testFeatures(Engine& engine, const Program& program, const float* amplitudes, float* sample) {
    engine.restart();
    uint32_t random = 2463534242;
    for (int32_t windows = 0; windows < 2; windows += engine.windowReady() ? 1 : 0) {
        for (int32_t channel = 0; channel < program.inputChannels; ++channel) {
            // Marsaglia's xorshift; its top 24 bits are exact as a float.
            random ^= random << 13;
            random ^= random >> 17;
            random ^= random << 5;
            sample[channel] = amplitudes[channel] * (static_cast<float>(random >> 8) / 8388608 - 1);
        }
        engine.push(sample, 1);
    }
    return engine.features();
}

bool featuresMatch(Engine& engine, const Program& program, const CheckVectors& vectors, float* sample) {
    const float* features = testFeatures(engine, program, vectors.amplitudes, sample);
    bool match = true;
    for (int32_t index = 0; index < engine.featureCount(); ++index) {
        match = match && fabsf(features[index] - vectors.features[index]) <= vectors.tolerances[index];
    }
    return match;
}

bool scoresMatch(Engine& engine, const Program& program, const CheckVectors& vectors) {
    const float* next = vectors.examples;
    bool match = true;
    for (int32_t example = 0; example < vectors.exampleCount; ++example) {
        const Decision decision = engine.score(next, next + program.channels);
        next += program.channels + engine.featureCount();
        for (int32_t gesture = 0; gesture < program.gestures; ++gesture) {
            match = match && fabsf(decision.scores[gesture] - next[gesture]) <= scoreTolerance;
        }
        next += program.gestures;
    }
    return match;
}

} // namespace flexor::runtime
