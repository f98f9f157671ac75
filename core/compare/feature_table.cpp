#include "core/compare/feature_table.h"

#include "core/base/csv.h"
#include "core/base/error.h"
#include "core/recording/reading.h"
#include "core/training/feature_design.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace flexor {
namespace {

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
    Dataset design{info.rateHz, info.channels};
    designFeatures(design, forChannels(pipeline, info.channels, channels), channels);
    if (info.sampleCount < design.engine.windowSamples) {
        throw Error(Message("%1 is shorter than one window of %2 ms.").with(recording.name, pipeline.windowMs));
    }
    PipelineRunner runner(design.engine);

    std::string text = "end_sample,gesture,repetition";
    for (const int column : design.usedColumns) {
        text += ',' + csvText(design.columns[static_cast<std::size_t>(column)].name.english());
    }
    text += '\n';
    const PipelineRunner::WindowHandler addLine = [&](SampleIndex end, runtime::Engine& engine) {
        text += std::to_string(end) + ',' + labelCells(info.spans, end - design.engine.windowSamples, end);
        const float* features = engine.features();
        for (const int column : design.usedColumns) {
            text += ',';
            text += engine.windowIsFinite() && std::isfinite(features[column]) ? formatNumber(features[column]) : "";
        }
        text += '\n';
    };
    const auto addLines = [&](std::span<const float> values) {
        runner.push(values, addLine);
        write(text);
        text.clear();
    };
    forEachUnbrokenRun(
        recording, [&runner](SampleIndex first) { runner.restart(first); }, addLines, progress);
    return design.notes;
}

} // namespace flexor
