#include "core/coach/strength.h"

#include "core/base/quantile.h"
#include "core/base/ranges.h"

#include <numeric>

namespace flexor {
namespace {

// A contraction has at least this strength, and raises the summed levels by this factor over rest.
constexpr double leastStrength = 0.2;
constexpr double leastRise = 1.5;

double innerProduct(const std::vector<double>& a, const std::vector<double>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

template <class Values>
double sumOf(const Values& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

} // namespace

StrengthGauge::StrengthGauge(const Classifier& classifier) : rest_(classifier.examples.levels.columns) {
    const Examples& examples = classifier.examples;
    std::vector<Table> levels(classifier.gestures.size(), Table{rest_.size()});
    for (std::size_t example = 0; example < examples.windows.size(); ++example) {
        levels[at(examples.gestureOf(example))].append(examples.levels.row(example));
    }
    for (const Table& own : levels) {
        std::vector<float> usual;
        for (std::size_t channel = 0; channel < own.columns; ++channel) {
            usual.push_back(median(own.column(channel)));
        }
        rest_ = patterns_.empty() && classifier.restIndex() == 0 ? usual : rest_;
        patterns_.push_back(aboveRest(usual));
    }
}

std::vector<double> StrengthGauge::aboveRest(std::span<const float> levels) const {
    std::vector<double> rises;
    std::ranges::transform(levels, rest_, std::back_inserter(rises), std::minus());
    return rises;
}

double StrengthGauge::strengthOf(std::span<const float> levels, int gesture) const {
    // Summed over the channels, so that a firm contraction under electrodes that have moved does not pass for weak.
    const double usual = sumOf(patterns_[at(gesture)]);
    return usual > 0 ? sumOf(aboveRest(levels)) / usual : 0;
}

std::optional<double> StrengthGauge::contraction(std::span<const float> levels) const {
    const auto rises = aboveRest(levels);
    const auto likeness = mapped(patterns_, [&](const auto& pattern) {
        const double length = std::sqrt(innerProduct(pattern, pattern));
        return length > 0 ? innerProduct(rises, pattern) / length : 0;
    });
    const double strength = strengthOf(levels, static_cast<int>(std::ranges::max_element(likeness) - likeness.begin()));
    return strength >= leastStrength && sumOf(levels) >= leastRise * sumOf(rest_) ? std::optional(strength)
                                                                                  : std::nullopt;
}

} // namespace flexor
