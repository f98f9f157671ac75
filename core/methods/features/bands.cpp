// The default pipeline's features: a filter bank, the detail of the waveform within and across channels, and the level
// and trend of envelopes.
#include "core/runtime/bands.h"

#include "core/base/error.h"
#include "core/methods/method.h"
#include "core/runtime/filter.h"
#include "core/runtime/waveform.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

bool isRaw(const Channel& channel) {
    return channel.kind == SignalKind::raw;
}

void addPerChannel(FeatureDesign& design, const FeatureContext& context, const Message& name, bool amplitude,
                   float gainResponse) {
    const int family = design.columns.empty() ? 0 : design.columns.back().family + 1;
    for (std::size_t channel = 0; channel < context.channels.size(); ++channel) {
        design.columns.push_back({Message("%1, %2").with(name, context.channels[channel].name),
                                  static_cast<int>(channel), amplitude, gainResponse, family});
    }
}

void addBand(FittedStep& step, Sections sections) {
    while (sections.size() < std::size_t{runtime::sectionsPerBand} * runtime::sectionCoefficients) {
        sections.insert(sections.end(), {1, 0, 0, 0, 0});
    }
    step.floats.insert(step.floats.end(), sections.begin(), sections.end());
    ++step.ints[0];
}

/// Hum comes and goes with the room, and would pass for muscle activity in a narrow band.
void addNotches(FittedStep& step, const Method& method, double rateHz) {
    constexpr double widthHz = 2.5;
    constexpr std::size_t mostNotches = 12;
    if (method.list("mains_hz").size() > mostNotches) {
        throw Error(Message("\"%1\" takes at most %2 mains frequencies.").with(method.type, mostNotches));
    }
    for (const double mainsHz : method.list("mains_hz")) {
        if (mainsHz < highestCornerHz(rateHz)) {
            const Sections section = notch(mainsHz, widthHz, rateHz);
            step.floats.insert(step.floats.end(), section.begin(), section.end());
        }
    }
}

FeatureDesign makeBands(const Method& method, const FeatureContext& context) {
    FeatureDesign design{{"bands", {0, 0}}};
    std::vector<double> edges = method.list("edges_hz");
    std::ranges::sort(edges);
    const double topHz = edges.empty() ? 0 : edges.back();
    double lowHz = 0;
    for (const double edgeHz : edges) {
        if (edgeHz <= lowHz || std::ranges::none_of(context.channels, isRaw)) {
            continue;
        }
        const bool last = edgeHz >= highestCornerHz(context.rateHz);
        addBand(design.step, butterworth(runtime::sectionsPerBand, lowHz, last ? 0 : edgeHz, context.rateHz));
        addPerChannel(design, context,
                      Message("Level %1 to %2 Hz").with(lowHz, last ? std::min(topHz, context.rateHz / 2) : edgeHz),
                      false, 1);
        lowHz = edgeHz;
        if (last) {
            break;
        }
    }
    // An envelope may rest at exactly zero, where its logarithm says little; so it is given both ways.
    if (design.columns.empty() || !std::ranges::all_of(context.channels, isRaw)) {
        addBand(design.step, {});
        design.step.ints[1] = 1;
        addPerChannel(design, context, Message("Level"), true, 1);
        addPerChannel(design, context, Message("Linear level"), true, 0);
    }
    addNotches(design.step, method, context.rateHz);
    return design;
}

/// Runs of neighbouring raw channels, as first channel and size. The pairs in a group grow with its square, so a run
/// that is too long is cut into smaller groups than the largest allowed.
std::vector<std::pair<int, int>> groupsOf(std::span<const Channel> channels, int largest) {
    std::vector<std::pair<int, int>> groups;
    for (auto run = std::ranges::find_if(channels, isRaw); run != channels.end();) {
        const auto end = std::find_if_not(run, channels.end(), isRaw);
        const auto length = static_cast<int>(end - run);
        const int size = length <= 2 * largest ? largest : std::max(2, largest / 2);
        const int count = (length + size - 1) / size;
        for (int index = 0; index < count; ++index) {
            const int from = length * index / count;
            groups.emplace_back(static_cast<int>(run - channels.begin()) + from, length * (index + 1) / count - from);
        }
        run = std::find_if(end, channels.end(), isRaw);
    }
    std::erase_if(groups, [](const auto& group) { return group.second < 2; });
    return groups;
}

