// Each gesture's levels around the ring of electrodes, and where two gestures differ. Any thread.
#pragma once

#include "core/model/classifier.h"

namespace flexor {

/// A pattern has a share for each channel in use: 0 at rest, and 1 in the gesture that is strongest on that channel.
class MusclePatterns {
public:
    MusclePatterns() = default;
    explicit MusclePatterns(const Classifier& classifier);

    /// The gesture's usual one.
    std::vector<float> of(int gesture) const;

    /// Of a window's levels, which may give more than 1. Empty if they are not this model's.
    std::vector<float> of(std::span<const float> levels) const;

private:
    Table usualLevels_; ///< a row for each gesture
    std::vector<float> rest_;
    std::vector<float> strongest_;
};

/// A channel on which one gesture is clearly stronger than another.
struct Contrast {
    int channel = 0;   ///< among those in use
    double factor = 1; ///< of their usual levels
};

/// The clearest one; empty if there is none.
std::optional<Contrast> whereStronger(const Classifier& classifier, int gesture, int than);

/// Sentences on where the two differ, and what to ask of the subject. `names` are those of the model's gestures.
Message describeDifference(const Classifier& classifier, int gesture, int other, std::span<const std::string> names);

} // namespace flexor
