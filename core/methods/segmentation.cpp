// Which part of a repetition to learn from. These only choose training windows, so they may look ahead.
#include "core/base/quantile.h"
#include "core/methods/method.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace flexor {
namespace {

constexpr double settlingS = 0.25;
constexpr double searchS = 3;
constexpr double usualReactionS = 0.4;
constexpr double envelopeFrameS = 0.02;
constexpr SampleIndex blockFrames = 256;

SampleIndex samplesOf(const SegmentContext& context, double seconds) {
    return std::max<SampleIndex>(1, std::llround(seconds * context.recording.info.rateHz));
}

/// Each channel's mean square in the EMG band, in frames from `start` on.
Table framePowers(const SegmentContext& context, SampleIndex start, SampleIndex end, SampleIndex frameSamples) {
    const Recording& recording = context.recording;
    const std::size_t channels = recording.info.channels.size();
    Filter filter(emgBand(recording.info.rateHz), recording.info.channels);
    auto lead = recording.read(std::max<SampleIndex>(0, start - samplesOf(context, settlingS)), start);
    filter.process(lead);
    const SampleIndex frames = (end - start) / frameSamples;
    Table powers{channels, std::vector<float>(static_cast<std::size_t>(frames) * channels)};
    for (SampleIndex first = 0; first < frames; first += blockFrames) {
        const SampleIndex last = std::min(frames, first + blockFrames);
        auto values = recording.read(start + first * frameSamples, start + last * frameSamples);
        filter.process(values);
        for (std::size_t sample = 0; sample < values.size() / channels; ++sample) {
            const auto row =
                powers.row(static_cast<std::size_t>(first + static_cast<SampleIndex>(sample) / frameSamples));
            for (std::size_t channel = 0; channel < channels; ++channel) {
                const float value = values[sample * channels + channel];
                row[channel] += value * value / static_cast<float>(frameSamples);
            }
        }
    }
    return powers;
}

/// Each frame's power as a multiple of `usual`, averaged over the channels that have one, so that units cancel.
std::vector<float> relativePowers(const Table& powers, std::span<const float> usual) {
    const auto live = static_cast<float>(std::ranges::count_if(usual, [](float power) { return power > 0; }));
    std::vector<float> relative(powers.rows());
    for (std::size_t frame = 0; frame < relative.size(); ++frame) {
        for (std::size_t channel = 0; channel < usual.size(); ++channel) {
            relative[frame] += usual[channel] > 0 ? powers.row(frame)[channel] / usual[channel] / live : 0;
        }
    }
    return relative;
}

/// The end of the nearest rest or, in a recording without rest, the time around the cue.
SampleRange quietCandidate(const SegmentContext& context) {
    const SampleIndex second = samplesOf(context, 1);
    SampleRange range{std::max<SampleIndex>(0, context.span.start - second),
                      std::min(context.span.end, context.span.start + second)};
    std::optional<SampleIndex> nearest;
    for (const auto& span : context.recording.info.spans) {
        const SampleIndex distance = std::abs(span.end - context.span.start);
        if (span.gesture == restGesture && !span.excluded && (!nearest || distance < *nearest)) {
            nearest = distance;
            range = {std::max(span.start, span.end - second), span.end};
        }
    }
    return range;
}

/// Each channel's mean power over its quietest run of `count` frames.
std::vector<float> quietPowers(const Table& powers, std::size_t count) {
    count = std::min(count, powers.rows());
    std::vector<float> quiet(powers.columns);
    for (std::size_t channel = 0; channel < powers.columns && count > 0; ++channel) {
        const auto column = powers.column(channel);
        for (std::size_t first = 0; first + count <= column.size(); ++first) {
            const float mean =
                std::accumulate(&column[first], &column[first] + count, 0.0F) / static_cast<float>(count);
            quiet[channel] = first == 0 ? mean : std::min(quiet[channel], mean);
        }
    }
    return quiet;
}

/// Empty if the muscles never stir, or are already active at the cue.
std::optional<SampleIndex> energyOnset(const Method& method, const SegmentContext& context) {
    const SampleIndex window = samplesOf(context, method.number("window_ms") / 1000);
    const SampleIndex hold = samplesOf(context, method.number("hold_ms") / 1000);
    const SampleRange resting = quietCandidate(context);
    const auto quiet = quietPowers(framePowers(context, resting.start, resting.end, window),
                                   static_cast<std::size_t>(method.integer("quiet_windows")));
    const SampleIndex start = context.span.start;
    const auto powers = relativePowers(
        framePowers(context, start, std::min(context.span.end, start + samplesOf(context, searchS)), 1), quiet);
    const double threshold = method.number("factor") * static_cast<double>(window);
    double energy = 0;
    SampleIndex run = 0;
    for (SampleIndex last = 0; last < std::ssize(powers); ++last) {
        energy += powers[static_cast<std::size_t>(last)];
        energy -= last >= window ? powers[static_cast<std::size_t>(last - window)] : 0;
        run = last + 1 >= window && energy > threshold ? run + 1 : 0;
        if (run == hold) {
            return last + 1 >= window + hold ? std::optional(start + last - window / 2) : std::nullopt;
        }
    }
    return std::nullopt;
}

/// A locked range is long enough for exactly one window of the engine's grid.
SampleRange chosenWindows(const Method& method, const SegmentContext& context, SampleRange range) {
    if (method.text("segments") == "locked") {
        range.end = std::min(context.span.end, range.start + context.windowSamples + context.levels.frameSamples - 1);
    }
    return range;
}

SampleRange fromEnergyOnset(const Method& method, const SegmentContext& context) {
    const Span& span = context.span;
    const SampleIndex usual = span.start + std::min(samplesOf(context, usualReactionS), (span.end - span.start) / 3);
    return chosenWindows(
        method, context,
        {span.gesture == restGesture ? usual : energyOnset(method, context).value_or(usual), span.end});
}

SampleRange steadyPart(const Method& method, const SegmentContext& context) {
    const Span& span = context.span;
    const SampleIndex frameSamples = samplesOf(context, envelopeFrameS);
    const Table powers = framePowers(context, span.start, span.end, frameSamples);
    std::vector<float> usual;
    for (std::size_t channel = 0; channel < powers.columns; ++channel) {
        usual.push_back(median(powers.column(channel)));
    }
    std::vector<float> envelope = relativePowers(powers, usual);
    std::ranges::transform(envelope, envelope.begin(), [](float power) { return std::sqrt(power); });
    const double frameRateHz = context.recording.info.rateHz / static_cast<double>(frameSamples);
    const Sections lowPass = butterworth(2, 0, std::min(method.number("cutoff_hz"), frameRateHz / 4), frameRateHz);
    // Forwards and backwards, so that the envelope does not lag; each pass starts from the level at its own end.
    const auto edge = std::min<std::ptrdiff_t>(5, std::ssize(envelope));
    for (int pass = 0; pass < 2 && edge > 0; ++pass) {
        const float origin =
            std::accumulate(envelope.begin(), envelope.begin() + edge, 0.0F) / static_cast<float>(edge);
        std::ranges::for_each(envelope, [origin](float& value) { value -= origin; });
        Filter(lowPass, 1, Filter::Start::fromZero).process(envelope);
        std::ranges::for_each(envelope, [origin](float& value) { value += origin; });
        std::ranges::reverse(envelope);
    }
    const double plateau = median(envelope);
    const double share = method.number("share");
    const auto steady = [&](float value) { return value >= share * plateau && value * share <= plateau; };
    const auto first = std::ranges::find_if(envelope, steady) - envelope.begin();
    const auto skipped = std::find_if(envelope.rbegin(), envelope.rend(), steady) - envelope.rbegin();
    return chosenWindows(method, context, {span.start + first * frameSamples, span.end - skipped * frameSamples});
}

SampleRange trim(const Method& method, const SegmentContext& context) {
    const auto samples = [&](const char* key) {
        const SampleIndex third = (context.span.end - context.span.start) / 3;
        return std::min<SampleIndex>(third, std::llround(method.number(key) * context.recording.info.rateHz / 1000));
    };
    return {context.span.start + samples("start_ms"), context.span.end - samples("end_ms")};
}

/// From the first to the last window whose levels pass the test.
template <typename Test>
SampleRange outermostWindows(const SegmentContext& context, Test passes) {
    const Levels& levels = context.levels;
    std::optional<SampleRange> range;
    for (std::size_t frame = 0; frame < levels.frames.rows(); ++frame) {
        if (passes(levels.frames.row(frame))) {
            const SampleIndex start = levels.start + static_cast<SampleIndex>(frame) * levels.frameSamples;
            range = {range ? range->start : start, start + context.windowSamples};
        }
    }
    // Frames are missing after a gap, which makes the later ones seem early.
    const bool broken = std::ranges::any_of(context.recording.info.gaps, [&](const Gap& gap) {
        return gap.sample > context.span.start && gap.sample < context.span.end;
    });
    return {range ? range->start : context.span.start, range && !broken ? range->end : context.span.end};
}

float strengthOf(std::span<const float> levels) {
    return std::accumulate(levels.begin(), levels.end(), 0.0F);
}

/// The windows that are like the span's typical one: as strong for a gesture, as quiet for rest.
SampleRange steady(const Method& method, const SegmentContext& context) {
    std::vector<float> typical;
    for (std::size_t channel = 0; channel < context.levels.frames.columns; ++channel) {
        typical.push_back(median(context.levels.frames.column(channel)));
    }
    const auto share = static_cast<float>(method.number("share"));
    return outermostWindows(context, [&](std::span<const float> levels) {
        return context.span.gesture == restGesture ? share * activityOf(levels, typical) <= 1
                                                   : strengthOf(levels) >= share * strengthOf(typical);
    });
}

/// An envelope takes half a second to rise or to die away, so both must be learnt. This leaves out only the time to
/// react: a gesture's windows that are still at rest, and rest's windows that still hold the gesture before.
SampleRange withRiseAndFall(const Method& method, const SegmentContext& context) {
    std::vector<float> strengths;
    for (std::size_t frame = 0; frame < context.levels.frames.rows(); ++frame) {
        strengths.push_back(strengthOf(context.levels.frames.row(frame)));
    }
    const double typical = median(strengths);
    const double share = method.number("share");
    const double released = std::max(typical / share, method.number("release") * quantile(strengths, 1));
    return outermostWindows(context, [&](std::span<const float> levels) {
        return context.span.gesture == restGesture ? strengthOf(levels) <= released
                                                   : strengthOf(levels) >= share * typical;
    });
}

} // namespace

