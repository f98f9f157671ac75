#include "tests/support/planted.h"

#include <random>

namespace flexor::test {

std::vector<float> plantedStrengths(int gesture, int channels) {
    std::vector<float> strengths(static_cast<std::size_t>(channels), gesture == 0 ? 0.1F : 0.5F);
    if (gesture > 0) {
        strengths[static_cast<std::size_t>((gesture - 1) % channels)] = 3;
        strengths[static_cast<std::size_t>((gesture + (gesture - 1) / channels) % channels)] = 1.5F;
    }
    return strengths;
}

Recording plantedRecording(const Planted& planted) {
    constexpr SampleIndex length = 2000;
    RecordingInfo info{.rateHz = 1000, .device = "import", .startTime = "2026-03-01T09:30:15Z"};
    for (int channel = 1; channel <= planted.channels; ++channel) {
        info.channels.push_back({"ch" + std::to_string(channel)});
    }
    std::mt19937 random(planted.seed);
    const auto noise = [&random] { return static_cast<float>(random() % 2001) / 1000 - 1; };
    std::vector<float> values;
    for (int repetition = 1; repetition <= planted.repetitions; ++repetition) {
        for (std::size_t gesture = 0; gesture < planted.gestures.size(); ++gesture) {
            const SampleIndex start = std::ssize(info.spans) * length;
            info.spans.push_back({start, start + length, planted.gestures[gesture], repetition});
            auto strengths = plantedStrengths(static_cast<int>(gesture), planted.channels);
            if (planted.change) {
                planted.change(info.spans.back(), strengths);
            }
            for (SampleIndex sample = 0; sample < length; ++sample) {
                for (const float strength : strengths) {
                    values.push_back(strength * (noise() + noise()));
                }
            }
        }
    }
    return recordingInMemory("planted", info, values);
}

} // namespace flexor::test
