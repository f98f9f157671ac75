// The classical features of a window's waveform, one part each.
#include "core/runtime/time_domain.h"

#include "core/base/text.h"
#include "core/parts/columns.h"

#include <numbers>

namespace flexor {
namespace {

using runtime::Statistic;

struct Kind {
    const char* name;
    Statistic statistic;
    bool amplitude;
};

constexpr Kind kinds[] = {
    {"MAV", Statistic::mav, true},  {"MAV1", Statistic::mav1, true}, {"MAV2", Statistic::mav2, true},
    {"IAV", Statistic::iav, true},  {"VAR", Statistic::var, true},   {"RMS", Statistic::rms, true},
    {"WL", Statistic::wl, false},   {"ZC", Statistic::zc, false},    {"SSC", Statistic::ssc, false},
    {"MFL", Statistic::mfl, false},
};

FeaturePlan makeStatistic(const Part& part, const FeatureContext& context) {
    const Kind* kind = kinds;
    while (lowerAscii(kind->name) != part.type) {
        ++kind;
    }
    const auto deadZone = static_cast<float>(part.parameters.contains("dead_zone") ? part.number("dead_zone") : 0);
    const FeatureColumn column{kind->name, 0, kind->amplitude,
                               kind->statistic == Statistic::mfl ? std::numbers::log10e_v<float> : 0};
    return {{"timeDomain", {static_cast<std::int32_t>(kind->statistic)}, {deadZone}}, columnsOf(context, {&column, 1})};
}

} // namespace

std::vector<PartInfo> timeDomainParts() {
    const ParameterInfo deadZone{"dead_zone", Text::tr("Dead zone (share of the MAV)"), 0.0, 0, 10};
    return {
        {Stage::feature, "mav", Text::tr("Mean absolute value (MAV)"), {}, makeStatistic},
        {Stage::feature, "mav1", Text::tr("MAV with halved ends (MAV1)"), {}, makeStatistic},
        {Stage::feature, "mav2", Text::tr("MAV with fading ends (MAV2)"), {}, makeStatistic},
        {Stage::feature, "iav", Text::tr("Integrated absolute value (IAV)"), {}, makeStatistic},
        {Stage::feature, "var", Text::tr("Variance (VAR)"), {}, makeStatistic},
        {Stage::feature, "rms", Text::tr("Root mean square (RMS)"), {}, makeStatistic},
        {Stage::feature, "wl", Text::tr("Waveform length (WL)"), {}, makeStatistic},
        {Stage::feature, "zc", Text::tr("Zero crossings (ZC)"), {deadZone}, makeStatistic},
        {Stage::feature, "ssc", Text::tr("Slope sign changes (SSC)"), {deadZone}, makeStatistic},
        {Stage::feature, "mfl", Text::tr("Maximum fractal length (MFL)"), {}, makeStatistic},
    };
}

} // namespace flexor
