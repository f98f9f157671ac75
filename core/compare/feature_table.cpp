#include "core/compare/feature_table.h"

#include "core/base/csv.h"
#include "core/base/error.h"
#include "core/training/front_end.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace flexor {
namespace {

constexpr SampleIndex blockSamples = 8192;

std::string labelCells(std::span<const Span> spans, SampleIndex start, SampleIndex end) {
    const auto span = std::ranges::lower_bound(spans, end, {}, &Span::end);
    return span != spans.end() && span->start <= start && !span->excluded
               ? csvText(span->gesture) + ',' + std::to_string(span->repetition)
               : ",";
}

} // namespace

Notes writeFeatureTable(const Recording& recording, const Pipeline& pipeline, std::vector<int> channels,
                        const std::function<void(std::string_view)>& write, const Progress& progress) {
    const RecordingInfo& info = recording.info;
    if (channels.empty()) {
        channels.resize(info.channels.size());
        std::iota(channels.begin(), channels.end(), 0);
    }
    std::ranges::sort(channels);
    channels.erase(std::unique(channels.begin(), channels.end()), channels.end());
    Dataset plan{info.rateHz, info.channels};
    planFrontEnd(plan, pipeline, channels);
    if (info.sampleCount < plan.engine.windowSamples) {
        throw Error(Text::tr("%1 is shorter than one window of %2 ms.").with(recording.name, pipeline.windowMs));
    }
    Runner runner(plan.engine);

    std::string text = "end_sample,gesture,repetition";
    for (const int column : plan.usedColumns) {
        text += ',' + csvText(plan.columns[static_cast<std::size_t>(column)].name);
    }
    text += '\n';
    const Runner::WindowHandler addLine = [&](SampleIndex end, runtime::Engine& engine) {
        text += std::to_string(end) + ',' + labelCells(info.spans, end - plan.engine.windowSamples, end);
        const float* features = engine.features();
        for (const int column : plan.usedColumns) {
            text += ',';
            text += engine.windowIsFinite() && std::isfinite(features[column]) ? formatNumber(features[column]) : "";
        }
        text += '\n';
    };
    for (SampleIndex start = 0; start < info.sampleCount;) {
        const auto gap = std::ranges::upper_bound(info.gaps, start, {}, &Gap::sample);
        const SampleIndex unbroken = gap != info.gaps.end() ? gap->sample : info.sampleCount;
        const SampleIndex end = std::min(unbroken, start + blockSamples);
        runner.push(recording.read(start, end), addLine);
        if (end == unbroken) {
            runner.restart(end);
        }
        write(text);
        text.clear();
        start = end;
        progress.report(static_cast<double>(start) / static_cast<double>(info.sampleCount));
    }
    return plan.notes;
}

} // namespace flexor
