// The default pipeline's features.
#include "core/base/text.h"
#include "core/parts/parts.h"

namespace flexor {
namespace {

FeaturePlan makeBands(const Part& /*part*/, const FeatureContext& context) {
    constexpr int bands = 6;
    FeaturePlan plan{{"bands", {bands, 1}}};
    const double topHz = std::min(450.0, highestCornerHz(context.rateHz));
    for (int band = 0; band < bands; ++band) {
        const auto sections =
            butterworth(1, topHz * band / bands + topHz / 25, topHz * (band + 1) / bands, context.rateHz);
        plan.step.floats.insert(plan.step.floats.end(), sections.begin(), sections.end());
        for (std::size_t channel = 0; channel < context.channels.size(); ++channel) {
            plan.columns.push_back({Text::tr("Band %1, %2").with(band + 1, context.channels[channel].name),
                                    static_cast<int>(channel), true, 1});
        }
    }
    return plan;
}

} // namespace

std::vector<PartInfo> bandParts() {
    return {{Stage::feature, "bands", Text::tr("Band amplitudes"), {}, makeBands}};
}

} // namespace flexor
