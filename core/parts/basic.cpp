// The parts that need no mathematics: trimming, scaling, and doing nothing.
#include "core/base/quantile.h"
#include "core/base/text.h"
#include "core/parts/parts.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace flexor {
namespace {

SampleRange trim(const Part& part, const SegmentContext& context) {
    const auto samples = [&](const char* key) {
        const SampleIndex third = (context.span.end - context.span.start) / 3;
        return std::min<SampleIndex>(third, std::llround(part.number(key) * context.recording.info.rateHz / 1000));
    };
    return {context.span.start + samples("start_ms"), context.span.end - samples("end_ms")};
}

/// From the first to the last window that is like the span's typical one: as strong for a gesture, as quiet for rest.
SampleRange steady(const Part& part, const SegmentContext& context) {
    const Levels& levels = context.levels;
    std::vector<float> typical;
    for (std::size_t channel = 0; channel < levels.frames.columns; ++channel) {
        typical.push_back(median(levels.frames.column(channel)));
    }
    const auto share = static_cast<float>(part.number("share"));
    const float strength = std::accumulate(typical.begin(), typical.end(), 0.0F);
    std::optional<SampleRange> range;
    for (std::size_t frame = 0; frame < levels.frames.rows(); ++frame) {
        const auto row = levels.frames.row(frame);
        if (context.span.gesture == restGesture ? share * activityOf(row, typical) <= 1
                                                : std::accumulate(row.begin(), row.end(), 0.0F) >= share * strength) {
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

std::vector<FittedStep> nothing(const Part& /*part*/, const TrainingSet& /*set*/, const FitContext& /*context*/) {
    return {};
}

/// A column that never varies becomes 0.
FittedStep scaleStep(std::span<const double> centres, std::span<const double> spreads) {
    FittedStep step{"scale"};
    for (const double centre : centres) {
        step.floats.push_back(static_cast<float>(centre));
    }
    for (std::size_t column = 0; column < spreads.size(); ++column) {
        const bool varies = spreads[column] > 1e-6 * std::abs(centres[column]) + 1e-35;
        step.floats.push_back(varies ? static_cast<float>(1 / spreads[column]) : 0);
    }
    return step;
}

std::vector<FittedStep> standardise(const Part& /*part*/, const TrainingSet& set, const FitContext& /*context*/) {
    std::vector<double> means(set.width());
    std::vector<double> spreads(set.width());
    for (std::size_t index = 0; index < set.size(); ++index) {
        const auto row = set.row(index);
        for (std::size_t column = 0; column < row.size(); ++column) {
            const double change = row[column] - means[column];
            means[column] += change / static_cast<double>(index + 1);
            spreads[column] += change * (row[column] - means[column]);
        }
    }
    for (double& spread : spreads) {
        spread = std::sqrt(spread / static_cast<double>(set.size()));
    }
    return {scaleStep(means, spreads)};
}

std::vector<FittedStep> toUnitRange(const Part& /*part*/, const TrainingSet& set, const FitContext& /*context*/) {
    std::vector<double> lows(set.row(0).begin(), set.row(0).end());
    std::vector<double> highs = lows;
    for (std::size_t index = 0; index < set.size(); ++index) {
        const auto row = set.row(index);
        for (std::size_t column = 0; column < row.size(); ++column) {
            lows[column] = std::min<double>(lows[column], row[column]);
            highs[column] = std::max<double>(highs[column], row[column]);
        }
    }
    std::ranges::transform(highs, lows, highs.begin(), std::minus());
    return {scaleStep(lows, highs)};
}

} // namespace

std::vector<PartInfo> basicParts() {
    return {
        {Stage::segmentation,
         "trim",
         Text::tr("Leave out the start and the end"),
         {{"start_ms", Text::tr("Start (ms)"), 400.0, 0, 10'000}, {"end_ms", Text::tr("End (ms)"), 0.0, 0, 10'000}},
         trim},
        {Stage::segmentation,
         "steady",
         Text::tr("From the real onset to the real end"),
         {{"share", Text::tr("Share of the typical level"), 0.75, 0, 1}},
         steady},
        {Stage::scaling, "none", Text::tr("None"), {}, nothing},
        {Stage::scaling, "standard", Text::tr("Zero mean, unit variance"), {}, standardise},
        {Stage::scaling, "range", Text::tr("From 0 to 1"), {}, toUnitRange},
        {Stage::projection, "none", Text::tr("None"), {}, nothing},
    };
}

} // namespace flexor
