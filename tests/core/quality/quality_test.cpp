#include "core/quality/quality.h"
#include "core/quality/signal_views.h"
#include "tests/support/catch.h"

#include <cmath>
#include <numbers>
#include <random>

using namespace flexor;

namespace {

constexpr std::size_t channelCount = 4;
constexpr double tau = 2 * std::numbers::pi;

/// Twelve seconds of hiss of size 1, with a contraction of about 15 times that in every fourth second.
struct Signals {
    double rateHz;
    std::vector<Channel> channels{{"a"}, {"b"}, {"c"}, {"d"}};
    std::vector<float> values = std::vector<float>(static_cast<std::size_t>(12 * rateHz) * channelCount);
    std::mt19937 random{1};

    explicit Signals(double rate = 1000) : rateHz(rate) {
        std::ranges::generate(values, [this] { return noise(); });
        Filter(butterworth(2, 30, std::min(150.0, 0.4 * rateHz), rateHz), channelCount, Filter::Start::fromZero)
            .process(values);
        for (std::size_t channel = 0; channel < channelCount; ++channel) {
            change(channel, [this](double value, double timeS) {
                return (std::fmod(timeS, 4) >= 3 ? 30 * value : 0) + noise();
            });
        }
    }

    float noise() { return std::normal_distribution<float>()(random); }

    void change(std::size_t channel, const std::function<double(double value, double timeS)>& how) {
        for (std::size_t sample = 0; sample < values.size() / channelCount; ++sample) {
            float& value = values[sample * channelCount + channel];
            value = static_cast<float>(how(value, static_cast<double>(sample) / rateHz));
        }
    }

    void copy(std::size_t from, std::size_t to, float gain) {
        for (std::size_t at = 0; at < values.size(); at += channelCount) {
            values[at + to] = gain * values[at + from];
        }
    }

    std::vector<ChannelQuality> assessed() const {
        return assessRecording(
            recordingInMemory("test", {.rateHz = rateHz, .channels = channels, .gaps = {{.sample = 1234}}}, values));
    }
};

void spoil(Signals& signals, Verdict fault) {
    if (fault == Verdict::duplicate) {
        return signals.copy(0, 2, -0.5F);
    }
    signals.change(2, [&](double value, double timeS) {
        switch (fault) {
        case Verdict::flat:
            return 7.0;
        case Verdict::clipping:
            return std::clamp(value, -4.0, 4.0);
        case Verdict::hum:
            return value + 30 * std::sin(tau * 60.2 * timeS);
        case Verdict::movement:
            return value + 150 * std::sin(tau * 3 * timeS);
        case Verdict::noisy:
            return value + 40 * signals.noise();
        default:
            return value;
        }
    });
}

} // namespace

TEST_CASE("Each fault is found on its channel alone, whatever the rate, the unit and the offset") {
    const Verdict fault = GENERATE(Verdict::good, Verdict::flat, Verdict::clipping, Verdict::hum, Verdict::movement,
                                   Verdict::noisy, Verdict::duplicate);
    const auto [rateHz, gain, offset] =
        GENERATE(table<double, float, float>({{1000, 1e-6F, 0}, {2048, 50, 32768}, {200, 1, 0}}));
    CAPTURE(fault, rateHz);
    Signals signals(rateHz);
    spoil(signals, fault);
    for (float& value : signals.values) {
        value = value * gain + offset;
    }
    const auto qualities = signals.assessed();
    CHECK(qualities[2].verdict == fault);
    CHECK(qualities[2].mainsHz == (fault == Verdict::hum ? 60 : 0));
    CHECK(remedyText(qualities[2], signals.channels[2]).empty() == (fault == Verdict::good));
    for (const std::size_t other : {0U, 1U, 3U}) {
        CHECK(qualities[other].verdict == Verdict::good);
    }
}

TEST_CASE("An input with next to nothing on it is flat, and one stuck at its limit is clipping") {
    Signals signals;
    signals.change(0, [&](double, double) { return 0.005 * signals.noise(); });
    signals.channels[1].range = {-500, 500};
    signals.change(1, [](double, double) { return 500; });
    const auto qualities = signals.assessed();
    CHECK(qualities[0].verdict == Verdict::flat);
    CHECK(qualities[1].verdict == Verdict::clipping);
    CHECK(qualities[2].verdict == Verdict::good);
}

