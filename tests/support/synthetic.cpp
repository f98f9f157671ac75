#include "tests/support/synthetic.h"

#include <cmath>
#include <random>

namespace flexor::test {

Recording syntheticRecording(const Synthetic& settings) {
    RecordingInfo info{settings.rateHz};
    info.device = "test";
    const std::size_t channels = settings.channels;
    for (std::size_t channel = 0; channel < channels; ++channel) {
        info.channels.push_back({"ch" + std::to_string(channel + 1), "V"});
    }
    std::mt19937 random(settings.seed);
    std::normal_distribution<float> noise;
    const auto length = static_cast<SampleIndex>(settings.spanS * settings.rateHz);
    std::vector<float> values;
    for (int repetition = 1; repetition <= settings.repetitions; ++repetition) {
        for (std::size_t gesture = 0; gesture < settings.gestures.size(); ++gesture) {
            const auto start = static_cast<SampleIndex>(values.size() / channels);
            info.spans.push_back({start, start + length, settings.gestures[gesture], repetition});
            std::vector<float> levels(channels, 1);
            for (std::size_t step = 0; settings.gestures[gesture] != restGesture && step < channels; ++step) {
                const std::size_t lap = gesture / channels;
                const auto reach = static_cast<float>(1 + lap);
                levels[(gesture + settings.rotation + step) % channels] =
                    (3 + 12 * std::exp(-static_cast<float>(step) / reach / reach)) * std::exp(0.05F * noise(random));
            }
            for (SampleIndex sample = 0; sample < length; ++sample) {
                for (const float level : levels) {
                    values.push_back(settings.scale * level * noise(random));
                }
                const auto latest = std::span(values).last(channels);
                for (std::size_t channel = 1; channel < channels; ++channel) {
                    latest[channel - 1] += settings.crosstalk * latest[channel];
                }
            }
        }
    }
    return recordingInMemory("synthetic-" + std::to_string(settings.seed) + ".h5", std::move(info), std::move(values));
}

Recording asEnvelopes(const Recording& recording, std::size_t channels) {
    const auto share = static_cast<float>(1 - std::exp(-10 / recording.info.rateHz));
    std::vector<float> smoothed(channels);
    Recording result = changed(recording, [&](SampleIndex, std::size_t channel, float value) {
        return channel < channels ? smoothed[channel] += share * (std::abs(value) - smoothed[channel]) : value;
    });
    for (std::size_t channel = 0; channel < channels; ++channel) {
        result.info.channels[channel].kind = SignalKind::envelope;
    }
    return result;
}

Protocol shortProtocol() {
    return {.id = "short",
            .name = "Short",
            .gestures = {"HO", "HC"},
            .repetitions = 2,
            .readyS = 0.5,
            .holdS = 1,
            .relaxS = 0.5};
}

} // namespace flexor::test
