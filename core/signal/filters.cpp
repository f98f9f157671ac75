#include "core/signal/filters.h"

#include "core/runtime/filter.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace flexor {
namespace {

using Complex = std::complex<double>;
using std::numbers::pi;

/// Appends the section with these two analogue poles and this numerator, scaled to a gain of 1 at `unity` on the unit
/// circle. A first-order section has `second` at -1, which the bilinear transform maps to the origin.
void addSection(Sections& sections, Complex first, Complex second, double b1, double b2, Complex unity) {
    const auto bilinear = [](Complex pole) { return (1.0 + pole) / (1.0 - pole); };
    const double a1 = -(bilinear(first) + bilinear(second)).real();
    const double a2 = (bilinear(first) * bilinear(second)).real();
    const double gain = std::abs((unity * unity + a1 * unity + a2) / (unity * unity + b1 * unity + b2));
    for (const double coefficient : {gain, gain * b1, gain * b2, a1, a2}) {
        sections.push_back(static_cast<float>(coefficient));
    }
}

} // namespace

Sections butterworth(int order, double lowHz, double highHz, double rateHz) {
    const double low = std::tan(pi * lowHz / rateHz);
    const double high = std::tan(pi * highHz / rateHz);
    Sections sections;
    for (int index = 0; 2 * index < order && (lowHz > 0 || highHz > 0); ++index) {
        const bool real = 2 * index + 1 == order;
        const Complex prototype = real ? Complex(-1) : std::polar(1.0, pi * (0.5 + (index + 0.5) / order));
        if (lowHz > 0 && highHz > 0) {
            const Complex half = prototype * (high - low) / 2.0;
            const Complex spread = std::sqrt(half * half - low * high);
            const Complex centre = std::polar(1.0, 2 * std::atan(std::sqrt(low * high)));
            if (real) {
                addSection(sections, half + spread, half - spread, 0, -1, centre);
            } else {
                addSection(sections, half + spread, std::conj(half + spread), 0, -1, centre);
                addSection(sections, half - spread, std::conj(half - spread), 0, -1, centre);
            }
        } else {
            const double side = lowHz > 0 ? -1 : 1;
            const Complex pole = prototype * (lowHz > 0 ? low : high);
            addSection(sections, pole, real ? Complex(-1) : std::conj(pole), real ? side : 2 * side, real ? 0 : 1,
                       side);
        }
    }
    return sections;
}

Sections notch(double centreHz, double widthHz, double rateHz) {
    const double gain = 1 / (1 + std::tan(pi * widthHz / rateHz));
    const auto middle = static_cast<float>(-2 * gain * std::cos(2 * pi * centreHz / rateHz));
    return {static_cast<float>(gain), middle, static_cast<float>(gain), middle, static_cast<float>(2 * gain - 1)};
}

double highestCornerHz(double rateHz) {
    return 0.45 * rateHz;
}

Sections emgBand(double rateHz) {
    const double highHz = std::min(450.0, highestCornerHz(rateHz));
    return butterworth(4, std::min(20.0, highHz / 4), highHz, rateHz);
}

Filter::Filter(Sections sections, std::size_t channels, Start start)
    : sections_(std::move(sections)), bypassed_(channels), offsets_(channels), latest_(channels),
      state_(2 * sections_.size() / runtime::sectionCoefficients *
             static_cast<std::size_t>(runtime::strideFor(static_cast<int>(channels)))),
      started_(start == Start::fromZero) {}

Filter::Filter(Sections sections, std::span<const Channel> channels) : Filter(std::move(sections), channels.size()) {
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        bypassed_[channel] = channels[channel].kind == SignalKind::envelope;
    }
}

void Filter::process(std::span<float> values) {
    constexpr std::size_t chunkSamples = 256;
    const std::size_t channels = offsets_.size();
    const auto stride = static_cast<std::size_t>(runtime::strideFor(static_cast<int>(channels)));
    std::vector<float> padded(chunkSamples * stride);
    while (channels > 0 && values.size() >= channels) {
        const std::size_t samples = std::min(chunkSamples, values.size() / channels);
        for (std::size_t channel = 0; channel < channels; ++channel) {
            if (!started_ && std::isfinite(values[channel])) {
                offsets_[channel] = values[channel];
            }
            for (std::size_t sample = 0; sample < samples; ++sample) {
                const float value = values[sample * channels + channel];
                latest_[channel] = std::isfinite(value) ? value - offsets_[channel] : latest_[channel];
                padded[sample * stride + channel] = latest_[channel];
            }
        }
        started_ = true;
        runtime::filter(sections_.data(), static_cast<int>(sections_.size()) / runtime::sectionCoefficients,
                        state_.data(), padded.data(), padded.data(), static_cast<int>(samples),
                        static_cast<int>(stride));
        for (std::size_t channel = 0; channel < channels; ++channel) {
            for (std::size_t sample = 0; !bypassed_[channel] && sample < samples; ++sample) {
                values[sample * channels + channel] = padded[sample * stride + channel];
            }
        }
        values = values.subspan(samples * channels);
    }
}

} // namespace flexor
