// The features that describe how a window's power is spread over frequencies or time scales.
#include "core/methods/features/columns.h"
#include "core/runtime/autoregression.h"
#include "core/runtime/spectrum.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

namespace flexor {
namespace {

using runtime::SpectralMeasure;

constexpr int fewestSegmentSamples = 8;
constexpr int boxCount = 10;

/// A step that holds the size and the turns of the shortest transform for this many samples.
FittedStep fourierStep(const char* op, int samples) {
    const auto size = static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::max(samples, 2))));
    FittedStep step{op, {size}};
    for (int turn = 0; turn < size / 2; ++turn) {
        const double angle = -2 * std::numbers::pi * turn / size;
        step.floats.insert(step.floats.end(),
                           {static_cast<float>(std::cos(angle)), static_cast<float>(std::sin(angle))});
    }
    return step;
}

template <SpectralMeasure measure>
FeatureDesign makeSpectral(const Method& /*method*/, const FeatureContext& context) {
    constexpr const char* names[] = {"MNF", "MDF", "PKF", "MNP", "TTP"};
    FittedStep step = fourierStep("spectrum", context.windowSamples);
    step.ints.push_back(static_cast<std::int32_t>(measure));
    step.floats.push_back(static_cast<float>(context.rateHz / step.ints[0]));
    const FeatureColumn column{Message::verbatim(names[static_cast<int>(measure)]), 0,
                               measure >= SpectralMeasure::meanPower};
    return {step, columnsOf(context, {&column, 1})};
}

FeatureDesign makeShortTime(const Method& method, const FeatureContext& context) {
    requireSamples(method, context.windowSamples, fewestSegmentSamples);
    const double advance = 1 - method.number("overlap");
    int segments = method.integer("segments");
    const auto lengthOf = [&] { return static_cast<int>(context.windowSamples / (1 + (segments - 1) * advance)); };
    while (lengthOf() < fewestSegmentSamples) {
        --segments;
    }
    const int length = lengthOf();
    const int hop = segments > 1 ? std::max(1, (context.windowSamples - length) / (segments - 1)) : 1;
    FittedStep step = fourierStep("shortTimeSpectrum", length);
    const int size = step.ints[0];
    const double topHz = context.filter.highHz > 0 ? context.filter.highHz : context.rateHz / 2;
    const int bins = std::min(size / 2, static_cast<int>(std::ceil(topHz / context.rateHz * size))) + 1;
    const int bands = std::min(method.integer("bands"), bins);
    if (segments < method.integer("segments") || bands < method.integer("bands")) {
        context.notes.push_back(Message("A window of %1 samples gives the STFT only %2 segments of %3 bands.")
                                    .with(context.windowSamples, segments, bands));
    }
    step.ints.insert(step.ints.end(), {segments, length, hop});
    for (int edge = 0; edge <= bands; ++edge) {
        step.ints.push_back(edge * bins / bands);
    }
    // A periodic Hamming window, divided by its sum.
    for (int index = 0; index < length; ++index) {
        step.floats.push_back(
            static_cast<float>((0.54 - 0.46 * std::cos(2 * std::numbers::pi * index / length)) / (0.54 * length)));
    }
    std::vector<FeatureColumn> kinds;
    for (int index = 0; index < segments * bands; ++index) {
        kinds.push_back(
            {Message::verbatim("STFT " + std::to_string(index / bands + 1) + "." + std::to_string(index % bands + 1)),
             0, index % bands == 0});
    }
    return {step, columnsOf(context, kinds)};
}

FeatureDesign makeAutoregression(const Method& method, const FeatureContext& context) {
    const bool varying = method.type == "tvar";
    const int decimation = decimationOf(method, context);
    const int order = method.integer("order");
    const int terms = varying ? method.integer("terms") : 1;
    requireSamples(method, context.windowSamples / decimation, order * (terms + 1) + 2);
    std::vector<FeatureColumn> kinds;
    for (int index = 0; index < order * terms; ++index) {
        const std::string lag = std::to_string(index % order + 1);
        kinds.push_back({Message::verbatim(varying ? "TVAR" + lag + "." + std::to_string(index / order) : "AR" + lag)});
    }
    return {varying ? FittedStep{"varyingAutoregression", {decimation, order, terms}}
                    : FittedStep{"autoregression", {decimation, order}},
            columnsOf(context, kinds)};
}

FeatureDesign makeFluctuation(const Method& method, const FeatureContext& context) {
    const int decimation = decimationOf(method, context);
    const int smallest = method.integer("smallest_box");
    const int fewestBoxes = method.integer("fewest_boxes");
    requireSamples(method, context.windowSamples / decimation, 2 * smallest * fewestBoxes);
    const int largest = context.windowSamples / decimation / fewestBoxes;
    FittedStep step{"fluctuation", {decimation, smallest}};
    for (int box = 1; box < boxCount; ++box) {
        const double growth = std::pow(static_cast<double>(largest) / smallest, box / (boxCount - 1.0));
        if (const auto size = static_cast<std::int32_t>(std::lround(smallest * growth)); size > step.ints.back()) {
            step.ints.push_back(size);
        }
    }
    const FeatureColumn column{Message::verbatim("DFA")};
    return {step, columnsOf(context, {&column, 1})};
}

} // namespace

std::vector<MethodInfo> spectralFeatures() {
    const ParameterInfo order{"order", Message("Order"), 6.0, 1, runtime::highestAutoregressiveOrder, true};
    return {
        {Stage::feature, "mnf", Message("Mean frequency (MNF)"), {}, makeSpectral<SpectralMeasure::meanFrequency>},
        {Stage::feature, "mdf", Message("Median frequency (MDF)"), {}, makeSpectral<SpectralMeasure::medianFrequency>},
        {Stage::feature, "pkf", Message("Peak frequency (PKF)"), {}, makeSpectral<SpectralMeasure::peakFrequency>},
        {Stage::feature, "mnp", Message("Mean power (MNP)"), {}, makeSpectral<SpectralMeasure::meanPower>},
        {Stage::feature, "ttp", Message("Total power (TTP)"), {}, makeSpectral<SpectralMeasure::totalPower>},
        {Stage::feature,
         "stft",
         Message("Short-time Fourier transform (STFT)"),
         {{"segments", Message("Segments"), 10.0, 1, 64, true},
          {"overlap", Message("Overlap (share)"), 0.12, 0, 0.75},
          {"bands", Message("Bands"), 4.0, 1, 64, true}},
         makeShortTime},
        {Stage::feature, "ar", Message("Autoregression (AR)"), {order, workingRateParameter()}, makeAutoregression},
        {Stage::feature,
         "tvar",
         Message("Time-varying autoregression (TVAR)"),
         {order,
          {"terms", Message("Polynomials of time"), 2.0, 1, runtime::mostTimeTerms, true},
          workingRateParameter()},
         makeAutoregression},
        {Stage::feature,
         "dfa",
         Message("Detrended fluctuation (DFA)"),
         {{"smallest_box", Message("Smallest box (samples)"), 4.0, 3, 1000, true},
          {"fewest_boxes", Message("Fewest boxes in a window"), 4.0, 1, 100, true},
          workingRateParameter()},
         makeFluctuation},
    };
}

} // namespace flexor
