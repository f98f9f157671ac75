#include "core/methods/points.h"

#include "core/base/message.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

FittedStep isotropicScale(const Table& table) {
    const auto rows = static_cast<double>(table.rows());
    std::vector<double> means(table.columns);
    for (std::size_t index = 0; index < table.values.size(); ++index) {
        means[index % table.columns] += table.values[index] / rows;
    }
    double sum = 0;
    for (std::size_t index = 0; index < table.values.size(); ++index) {
        const double offset = table.values[index] - means[index % table.columns];
        sum += offset * offset;
    }
    const double spread = std::sqrt(sum / static_cast<double>(table.values.size()));
    FittedStep step{"scale"};
    for (const double mean : means) {
        step.floats.push_back(static_cast<float>(mean));
    }
    step.floats.resize(2 * table.columns, spread > 1e-35 ? static_cast<float>(1 / spread) : 0);
    return step;
}

} // namespace

std::vector<std::vector<int>> Points::byGesture() const {
    std::vector<std::vector<int>> places(static_cast<std::size_t>(gestureCount));
    for (std::size_t index = 0; index < size(); ++index) {
        places[static_cast<std::size_t>(gestures[index])].push_back(static_cast<int>(index));
    }
    return places;
}

Points pointsOf(const TrainingSet& set, int perGesture) {
    Points points{Table{set.width()}, {}, set.gestureCount};
    for (const std::size_t index : set.sample(static_cast<std::size_t>(perGesture))) {
        points.table.append(set.row(index));
        points.gestures.push_back(set.gestures[index]);
    }
    points.scale = isotropicScale(points.table);
    points.table = applyTransforms({&points.scale, 1}, points.table);
    return points;
}

ParameterInfo windowsParameter(double standard) {
    return {"windows", Message("Most windows of a gesture"), standard, 5, 2000, true};
}

float squaredDistance(std::span<const float> a, std::span<const float> b) {
    float sum = 0;
    for (std::size_t axis = 0; axis < a.size(); ++axis) {
        sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    return sum;
}

std::vector<double> daviesBouldin(const Table& table, std::span<const int> gestures, int gestureCount) {
    const auto count = static_cast<std::size_t>(gestureCount);
    const auto gestureOf = [&](std::size_t row) { return static_cast<std::size_t>(gestures[row]); };
    std::vector<double> members(count);
    for (std::size_t row = 0; row < gestures.size(); ++row) {
        ++members[gestureOf(row)];
    }
    // Squared distances grow column by column, so all sizes together cost what the largest does.
    std::vector<double> toCentre(gestures.size());
    std::vector<double> between(count * count);
    std::vector<double> indices;
    for (std::size_t column = 0; column < table.columns; ++column) {
        std::vector<double> means(count);
        std::vector<double> scatters(count);
        for (std::size_t row = 0; row < gestures.size(); ++row) {
            means[gestureOf(row)] += table.row(row)[column] / members[gestureOf(row)];
        }
        for (std::size_t row = 0; row < gestures.size(); ++row) {
            toCentre[row] += std::pow(table.row(row)[column] - means[gestureOf(row)], 2);
            scatters[gestureOf(row)] += std::sqrt(toCentre[row]) / members[gestureOf(row)];
        }
        double sum = 0;
        for (std::size_t own = 0; own < count; ++own) {
            double worst = 0;
            for (std::size_t other = 0; other < count; ++other) {
                const double apart = between[own * count + other] += std::pow(means[own] - means[other], 2);
                const double overlap = apart > 0 ? (scatters[own] + scatters[other]) / std::sqrt(apart) : 1e30;
                worst = other == own ? worst : std::max(worst, overlap);
            }
            sum += worst;
        }
        indices.push_back(sum / static_cast<double>(count));
    }
    return indices;
}

} // namespace flexor
