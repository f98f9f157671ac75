#include "core/methods/classifiers/gain_variation.h"

#include "core/methods/eigen.h"

#include <random>

namespace flexor {

double repetitionVariance(const TrainingSet& set) {
    const auto width = static_cast<Eigen::Index>(set.width());
    const Eigen::Index groups = std::ranges::max(set.groups) + 1;
    RowMatrixXf means = RowMatrixXf::Zero(set.gestureCount * groups, width);
    Eigen::VectorXf counts = Eigen::VectorXf::Zero(means.rows());
    for (std::size_t index = 0; index < set.size(); ++index) {
        const Eigen::Index row = set.gestures[index] * groups + set.groups[index];
        means.row(row) += (view(set.row(index)) - means.row(row)) / ++counts[row];
    }
    double variance = 0;
    double size = 0;
    for (Eigen::Index gesture = set.hasRest ? 1 : 0; gesture < set.gestureCount; ++gesture) {
        const auto repeated = static_cast<double>((counts.segment(gesture * groups, groups).array() > 0).count());
        const auto own = means.middleRows(gesture * groups, groups); // a group without the gesture holds zeros
        if (repeated > 1) {
            const double squaredMean = own.colwise().sum().squaredNorm() / (repeated * repeated);
            variance += (own.squaredNorm() - repeated * squaredMean) / (repeated - 1);
            size += squaredMean;
        }
    }
    return size > 0 ? std::max(0.0, variance / size) : 0;
}

Points withVariedGains(const TrainingSet& set, std::size_t perGesture, double change) {
    // After a projection no column belongs to a channel, and each varies on its own.
    const auto ownerOf = [&](std::size_t column) {
        return set.columns.empty() ? column : static_cast<std::size_t>(set.columns[column].channel + 1);
    };
    Points points{Table{set.width()}, {}, set.gestureCount};
    std::mt19937 random(1);
    std::map<std::size_t, float> changes;
    for (std::size_t column = 0; column < set.width(); ++column) {
        changes[ownerOf(column)] = 0;
    }
    for (const std::size_t index : set.sample(perGesture)) {
        for (auto& [owner, own] : changes) {
            own = static_cast<float>(random() % 2 == 0 ? change : -change);
        }
        for (const float sign : {1.0F, -1.0F}) {
            for (std::size_t column = 0; column < set.width(); ++column) {
                points.table.values.push_back(set.row(index)[column] * (1 + sign * changes[ownerOf(column)]));
            }
            points.gestures.push_back(set.gestures[index]);
        }
    }
    return points;
}

} // namespace flexor
