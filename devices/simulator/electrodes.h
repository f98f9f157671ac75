// Turns muscles' activity into what an amplifier would give, faults included. One thread at a time.
#pragma once

#include "core/signal/filters.h"
#include "devices/simulator/forearm.h"
#include "devices/simulator/noise.h"

namespace flexor::simulator {

/// Where the virtual converter clips.
inline constexpr float fullScaleV = 0.005F;

enum class Fault { none, flat, clipping, hum, noisy, movement, duplicate, zeros, silence };

struct Wiring {
    std::size_t channels = 8;
    double rateHz = 1000;
    std::uint64_t seed = 1;
    std::uint64_t subject = 1;
    double mainsHz = 50;
    bool envelope = false;
    std::size_t faultyChannel = 0;
};

class Electrodes {
public:
    explicit Electrodes(const Wiring& wiring);

    /// Fills `values` with the next samples, in volts, channels interleaved.
    void measure(const Muscles& activity, Fault fault, std::span<float> values);

private:
    void mixMuscles(const Muscles& activity, std::span<float> values);
    void spoil(Fault fault, double timeS, std::span<float> sample);

    Wiring wiring_;
    std::vector<Muscles> pickup_;
    Noise noise_;
    Noise faultNoise_;
    Filter band_;
    Muscles dulling_{};
    Muscles fibres_{};
    std::vector<float> humV_;
    std::vector<float> envelopes_;
    float bandGain_ = 1;
    std::int64_t sample_ = 0;
};

} // namespace flexor::simulator