std::vector<MethodInfo> segmentationMethods() {
    const ParameterInfo segments{"segments", Message("Segments"), "sliding", 0, 0, false, {"sliding", "locked"}};
    return {
        {Stage::segmentation,
         "trim",
         Message("Leave out the start and the end"),
         {{"start_ms", Message("Start (ms)"), 400.0, 0, 10'000}, {"end_ms", Message("End (ms)"), 0.0, 0, 10'000}},
         trim},
        {Stage::segmentation,
         "steady",
         Message("From the real onset to the real end"),
         {{"share", Message("Share of the typical level"), 0.75, 0, 1}},
         steady},
        {Stage::segmentation,
         "rise-and-fall",
         Message("The whole contraction, with its rise and fall"),
         {{"share", Message("Share of the typical level"), 0.25, 0.01, 1},
          {"release", Message("Share of its peak at which rest begins"), 0.75, 0, 1}},
         withRiseAndFall},
        {Stage::segmentation,
         "energy-onset",
         Message("From the onset, by sliding energy"),
         {{"window_ms", Message("Energy window (ms)"), 14.0, 1, 500},
          {"hold_ms", Message("Time above the threshold (ms)"), 13.0, 1, 1000},
          {"quiet_windows", Message("Windows that measure rest"), 25.0, 1, 1000, true},
          {"factor", Message("Threshold, times the energy at rest"), 4.0, 1, 1000},
          segments},
         fromEnergyOnset},
        {Stage::segmentation,
         "envelope-onset",
         Message("The steady part, by the RMS envelope"),
         {{"cutoff_hz", Message("Envelope's low-pass (Hz)"), 1.0, 0.2, 10},
          {"share", Message("Share of the plateau"), 0.8, 0.1, 0.99},
          segments},
         steadyPart},
    };
}

} // namespace flexor
