// How hard the subject is contracting, compared with training. Any thread.
#pragma once

#include "core/model/classifier.h"

namespace flexor {

/// Below this strength, a contraction that fails is put down to its weakness.
inline constexpr double weakStrength = 0.65;

/// A strength is 0 at rest and 1 as trained. `levels` are those of the channels in use.
class StrengthGauge {
public:
    explicit StrengthGauge(const Classifier& classifier);

    double strengthOf(std::span<const float> levels, int gesture) const;

    /// As the gesture whose pattern the levels resemble most; empty if the muscles are at rest.
    std::optional<double> contraction(std::span<const float> levels) const;

private:
    std::vector<double> aboveRest(std::span<const float> levels) const;

    std::vector<float> rest_;
    std::vector<std::vector<double>> patterns_; ///< each gesture's usual levels, above rest
};

} // namespace flexor