TEST_CASE("Envelopes may be slow, alike, and rest at zero, but not stay there or reach the top") {
    Signals signals;
    for (std::size_t channel = 0; channel < channelCount; ++channel) {
        signals.channels[channel].kind = SignalKind::envelope;
        signals.channels[channel].range = {0, 5};
        const double gain = std::array{2.0, 3.0, 0.0, 20.0}[channel];
        signals.change(channel, [&](double, double timeS) {
            return std::clamp(-gain * std::sin(tau * timeS / 6) * (1 + 0.01 * signals.noise()), 0.0, 5.0);
        });
    }
    const auto qualities = signals.assessed();
    CHECK(qualities[0].verdict == Verdict::good);
    CHECK(qualities[1].verdict == Verdict::good);
    CHECK(qualities[2].verdict == Verdict::flat);
    CHECK(qualities[3].verdict == Verdict::clipping);
}

TEST_CASE("A live verdict clears within four seconds of the mend, whatever the size of the blocks") {
    Signals signals;
    signals.change(
        1, [](double value, double timeS) { return value + (timeS < 4 ? 40 * std::sin(tau * 50 * timeS) : 0); });
    const auto blockSamples = GENERATE(std::size_t{1}, std::size_t{40}, std::size_t{2000});
    QualityMonitor monitor(signals.channels, signals.rateHz);
    CHECK(monitor.verdicts()[1].verdict == Verdict::checking);
    std::span<const float> rest = signals.values;
    const auto verdictAfter = [&](std::size_t samples) {
        for (; samples > 0; samples -= blockSamples, rest = rest.subspan(blockSamples * channelCount)) {
            monitor.push(rest.first(blockSamples * channelCount));
        }
        return verdictText(monitor.verdicts()[1], signals.channels);
    };
    CHECK(verdictAfter(2000) == "Mains hum (50 Hz)");
    CHECK(verdictAfter(6000) == "Good");
}

TEST_CASE("Values that are not finite, and too few samples, give no verdict out of thin air") {
    Signals signals;
    signals.change(0, [](double, double) { return NAN; });
    signals.change(1, [](double value, double timeS) { return timeS == 5 ? INFINITY : value; });
    CHECK(signals.assessed()[0].verdict == Verdict::flat);
    CHECK(signals.assessed()[1].verdict == Verdict::good);
    signals.values.resize(100 * channelCount);
    CHECK(signals.assessed()[2].verdict == Verdict::checking);
}

TEST_CASE("The jump across a gap is not taken for signal") {
    QualityMonitor monitor({{"a"}}, 1000);
    monitor.push(std::vector<float>(250, 0));
    monitor.markGap();
    REQUIRE(monitor.push(std::vector<float>(500, 1024)));
    CHECK(std::ranges::max(monitor.spectrum().density.values) == 0);
}

TEST_CASE("The spectrum of a sine peaks at its frequency and sums to half its amplitude squared") {
    Signals signals;
    signals.change(0, [](double, double timeS) { return 5 + 3 * std::sin(tau * 125 * timeS); });
    QualityMonitor monitor(signals.channels, signals.rateHz);
    monitor.push(signals.values);
    const auto density = monitor.spectrum().density.column(0);
    const double stepHz = monitor.spectrum().stepHz;
    CHECK(static_cast<double>(std::ranges::max_element(density) - density.begin()) * stepHz == Approx(125));
    CHECK(std::accumulate(density.begin(), density.end(), 0.0) * stepHz == Approx(4.5).epsilon(0.01));
}

TEST_CASE("The envelope of a sine under hum and an offset is the sine's mean absolute value") {
    Signals signals(4000);
    signals.change(
        0, [](double, double timeS) { return 9 + std::sin(tau * 137 * timeS) + 5 * std::sin(tau * 50 * timeS); });
    signals.channels[1].kind = SignalKind::envelope;
    const auto views = SignalViews(signals.channels, signals.rateHz).push(signals.values);
    const std::size_t last = signals.values.size() - channelCount;
    CHECK(views.envelope[last] == Approx(2 / std::numbers::pi).epsilon(0.02));
    CHECK(views.envelope[last + 1] == signals.values[last + 1]);
}

TEST_CASE("A channel that stays noisy never reads Good, though contractions hide the noise") {
    Signals signals;
    signals.change(2, [&](double value, double timeS) {
        return (timeS > 4 ? 150 * std::sin(500 * timeS + signals.noise()) : value) + 40 * signals.noise();
    });
    QualityMonitor monitor(signals.channels, signals.rateHz);
    const std::size_t frame = 500 * channelCount;
    for (std::size_t start = 0; start < signals.values.size(); start += frame) {
        monitor.push(std::span(signals.values).subspan(start, frame));
        CAPTURE(start / frame);
        CHECK(monitor.verdicts()[2].verdict == (start < 2 * frame ? Verdict::checking : Verdict::noisy));
    }
}
