#include "devices/simulator/electrodes.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace flexor::simulator {
namespace {

constexpr float strongestContractionV = 400e-6F; ///< RMS, right over the muscle
constexpr float amplifierNoiseV = 3e-6F;
constexpr float usualHumV = 1e-6F;

/// Fibres near one electrode that no other sees; without them, neighbours would be copies of each other.
constexpr float localShare = 0.55F;

/// As measured on recordings of Ottobock's 13E200: the output dies away with a time constant of 0.2 s, and it rests at
/// a few thousandths of a contraction's level, because the rectifier passes nothing as small as the amplifier's noise.
constexpr double envelopeS = 0.2;
constexpr float rectifierThresholdV = 10e-6F;
constexpr float envelopeFloorV = 0.3e-6F;
constexpr float envelopeNoiseV = 0.02e-6F;

constexpr double tau = 2 * std::numbers::pi;

/// Surface EMG has most of its power from 40 to 200 Hz.
Sections spectrumOf(double rateHz) {
    const double highHz = std::min(220.0, 0.4 * rateHz);
    return butterworth(2, std::min(35.0, highHz / 4), highHz, rateHz);
}

/// What makes white noise of variance 1 keep that variance through the filter.
float gainAfter(const Sections& sections, double rateHz) {
    std::vector<float> response(static_cast<std::size_t>(rateHz));
    response[0] = 1;
    Filter(sections, 1, Filter::Start::fromZero).process(response);
    return 1 / std::sqrt(std::inner_product(response.begin(), response.end(), response.begin(), 0.0F));
}

} // namespace

Electrodes::Electrodes(const Wiring& wiring)
    : wiring_(wiring), pickup_(electrodePickup(wiring.channels, wiring.subject)), noise_(wiring.seed, "fibres"),
      faultNoise_(wiring.seed, "faults"), band_(spectrumOf(wiring.rateHz), wiring.channels, Filter::Start::fromZero),
      envelopes_(wiring.channels), bandGain_(gainAfter(spectrumOf(wiring.rateHz), wiring.rateHz)) {
    for (std::size_t muscle = 0; muscle < muscleCount; ++muscle) {
        const double cornerHz = 45 / muscleDepth(muscle);
        dulling_[muscle] = static_cast<float>(1 - std::exp(-tau * cornerHz / wiring.rateHz));
    }
    Noise skin(wiring.subject, "skin");
    for (std::size_t channel = 0; channel < wiring.channels; ++channel) {
        humV_.push_back(usualHumV * (0.4F + 0.6F * skin.uniform()));
    }
}

void Electrodes::mixMuscles(const Muscles& activity, std::span<float> values) {
    const std::size_t channels = wiring_.channels;
    std::vector<float> local(channels);
    for (std::size_t channel = 0; channel < channels; ++channel) {
        float power = 0;
        for (std::size_t muscle = 0; muscle < muscleCount; ++muscle) {
            const float amplitude = pickup_[channel][muscle] * activity[muscle];
            power += amplitude * amplitude;
        }
        local[channel] = localShare * std::sqrt(power);
    }
    for (std::size_t first = 0; first < values.size(); first += channels) {
        for (std::size_t muscle = 0; muscle < muscleCount; ++muscle) {
            fibres_[muscle] += dulling_[muscle] * (activity[muscle] * noise_.normal() - fibres_[muscle]);
        }
        for (std::size_t channel = 0; channel < channels; ++channel) {
            const float mixed = std::inner_product(fibres_.begin(), fibres_.end(), pickup_[channel].begin(),
                                                   local[channel] * noise_.normal());
            values[first + channel] = strongestContractionV * bandGain_ * mixed;
        }
    }
    band_.process(values);
}

void Electrodes::measure(const Muscles& activity, Fault fault, std::span<float> values) {
    mixMuscles(activity, values);
    const auto smoothing = static_cast<float>(1 - std::exp(-1 / (envelopeS * wiring_.rateHz)));
    for (std::size_t first = 0; first < values.size(); first += wiring_.channels) {
        const auto sample = values.subspan(first, wiring_.channels);
        const double timeS = static_cast<double>(sample_++) / wiring_.rateHz;
        const auto hum = static_cast<float>(std::sin(tau * wiring_.mainsHz * timeS));
        for (std::size_t channel = 0; channel < sample.size(); ++channel) {
            sample[channel] += amplifierNoiseV * noise_.normal() + humV_[channel] * hum;
            if (wiring_.envelope) {
                const float rectified = std::max(0.0F, std::abs(sample[channel]) - rectifierThresholdV);
                envelopes_[channel] += smoothing * (rectified - envelopes_[channel]);
                sample[channel] = envelopeFloorV + envelopes_[channel] + envelopeNoiseV * noise_.normal();
            }
        }
        spoil(fault, timeS, sample);
        for (float& value : sample) {
            value = std::clamp(value, -fullScaleV, fullScaleV);
        }
    }
}

void Electrodes::spoil(Fault fault, double timeS, std::span<float> sample) {
    const std::size_t channel = wiring_.faultyChannel;
    float& value = sample[channel];
    switch (fault) {
    case Fault::flat:
        value = 0;
        break;
    case Fault::clipping: // so much gain that it clips even at rest
        value *= wiring_.envelope ? 50'000 : 1000;
        break;
    case Fault::hum: {
        const double phase = tau * wiring_.mainsHz * timeS;
        value += static_cast<float>(400e-6 * std::sin(phase) + 60e-6 * std::sin(3 * phase));
        break;
    }
    case Fault::noisy:
        value += 150e-6F * faultNoise_.normal();
        break;
    case Fault::movement: { // a tug on the cable, which swings and dies away
        const double sinceS = std::fmod(timeS, 1.3);
        value += static_cast<float>(2.5e-3 * std::exp(-sinceS / 0.25) * std::sin(tau * 3.5 * sinceS));
        break;
    }
    case Fault::duplicate:
        value = sample[channel > 0 ? channel - 1 : 1];
        break;
    case Fault::zeros:
        std::ranges::fill(sample, 0.0F);
        break;
    case Fault::none:
    case Fault::silence:
        break;
    }
}

} // namespace flexor::simulator
