#include "core/quality/signal_views.h"

#include "core/quality/frame_meter.h"

#include <cmath>

namespace flexor {
namespace {

Sections bandWithoutMains(double rateHz) {
    constexpr double notchWidthHz = 2;
    Sections sections = emgBand(rateHz);
    for (const int mainsHz : mainsFrequenciesHz) {
        if (mainsHz < highestCornerHz(rateHz)) {
            const Sections stop = notch(mainsHz, notchWidthHz, rateHz);
            sections.insert(sections.end(), stop.begin(), stop.end());
        }
    }
    return sections;
}

/// Of the first order, which never swings below zero.
Sections smoothing(double rateHz) {
    constexpr double timeConstantS = 0.08;
    const auto kept = static_cast<float>(std::exp(-1 / (timeConstantS * rateHz)));
    return {1 - kept, 0, 0, -kept, 0};
}

} // namespace

SignalViews::SignalViews(std::vector<Channel> channels, double rateHz)
    : channels_(std::move(channels)), band_(bandWithoutMains(rateHz), channels_),
      smoothing_(smoothing(rateHz), channels_) {}

SignalViews::Views SignalViews::push(std::span<const float> values) {
    Views views{{values.begin(), values.end()}, {}};
    band_.process(views.filtered);
    views.envelope = views.filtered;
    for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
        for (std::size_t at = channel; channels_[channel].kind == SignalKind::raw && at < values.size();
             at += channels_.size()) {
            views.envelope[at] = std::abs(views.envelope[at]);
        }
    }
    smoothing_.process(views.envelope);
    return views;
}

} // namespace flexor
