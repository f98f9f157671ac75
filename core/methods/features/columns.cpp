#include "core/methods/features/columns.h"

#include "core/base/error.h"

#include <algorithm>

namespace flexor {

std::vector<FeatureColumn> columnsOf(const FeatureContext& context, std::span<const FeatureColumn> kinds) {
    std::vector<FeatureColumn> columns;
    for (std::size_t channel = 0; channel < context.channels.size(); ++channel) {
        int family = 0;
        for (FeatureColumn column : kinds) {
            column.name = Message::verbatim(column.name.english() + " " + context.channels[channel].name);
            column.channel = static_cast<int>(channel);
            column.family = family++;
            columns.push_back(std::move(column));
        }
    }
    return columns;
}

ParameterInfo workingRateParameter() {
    return {"rate_hz", Message("Working rate (Hz, 0 as recorded)"), 0.0, 0, 200'000};
}

int decimationOf(const Method& method, const FeatureContext& context) {
    // 2000 Hz should count as twice 1024 Hz.
    constexpr double tolerance = 1.05;
    const double wantedHz = method.number("rate_hz");
    return wantedHz > 0 ? static_cast<int>(std::clamp(tolerance * context.rateHz / wantedHz, 1.0, 1e6)) : 1;
}

void requireSamples(const Method& method, int samples, int fewest) {
    if (samples < fewest) {
        throw Error(Message("The window is too short for \"%1\": it holds %2 samples, and %3 are needed. "
                            "Choose a longer window.")
                        .with(method.type, samples, fewest));
    }
}

} // namespace flexor
