// The features that start from a wavelet transform, and the correlation dimension.
#include "core/runtime/wavelets.h"

#include "core/base/error.h"
#include "core/parts/columns.h"
#include "core/parts/wavelet_filters.h"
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
    int thinning = 1;
    int samples = 0;
    int level = 0;
    std::vector<float> filters{};

    std::vector<float> decomposition() const { return {filters.begin(), filters.begin() + std::ssize(filters) / 2}; }
};

/// A level is too deep once the mirrored ends reach every coefficient. The first level is always allowed.
Transform transformOf(const Part& part, const FeatureContext& context) {
    const int thinning = thinningOf(part, context);
    Transform transform{thinning, context.windowSamples / thinning, part.integer("level")};
    requireSamples(part, transform.samples, fewestSamples);
    if (transform.level == 0) {
        return transform;
    }
    transform.filters = waveletFilters(part.text("wavelet"));
    const auto taps = static_cast<int>(transform.filters.size() / 4);
    while (transform.level > 1 && transform.samples >> transform.level < taps - 1) {
        --transform.level;
    }
    if (transform.level < part.integer("level")) {
        context.notes.push_back(
            Text::tr("A window of %1 samples is too short for level %2 of %3, so level %4 is used.")
                .with(transform.samples, part.integer("level"), part.text("wavelet"), transform.level));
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
FeaturePlan makeStatistics(const Part& part, const FeatureContext& context) {
    const Transform transform = transformOf(part, context);
    FittedStep step{
        "wavelet", {transform.thinning, transform.level, static_cast<std::int32_t>(bands)}, transform.decomposition()};
    const std::string& wanted = part.text("statistics");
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
            kinds.push_back({std::string(measure.name) + " " + band, 0, lowest && measure.statistic != Statistic::mfl,
                             measure.gainResponse});
        }
    }
    return {step, columnsOf(context, kinds)};
}

FeaturePlan makeShares(const Part& part, const FeatureContext& context) {
    const bool acrossChannels = part.type == "rfbe";
    if (acrossChannels && context.channels.size() < 2) {
        throw Error(Text::tr("\"rfbe\" compares channels with each other, so it needs at least two."));
    }
    const Transform transform = transformOf(part, context);
    std::vector<FeatureColumn> kinds;
    for (const auto& band : bandNames(Bands::leaves, transform.level)) {
        kinds.push_back({(acrossChannels ? "RFBE " : "RWPE ") + band});
    }
    return {{"bandShare", {transform.thinning, transform.level, acrossChannels ? 1 : 0}, transform.decomposition()},
            columnsOf(context, kinds)};
}

FeaturePlan makeDimension(const Part& part, const FeatureContext& context) {
    const Transform transform = transformOf(part, context);
    if (transform.samples > runtime::longestEmbeddedWindow) {
        throw Error(Text::tr("The correlation dimension takes at most %1 samples, not %2. Choose a shorter window or "
                             "a lower \"rate_hz\".")
                        .with(runtime::longestEmbeddedWindow, transform.samples));
    }
    if (part.number("low_share") >= part.number("high_share")) {
        throw Error(Text::tr("\"low_share\" of \"%1\" must lie below its \"high_share\".").with(part.type));
    }
    int dimension = part.integer("embedding");
    int delay = part.integer("delay");
    while ((dimension - 1) * delay > transform.samples / 2) {
        --(delay > 1 ? delay : dimension);
    }
    if (dimension != part.integer("embedding") || delay != part.integer("delay")) {
        context.notes.push_back(Text::tr("A window of %1 samples is too short for the embedding, so it uses %2 "
                                         "dimensions with a delay of %3.")
                                    .with(transform.samples, dimension, delay));
    }
    FittedStep step{"dimension",
                    {transform.thinning, transform.level, dimension, delay},
                    {static_cast<float>(part.number("low_share")), static_cast<float>(part.number("high_share"))}};
    step.floats.insert(step.floats.end(), transform.filters.begin(), transform.filters.end());
    const FeatureColumn column{"CD"};
    return {step, columnsOf(context, {&column, 1})};
}

std::vector<ParameterInfo> parametersOf(const char* wavelet, double level, std::vector<ParameterInfo> more = {}) {
    more.insert(more.begin(), {{"wavelet", Text::tr("Mother wavelet"), wavelet, 0, 0, false, waveletNames()},
                               {"level", Text::tr("Level"), level, 1, runtime::deepestLevel, true},
                               workingRateParameter()});
    return more;
}

} // namespace

std::vector<PartInfo> waveletParts() {
    const ParameterInfo statistics{"statistics",
                                   Text::tr("Statistics"),
                                   "four",
                                   0,
                                   0,
                                   false,
                                   {"four", "mav", "rms", "mfl", "energy", "log-energy"}};
    auto dimension = parametersOf("coif5", 3,
                                  {{"embedding", Text::tr("Embedding dimension"), 16.0, 1, 64, true},
                                   {"delay", Text::tr("Delay (samples)"), 10.0, 1, 1000, true},
                                   {"low_share", Text::tr("Share of pairs where the fit starts"), 0.005, 0.0001, 1},
                                   {"high_share", Text::tr("Share of pairs where the fit ends"), 0.1, 0.0001, 1}});
    dimension[1].lowest = 0;
    dimension[1].label = Text::tr("Level (0 for no wavelet)");
    return {
        {Stage::feature, "dwt", Text::tr("Wavelet statistics (DWT)"), parametersOf("bior3.3", 4, {statistics}),
         makeStatistics<Bands::pyramid>},
        {Stage::feature, "wpt", Text::tr("Wavelet packet statistics (WPT)"), parametersOf("bior2.2", 3, {statistics}),
         makeStatistics<Bands::tree>},
        {Stage::feature, "rfbe", Text::tr("Relative frequency band energy (RFBE)"), parametersOf("sym5", 3),
         makeShares},
        {Stage::feature, "rwpe", Text::tr("Relative wavelet packet energy (RWPE)"), parametersOf("sym5", 3),
         makeShares},
        {Stage::feature, "cd", Text::tr("Correlation dimension (CD)"), dimension, makeDimension},
    };
}

} // namespace flexor
