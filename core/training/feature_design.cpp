#include "core/training/feature_design.h"

#include "core/base/error.h"
#include "core/signal/kind_detector.h"

#include <cmath>

namespace flexor {
namespace {

constexpr int fewestWindowSamples = 4;
/// Their covariance grows with the square, and fitting with the cube.
constexpr std::size_t mostColumns = 6000;
constexpr double lowestUsefulHz = 20;
constexpr double notchWidthHz = 2;

FilterSettings adaptedFilter(FilterSettings filter, double rateHz, Notes& notes) {
    const double highestHz = highestCornerHz(rateHz);
    if (std::max(filter.lowHz, lowestUsefulHz) >= highestHz / 1.5) {
        throw Error(Message("At %1 Hz the signal holds next to nothing above %2 Hz. Record raw EMG at "
                            "200 Hz or more, or mark the channels as envelopes if that is what they are.")
                        .with(rateHz, std::max(filter.lowHz, lowestUsefulHz)));
    }
    if (filter.highHz > highestHz) {
        notes.push_back(Message("A rate of %1 Hz cannot carry the filter's %2 Hz, so the band ends at %3 Hz.")
                            .with(rateHz, filter.highHz, highestHz));
        filter.highHz = highestHz;
    }
    if (filter.notchHz > highestHz) {
        notes.push_back(
            Message("A rate of %1 Hz cannot carry %2 Hz, so the notch is left out.").with(rateHz, filter.notchHz));
        filter.notchHz = 0;
    }
    return filter;
}

Sections sectionsOf(const FilterSettings& filter, double rateHz) {
    Sections sections = butterworth(filter.order, filter.lowHz, filter.highHz, rateHz);
    if (filter.notchHz > 0) {
        const Sections more = notch(filter.notchHz, notchWidthHz, rateHz);
        sections.insert(sections.end(), more.begin(), more.end());
    }
    return sections;
}

} // namespace

Pipeline forRecordings(Pipeline pipeline, std::span<const Recording> recordings, const Subset& subset) {
    return recordings.empty() ? pipeline
                              : forChannels(std::move(pipeline), recordings.back().info.channels, subset.channels);
}

Notes checkKinds(const Recording& recording) {
    constexpr double checkedS = 30;
    const RecordingInfo& info = recording.info;
    KindDetector detector(info.channels.size(), info.rateHz);
    const auto second = static_cast<SampleIndex>(std::ceil(info.rateHz));
    const SampleIndex end = std::min<SampleIndex>(info.sampleCount, std::llround(checkedS * info.rateHz));
    for (SampleIndex start = 0; start < end; start += second) {
        detector.push(recording.read(start, std::min(end, start + second)));
    }
    const auto names = unmarkedEnvelopes(info.channels, detector.kinds());
    if (names.empty()) {
        return {};
    }
    return {Message("These channels of %1 look like envelopes but are marked as raw EMG, which costs accuracy: %2. "
                    "Mark them as envelopes, and record or import again.")
                .with(recording.name, join(names))};
}

std::vector<int> usableColumns(std::span<const FeatureColumn> columns, const CompiledPipeline& engine) {
    std::vector<int> usable;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const FeatureColumn& column = columns[index];
        if (column.amplitude || column.channel < 0 || engine.isEnvelope[at(column.channel)] == 0) {
            usable.push_back(static_cast<int>(index));
        }
    }
    return usable;
}

void designFeatures(Dataset& dataset, const Pipeline& pipeline, std::span<const int> channels) {
    CompiledPipeline engine{static_cast<int>(dataset.channels.size()), {channels.begin(), channels.end()}};
    std::vector<Channel> used;
    bool anyRaw = false;
    for (const int channel : channels) {
        used.push_back(dataset.channels[at(channel)]);
        engine.isEnvelope.push_back(used.back().kind == SignalKind::envelope ? 1 : 0);
        anyRaw = anyRaw || used.back().kind == SignalKind::raw;
    }
    const FilterSettings filter =
        anyRaw ? adaptedFilter(pipeline.filter, dataset.rateHz, dataset.notes) : FilterSettings{0, 0};
    engine.sections = sectionsOf(filter, dataset.rateHz);
    engine.windowSamples = static_cast<int>(std::lround(pipeline.windowMs * dataset.rateHz / 1000));
    engine.stepSamples = std::max(1, static_cast<int>(std::lround(pipeline.stepMs * dataset.rateHz / 1000)));
    if (engine.windowSamples < (anyRaw ? fewestWindowSamples : 1)) {
        throw Error(Message("A window of %1 ms holds only %2 samples at %3 Hz. Choose a longer window.")
                        .with(pipeline.windowMs, engine.windowSamples, dataset.rateHz));
    }

    dataset.columns.clear();
    const FeatureContext context{dataset.rateHz, engine.windowSamples, used, filter, dataset.notes};
    int firstFamily = 0;
    for (const auto& method : pipeline.features) {
        FeatureDesign design = std::get<FeatureMaker>(findMethod(Stage::feature, method.type).work)(method, context);
        const int familyOffset = firstFamily;
        for (auto& column : design.columns) {
            column.family += familyOffset;
            firstFamily = std::max(firstFamily, column.family + 1);
            dataset.columns.push_back(std::move(column));
        }
        engine.features.push_back(std::move(design.step));
    }
    if (dataset.columns.size() > mostColumns) {
        throw Error(
            Message("This pipeline gives %1 features for %2 channels, and training can take %3. Choose fewer channels.")
                .with(dataset.columns.size(), used.size(), mostColumns));
    }
    dataset.usedColumns = usableColumns(dataset.columns, engine);
    if (dataset.usedColumns.empty()) {
        throw Error(Message("The channels are envelopes, and the pipeline \"%1\" has no amplitude feature. "
                            "Choose the default pipeline.")
                        .with(pipeline.id));
    }
    if (dataset.usedColumns.size() < dataset.columns.size()) {
        dataset.notes.push_back(Message("Envelope channels give only their amplitude features."));
    }
    dataset.engine = std::move(engine);
}

} // namespace flexor
