#include "core/quality/frame_meter.h"

#include "core/signal/filters.h"

#include <Eigen/Core>

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <numeric>
#include <unsupported/Eigen/FFT>

namespace flexor {
namespace {

constexpr double frameS = 0.5;
constexpr std::size_t fewestFrameSamples = 8;
constexpr double lowestRawRateHz = 100;

/// Half the width of a line under a Hann window of half a second.
constexpr double lineHz = 4;

bool clipped(std::span<const double> values, const Channel& channel) {
    // A twentieth of the samples, and more than the handful that the peaks of a sound contraction account for.
    constexpr std::ptrdiff_t handful = 16;
    const auto tolerated = std::max(std::ssize(values) / 20, std::min(handful, std::ssize(values) / 2));
    const bool envelope = channel.kind == SignalKind::envelope; // which rests on its floor
    const auto countBeyond = [&](double low, double high) {
        return std::ranges::count_if(values,
                                     [&](double value) { return value >= high || (value <= low && !envelope); });
    };
    if (channel.range && channel.range->high > channel.range->low) {
        const double margin = 0.001 * (static_cast<double>(channel.range->high) - channel.range->low);
        if (countBeyond(channel.range->low + margin, channel.range->high - margin) > tolerated) {
            return true;
        }
    }
    // Elsewhere than at a known limit, clipping shows as samples piled up on the extremes. A quiet signal that spans
    // a few steps of the converter has piles too, but higher ones between its extremes.
    const auto [lowest, highest] = std::ranges::minmax(values);
    const auto piled = countBeyond(lowest, highest);
    if (envelope || piled <= tolerated) {
        return false;
    }
    std::map<double, std::ptrdiff_t> between;
    std::ptrdiff_t highestPile = 0;
    for (const double value : values) {
        if (value > lowest && value < highest) {
            highestPile = std::max(highestPile, ++between[value]);
        }
    }
    return between.size() >= 4 && piled > 4 * highestPile;
}

bool nearMains(double frequencyHz) {
    return std::ranges::any_of(mainsFrequenciesHz,
                               [=](int mainsHz) { return std::abs(std::remainder(frequencyHz, mainsHz)) < lineHz; });
}

void measureBands(std::span<const double> density, double stepHz, double rateHz, FrameMeasures& measures) {
    enum class Mains { counted, skipped };
    const auto mean = [&](double fromHz, double toHz, Mains mains) {
        double sum = 0;
        double count = 0;
        for (auto bin = static_cast<std::size_t>(std::ceil(fromHz / stepHz));
             bin < density.size() && static_cast<double>(bin) * stepHz <= toHz; ++bin) {
            if (mains == Mains::counted || !nearMains(static_cast<double>(bin) * stepHz)) {
                sum += density[bin];
                ++count;
            }
        }
        return count > 0 ? sum / count : 0;
    };
    const double topHz = std::min(450.0, highestCornerHz(rateHz));
    measures.musclePower = mean(20, topHz, Mains::skipped) * (topHz - 20);
    measures.slowPower = mean(1, 12, Mains::counted) * 11;
    const double bottom = mean(20, std::max(30.0, 0.4 * topHz), Mains::skipped);
    measures.whiteness = bottom > 0 ? mean(0.6 * topHz, topHz, Mains::skipped) / bottom : 0;

    for (std::size_t mains = 0; mains < mainsFrequenciesHz.size(); ++mains) {
        for (const int harmonic : {1, 2, 3}) {
            const double centreHz = harmonic * mainsFrequenciesHz[mains];
            if (centreHz + lineHz < rateHz / 2) {
                // The lower side, since the other may hold the other mains frequency.
                const double ground = std::min(mean(centreHz - 3 * lineHz, centreHz - lineHz, Mains::counted),
                                               mean(centreHz + lineHz, centreHz + 3 * lineHz, Mains::counted));
                const double line = mean(centreHz - lineHz, centreHz + lineHz, Mains::counted);
                measures.humPower[mains] += std::max(0.0, line - ground) * 2 * lineHz;
            }
        }
    }
}

/// Correlates the steps from sample to sample, which a shared drift or a shared slow envelope hardly touches.
void findTwins(std::span<const float> frame, std::vector<FrameMeasures>& measures) {
    constexpr std::size_t mostSteps = 250;
    const std::size_t channels = measures.size();
    const std::size_t samples = frame.size() / channels;
    const std::size_t stride = (samples + mostSteps - 1) / mostSteps;
    std::vector<std::vector<double>> steps(channels);
    for (std::size_t channel = 0; channel < channels; ++channel) {
        auto& own = steps[channel];
        for (std::size_t sample = 1; sample < samples; sample += stride) {
            own.push_back(static_cast<double>(frame[sample * channels + channel]) -
                          frame[(sample - 1) * channels + channel]);
        }
        const double length = std::sqrt(std::inner_product(own.begin(), own.end(), own.begin(), 0.0));
        // Two coarse signals that tick once or twice agree by chance.
        const bool telling = std::ranges::count_if(own, [](double step) { return step != 0; }) >= 5;
        for (double& step : own) {
            step = telling ? step / length : 0;
        }
        for (std::size_t earlier = 0; earlier < channel; ++earlier) {
            const double correlation =
                std::abs(std::inner_product(own.begin(), own.end(), steps[earlier].begin(), 0.0));
            if (correlation > measures[channel].twinCorrelation + 1e-9) {
                measures[channel].twinCorrelation = correlation;
                measures[channel].twin = earlier;
            }
        }
    }
}

} // namespace

struct FrameMeter::Transform {
    Eigen::FFT<double> fft;
    std::vector<double> input;
    std::vector<std::complex<double>> output;
};

FrameMeter::FrameMeter(std::vector<Channel> channels, double rateHz)
    : channels_(std::move(channels)), rateHz_(rateHz),
      window_(std::max(fewestFrameSamples, static_cast<std::size_t>(frameS * rateHz))),
      transform_(std::make_unique<Transform>()) {
    for (std::size_t at = 0; at < window_.size(); ++at) {
        const double turn = static_cast<double>(at) / static_cast<double>(window_.size());
        window_[at] = 0.5 - 0.5 * std::cos(2 * std::numbers::pi * turn);
    }
    const std::size_t size = std::bit_ceil(window_.size());
    transform_->fft.SetFlag(Eigen::FFT<double>::HalfSpectrum);
    transform_->input.resize(size);
    transform_->output.resize(size / 2 + 1);
    spectrum_ = {rateHz / static_cast<double>(size),
                 {channels_.size(), std::vector<float>(transform_->output.size() * channels_.size())}};
}

FrameMeter::~FrameMeter() = default;

std::vector<double> FrameMeter::densityOf(std::span<const double> values) {
    auto& [fft, input, output] = *transform_;
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    const auto centred = [count](std::size_t at) { return static_cast<double>(at) - (count - 1) / 2; };
    double slope = 0;
    for (std::size_t at = 0; at < values.size(); ++at) {
        slope += centred(at) * (values[at] - mean);
    }
    slope /= count * (count * count - 1) / 12;
    for (std::size_t at = 0; at < values.size(); ++at) {
        input[at] = window_[at] * (values[at] - mean - slope * centred(at));
    }
    fft.fwd(output.data(), input.data(), static_cast<Eigen::Index>(input.size()));

    const double scale = 2 / (rateHz_ * std::inner_product(window_.begin(), window_.end(), window_.begin(), 0.0));
    std::vector<double> density(output.size());
    std::ranges::transform(output, density.begin(), [scale](auto bin) { return scale * std::norm(bin); });
    return density;
}

std::vector<FrameMeasures> FrameMeter::measure(std::span<const float> frame) {
    std::vector<FrameMeasures> measures(channels_.size());
    std::vector<double> values(frameSamples());
    for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
        for (std::size_t sample = 0; sample < values.size(); ++sample) {
            values[sample] = frame[sample * channels_.size() + channel];
        }
        const auto density = densityOf(values);
        for (std::size_t bin = 0; bin < density.size(); ++bin) {
            spectrum_.density.row(bin)[channel] = static_cast<float>(std::min(density[bin], 1e37));
        }
        measures[channel].constant = std::ranges::min(values) == std::ranges::max(values);
        measures[channel].clipped = clipped(values, channels_[channel]);
        if (channels_[channel].kind == SignalKind::raw && rateHz_ >= lowestRawRateHz && !measures[channel].constant) {
            measureBands(density, spectrum_.stepHz, rateHz_, measures[channel]);
        }
    }
    findTwins(frame, measures);
    return measures;
}

} // namespace flexor
