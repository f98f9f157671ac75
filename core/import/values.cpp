#include "core/import/values.h"

#include <algorithm>
#include <cmath>

namespace flexor::importing {

Role roleOfNumbers(std::span<const double> numbers, bool isFirst, bool isLast) {
    constexpr std::size_t enoughToTell = 20;
    if (numbers.size() < enoughToTell) {
        return Role::signal;
    }
    std::size_t rises = 0;
    std::size_t falls = 0;
    for (std::size_t i = 1; i < numbers.size(); ++i) {
        rises += numbers[i] > numbers[i - 1] ? 1U : 0U;
        falls += numbers[i] < numbers[i - 1] ? 1U : 0U;
    }
    const auto isWhole = [](double value) { return value >= 0 && value == std::round(value); };
    if (const auto pace = paceOfCounter(numbers); pace && pace->step == 1 && std::ranges::all_of(numbers, isWhole)) {
        return Role::counter;
    }
    constexpr double earliestUnixTimeS = 1e9;
    if (falls == 0 && (10 * rises >= numbers.size() || numbers[0] > earliestUnixTimeS)) {
        return Role::time;
    }
    // A constant column is more likely a dead channel than a label, unless it comes last.
    const bool steady = 50 * (rises + falls) < numbers.size() && (isLast || rises + falls > 0);
    const bool fewAndWhole = std::ranges::all_of(numbers, [&](double value) { return isWhole(value) && value < 100; });
    return steady && fewAndWhole && !isFirst ? Role::maybeLabel : Role::signal;
}

std::optional<Pace> takeRateFromStamps(Source& source, std::span<const double> stamps, double resolution,
                                       std::optional<double> unitS, Enquiry& enquiry) {
    if (stamps.size() < 2) {
        return {};
    }
    const auto pace = paceOfTime(stamps, resolution);
    const double step = pace ? pace->step : (stamps.back() - stamps[0]) / static_cast<double>(stamps.size() - 1);
    const bool stated =
        source.rateHz || std::ranges::any_of(source.columns, [](auto& c) { return c.rateHz.has_value(); });
    if (stated || !(step > 0)) {
        return pace;
    }
    // Steps this small can only be seconds; larger ones may be milliseconds, microseconds or a count.
    constexpr double longestStepS = 0.0201;
    unitS = !unitS && step <= longestStepS ? 1 : unitS;
    if (pace && unitS) {
        source.rateHz = roundWithin(1 / (step * *unitS), pace->uncertainty);
        if (!enquiry.options.rateHz) {
            enquiry.notes.push_back(Message("%1: the rate of %2 Hz comes from the time column.")
                                        .with(enquiry.path.filename(), *source.rateHz));
        }
        return pace;
    }
    const double likelyUnitS = unitS.value_or(step < 50 ? 1e-3 : step < 50'000 ? 1e-6 : 1e-9);
    source.likelyRatesHz.push_back(roundWithin(1 / (step * likelyUnitS), pace ? pace->uncertainty : 2e-3));
    source.rateRemark = (pace ? Message("Its time column has no unit; the steps suggest %1 Hz.")
                              : Message("Its time stamps are uneven; at the start they average about %1 Hz."))
                            .with(source.likelyRatesHz.back());
    return pace;
}

} // namespace flexor::importing
