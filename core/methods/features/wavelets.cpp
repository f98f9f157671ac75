// The features that start from a wavelet transform, and the correlation dimension.
#include "core/runtime/wavelets.h"

#include "core/base/error.h"
#include "core/methods/features/columns.h"
#include "core/methods/features/wavelet_filters.h"
#include "core/runtime/dimension.h"
#include "core/runtime/filter_bank.h"
#include "core/runtime/time_domain.h"

#include <numbers>

namespace flexor {
namespace {

using runtime::Bands;
using runtime::Statistic;

constexpr int fewestSamples = 16;

struct Transform {
    int decimation = 1;
    int samples = 0;
    int level = 0;
    std::vector<float> filters{};

    std::vector<float> decomposition() const { return {filters.begin(), filters.begin() + std::ssize(filters) / 2}; }
};

/// A level is too deep once the mirrored ends reach every coefficient. The first level is always allowed.
Transform transformOf(const Method& method, const FeatureContext& context) {
    const int decimation = decimationOf(method, context);
    Transform transform{decimation, context.windowSamples / decimation, method.integer("level")};
    requireSamples(method, transform.samples, fewestSamples);
    if (transform.level == 0) {
        return transform;
    }
    transform.filters = waveletFilters(method.text("wavelet"));
    const auto taps = static_cast<int>(transform.filters.size() / 4);
    while (transform.level > 1 && transform.samples >> transform.level < taps - 1) {
        --transform.level;
    }
    if (transform.level < method.integer("level")) {
        context.notes.push_back(
            Message("A window of %1 samples is too short for level %2 of %3, so level %4 is used.")
                .with(transform.samples, method.integer("level"), method.text("wavelet"), transform.level));
    }
    return transform;
}

/// Bands go by their path from the root, "a" for the low half and "d" for the high.
std::vector<std::string> bandNames(Bands bands, int levels) {
    std::vector<std::string> names;
    for (int level = bands == Bands::leaves ? levels : 1; level <= levels; ++level) {
        for (int node = 0; node < (bands == Bands::pyramid ? 2 : 1 << level); ++node) {
            names.emplace_back();
            for (int bit = level - 1; bit >= 0; --bit) {
                names.back() += (node >> bit & 1) != 0 ? 'd' : 'a';
            }
        }
    }
    return names;
}

struct Measure {
    const char* name;
    Statistic statistic;
    float gainResponse = 0;
};

constexpr Measure measures[] = {{"MAV", Statistic::mav},
                                {"RMS", Statistic::rms},
                                {"MFL", Statistic::mfl, std::numbers::log10e_v<float>},
                                {"Energy", Statistic::energy},
                                {"Log-energy", Statistic::logEnergy, 2}};

template <Bands bands>
FeatureDesign makeStatistics(const Method& method, const FeatureContext& context) {
    const Transform transform = transformOf(method, context);
    FittedStep step{"wavelet",
                    {transform.decimation, transform.level, static_cast<std::int32_t>(bands)},
                    transform.decomposition()};
    const std::string& wanted = method.text("statistics");
    std::vector<Measure> chosen;
    for (const auto& measure : measures) {
        if (wanted == lowerAscii(measure.name) || (wanted == "four" && measure.statistic != Statistic::logEnergy)) {
            chosen.push_back(measure);
            step.ints.push_back(static_cast<std::int32_t>(measure.statistic));
        }
    }
    std::vector<FeatureColumn> kinds;
    for (const auto& band : bandNames(bands, transform.level)) {
        for (const auto& measure : chosen) {
            const bool lowest = band.find('d') == std::string::npos;
            kinds.push_back({Message::verbatim(measure.name + (" " + band)), 0,
                             lowest && measure.statistic != Statistic::mfl, measure.gainResponse});
        }
    }
    return {step, columnsOf(context, kinds)};
}

FeatureDesign makeShares(const Method& method, const FeatureContext& context) {
    const bool acrossChannels = method.type == "rfbe";
    if (acrossChannels && context.channels.size() < 2) {
        throw Error(Message("\"rfbe\" compares channels with each other, so it needs at least two."));
    }
    const Transform transform = transformOf(method, context);
    std::vector<FeatureColumn> kinds;
    for (const auto& band : bandNames(Bands::leaves, transform.level)) {
        kinds.push_back({Message::verbatim((acrossChannels ? "RFBE " : "RWPE ") + band)});
    }
    return {{"bandShare", {transform.decimation, transform.level, acrossChannels ? 1 : 0}, transform.decomposition()},
            columnsOf(context, kinds)};
}

FeatureDesign makeDimension(const Method& method, const FeatureContext& context) {
    const Transform transform = transformOf(method, context);
    if (transform.samples > runtime::longestEmbeddedWindow) {
        throw Error(Message("The correlation dimension takes at most %1 samples, not %2. Choose a shorter window or "
                            "a lower \"rate_hz\".")
                        .with(runtime::longestEmbeddedWindow, transform.samples));
    }
    if (method.number("low_share") >= method.number("high_share")) {
        throw Error(Message("The share of pairs where the fit starts must lie below the share where it ends."));
    }
    int dimension = method.integer("embedding");
    int delay = method.integer("delay");
    while ((dimension - 1) * delay > transform.samples / 2) {
        --(delay > 1 ? delay : dimension);
    }
    if (dimension != method.integer("embedding") || delay != method.integer("delay")) {
        context.notes.push_back(Message("A window of %1 samples is too short for the embedding, so it uses %2 "
                                        "dimensions with a delay of %3.")
                                    .with(transform.samples, dimension, delay));
    }
    FittedStep step{"dimension",
                    {transform.decimation, transform.level, dimension, delay},
                    {static_cast<float>(method.number("low_share")), static_cast<float>(method.number("high_share"))}};
    step.floats.insert(step.floats.end(), transform.filters.begin(), transform.filters.end());
    const FeatureColumn column{Message::verbatim("CD")};
    return {step, columnsOf(context, {&column, 1})};
}

std::vector<ParameterInfo> parametersOf(const char* wavelet, double level, std::vector<ParameterInfo> more = {}) {
    more.insert(more.begin(), {{"wavelet", Message("Mother wavelet"), wavelet, 0, 0, false, waveletNames()},
                               {"level", Message("Level"), level, 1, runtime::deepestLevel, true},
                               workingRateParameter()});
    return more;
}

} // namespace

std::vector<MethodInfo> waveletFeatures() {
    const ParameterInfo statistics{"statistics",
                                   Message("Statistics"),
                                   "four",
                                   0,
                                   0,
                                   false,
                                   {"four", "mav", "rms", "mfl", "energy", "log-energy"}};
    auto dimension = parametersOf("coif5", 3,
                                  {{"embedding", Message("Embedding dimension"), 16.0, 1, 64, true},
                                   {"delay", Message("Delay (samples)"), 10.0, 1, 1000, true},
                                   {"low_share", Message("Share of pairs where the fit starts"), 0.005, 0.0001, 1},
                                   {"high_share", Message("Share of pairs where the fit ends"), 0.1, 0.0001, 1}});
    dimension[1].lowest = 0;
    dimension[1].label = Message("Level (0 for no wavelet)");
    return {
        {Stage::feature, "dwt", Message("Wavelet statistics (DWT)"), parametersOf("bior3.3", 4, {statistics}),
         makeStatistics<Bands::pyramid>},
        {Stage::feature, "wpt", Message("Wavelet packet statistics (WPT)"), parametersOf("bior2.2", 3, {statistics}),
         makeStatistics<Bands::tree>},
        {Stage::feature, "rfbe", Message("Relative frequency band energy (RFBE)"), parametersOf("sym5", 3), makeShares},
        {Stage::feature, "rwpe", Message("Relative wavelet packet energy (RWPE)"), parametersOf("sym5", 3), makeShares},
        {Stage::feature, "cd", Message("Correlation dimension (CD)"), dimension, makeDimension},
    };
}

} // namespace flexor