FeatureDesign makeWaveform(const Method& method, const FeatureContext& context) {
    const int lag = std::max(1, static_cast<int>(std::lround(method.number("lag_ms") * context.rateHz / 1000)));
    FeatureDesign design{{"detail", {lag}, emgBand(context.rateHz)}};
    addNotches(design.step, method, context.rateHz);
    addPerChannel(design, context, Message("Amplitude"), false, 1);
    addPerChannel(design, context, Message("Slope"), false, 1);
    addPerChannel(design, context, Message("Curvature"), false, 1);
    addPerChannel(design, context, Message("Zero crossings"), false, 0);
    addPerChannel(design, context, Message("Asymmetry"), false, 0);
    addPerChannel(design, context, Message("Peakedness"), false, 0);
    addPerChannel(design, context, Message("Turns"), false, 0);
    addPerChannel(design, context, Message("Slope asymmetry"), false, 0);
    addPerChannel(design, context, Message("Slope peakedness"), false, 0);

    const Message kinds[] = {Message("Coupling"), Message("Slope coupling"), Message("Correlation")};
    const auto nameOf = [&](int channel) { return context.channels[static_cast<std::size_t>(channel)].name; };
    for (const auto& [first, size] : groupsOf(context.channels, method.integer("group"))) {
        design.step.ints.insert(design.step.ints.end(), {first, size});
        for (int kind = 0; kind < 3; ++kind) {
            for (int row = first; row < first + size; ++row) {
                for (int column = first; column < (kind == 2 ? row : row + 1); ++column) {
                    design.columns.push_back({Message("%1, %2 × %3").with(kinds[kind], nameOf(column), nameOf(row)),
                                              -1,
                                              false,
                                              row == column ? 1.0F : 0.0F,
                                              runtime::detailsPerChannel + kind,
                                              {column, row}});
                }
            }
        }
    }
    return design;
}

/// An envelope's spread grows with its level, and it may rest at zero. The cube root evens the spread out as a
/// logarithm would, without magnifying the noise at rest.
FeatureDesign makeEnvelope(const Method& method, const FeatureContext& context) {
    const double share = 1 - std::exp(-1000 / (method.number("smoothing_ms") * context.rateHz));
    FeatureDesign design{
        {"envelope", {}, {static_cast<float>(share), static_cast<float>(method.number("trend_weight"))}}};
    addPerChannel(design, context, Message("Level"), true, 0);
    addPerChannel(design, context, Message("Trend"), true, 0);
    return design;
}

} // namespace

std::vector<MethodInfo> bandFeatures() {
    const std::vector<double> halfOctaves = {20, 35, 55, 80, 120, 170, 240, 340, 480, 680, 960, 1400, 2000};
    const ParameterInfo mains{"mains_hz", Message("Mains frequencies to remove (Hz)"), std::vector<double>{50, 60}, 10,
                              1000};
    return {
        {Stage::feature,
         "bands",
         Message("Levels in frequency bands"),
         {{"edges_hz", Message("Upper edges (Hz)"), halfOctaves, 1, 100'000}, mains},
         makeBands},
        {Stage::feature,
         "detail",
         Message("Waveform shape and coupling of channels"),
         {{"lag_ms", Message("Lag of the slope (ms)"), 1.0, 0, 5},
          {"group", Message("Most channels coupled together"), 12.0, 1, runtime::largestGroup, true},
          mains},
         makeWaveform},
        {Stage::feature,
         "envelope",
         Message("Level and trend of an envelope"),
         {{"smoothing_ms", Message("Smoothing before the trend (ms)"), 20.0, 1, 200},
          {"trend_weight", Message("Weight of the trend"), 3.0, 0, 100}},
         makeEnvelope},
    };
}

} // namespace flexor
