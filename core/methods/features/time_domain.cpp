// The classical features of a window's waveform, one method each.
#include "core/runtime/time_domain.h"

#include "core/methods/features/columns.h"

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

FeatureDesign makeStatistic(const Method& method, const FeatureContext& context) {
    const Kind* kind = kinds;
    while (lowerAscii(kind->name) != method.type) {
        ++kind;
    }
    const auto deadZone = static_cast<float>(method.parameters.contains("dead_zone") ? method.number("dead_zone") : 0);
    const FeatureColumn column{Message::verbatim(kind->name), 0, kind->amplitude,
                               kind->statistic == Statistic::mfl ? std::numbers::log10e_v<float> : 0};
    return {{"timeDomain", {static_cast<std::int32_t>(kind->statistic)}, {deadZone}}, columnsOf(context, {&column, 1})};
}

} // namespace

std::vector<MethodInfo> timeDomainFeatures() {
    const ParameterInfo deadZone{"dead_zone", Message("Dead zone (share of the MAV)"), 0.0, 0, 10};
    return {
        {Stage::feature, "mav", Message("Mean absolute value (MAV)"), {}, makeStatistic},
        {Stage::feature, "mav1", Message("MAV with halved ends (MAV1)"), {}, makeStatistic},
        {Stage::feature, "mav2", Message("MAV with fading ends (MAV2)"), {}, makeStatistic},
        {Stage::feature, "iav", Message("Integrated absolute value (IAV)"), {}, makeStatistic},
        {Stage::feature, "var", Message("Variance (VAR)"), {}, makeStatistic},
        {Stage::feature, "rms", Message("Root mean square (RMS)"), {}, makeStatistic},
        {Stage::feature, "wl", Message("Waveform length (WL)"), {}, makeStatistic},
        {Stage::feature, "zc", Message("Zero crossings (ZC)"), {deadZone}, makeStatistic},
        {Stage::feature, "ssc", Message("Slope sign changes (SSC)"), {deadZone}, makeStatistic},
        {Stage::feature, "mfl", Message("Maximum fractal length (MFL)"), {}, makeStatistic},
    };
}

} // namespace flexor
