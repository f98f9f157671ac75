// How far a ring of electrodes has turned since a model was trained, and the model's data seen from there. Any thread.
#pragma once

#include "core/model/classifier.h"
#include "core/training/dataset.h"

namespace flexor {

/// Today's channel i sits where channel `places + i` sat before; `places - i` if the ring was put on the other way up.
struct Rotation {
    double places = 0;
    bool mirrored = false;
    bool operator==(const Rotation&) const = default;
};

Message describe(const Rotation& rotation);

/// The rotation that best carries the model's gesture means onto today's. None unless it fits clearly better than
/// none, so electrodes that form no ring are left alone.
Rotation estimateRotation(const Classifier& classifier, const Dataset& today, const Moments& todaysMoments);

/// Carries a model's row of features or levels into today's columns.
class ColumnMap {
public:
    enum class Of { features, levels };

    ColumnMap(const Classifier& classifier, const Dataset& today, const Rotation& rotation, Of what);

    /// `standIn` fills the columns that the model has no source for.
    std::vector<float> carried(std::span<const float> old, std::span<const float> standIn) const;

    bool hasSource(std::size_t column) const { return near_[column] >= 0 && far_[column] >= 0; }

private:
    std::vector<int> near_;
    std::vector<int> far_;
    float farShare_;
};

} // namespace flexor
