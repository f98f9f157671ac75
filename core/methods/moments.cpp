#include "core/methods/moments.h"

#include "core/base/parallel.h"
#include "core/methods/eigen.h"

#include <algorithm>

namespace flexor {
namespace {

constexpr Eigen::Index blockRows = 256;

/// Of some windows, each taken as its distance from its gesture's centre and weighted by its gesture.
struct Scatter {
    Eigen::MatrixXf products; ///< lower triangle
    RowMatrixXf sums;         ///< a row for each gesture, unweighted
    Eigen::VectorXf counts;
    std::vector<int> rows;
};

std::map<int, std::vector<std::size_t>> membersOfGroups(const TrainingSet& set) {
    std::map<int, std::vector<std::size_t>> members;
    for (std::size_t index = 0; index < set.size(); ++index) {
        members[set.groups[index]].push_back(index);
    }
    return members;
}

std::vector<int> rowsOf(const TrainingSet& set, std::span<const std::size_t> members) {
    std::vector<int> rows;
    rows.reserve(members.size());
    for (const std::size_t member : members) {
        rows.push_back(set.rows[member]);
    }
    return rows;
}

} // namespace

// The centres only keep the sums small: momentsOf() takes them out again exactly, so a fold learns nothing from them.
struct ScatterCache::Sums {
    RowMatrixXf centres;
    Eigen::VectorXf weights;
    std::vector<Scatter> groups;

    Scatter scatterOf(const TrainingSet& set, std::span<const std::size_t> members) const {
        const Eigen::Index width = centres.cols();
        Scatter scatter{Eigen::MatrixXf::Zero(width, width), RowMatrixXf::Zero(centres.rows(), width),
                        Eigen::VectorXf::Zero(centres.rows()), rowsOf(set, members)};
        Eigen::MatrixXf block(width, blockRows);
        Eigen::Index filled = 0;
        for (const std::size_t member : members) {
            const int gesture = set.gestures[member];
            auto column = block.col(filled++);
            column = (view(set.row(member)) - centres.row(gesture)).transpose();
            scatter.sums.row(gesture) += column.transpose();
            scatter.counts[gesture] += 1;
            column *= std::sqrt(weights[gesture]);
            if (filled == blockRows || member == members.back()) {
                scatter.products.selfadjointView<Eigen::Lower>().rankUpdate(block.leftCols(filled));
                filled = 0;
            }
        }
        return scatter;
    }
};

ScatterCache::ScatterCache(const TrainingSet& whole) : sums_(std::make_unique<Sums>()) {
    RowMatrixXf& centres = sums_->centres;
    centres.setZero(whole.gestureCount, static_cast<Eigen::Index>(whole.width()));
    Eigen::VectorXf counts = Eigen::VectorXf::Zero(whole.gestureCount);
    for (std::size_t index = 0; index < whole.size(); ++index) {
        const int gesture = whole.gestures[index];
        centres.row(gesture) += (view(whole.row(index)) - centres.row(gesture)) * (1 / ++counts[gesture]);
    }
    sums_->weights = counts.cwiseMax(1).cwiseInverse();

    std::vector<std::vector<std::size_t>> groups;
    for (auto& [group, members] : membersOfGroups(whole)) {
        groups.push_back(std::move(members));
    }
    sums_->groups.resize(groups.size());
    parallelFor(groups.size(),
                [&](std::size_t index) { sums_->groups[index] = sums_->scatterOf(whole, groups[index]); });
}

ScatterCache::~ScatterCache() = default;

Moments momentsOf(const TrainingSet& set) {
    const auto own = set.cache == nullptr ? std::make_unique<ScatterCache>(set) : nullptr;
    const ScatterCache::Sums& cache = (own ? *own : *set.cache).sums();
    const Eigen::Index width = cache.centres.cols();
    Eigen::MatrixXf products = Eigen::MatrixXf::Zero(width, width);
    RowMatrixXf sums = RowMatrixXf::Zero(set.gestureCount, width);
    Eigen::VectorXf counts = Eigen::VectorXf::Zero(set.gestureCount);
    const auto add = [&](const Scatter& scatter) {
        products += scatter.products;
        sums += scatter.sums;
        counts += scatter.counts;
    };
    for (const auto& [group, members] : membersOfGroups(set)) {
        const auto kept = std::ranges::find(cache.groups, rowsOf(set, members), &Scatter::rows);
        if (kept != cache.groups.end()) {
            add(*kept);
        } else {
            add(cache.scatterOf(set, members));
        }
    }

    const RowMatrixXf shifts = counts.cwiseMax(1).cwiseInverse().asDiagonal() * sums;
    const Eigen::VectorXf shares = counts.cwiseProduct(cache.weights);
    Eigen::MatrixXf weightedShifts = (shares.cwiseSqrt().asDiagonal() * shifts).transpose();
    products.selfadjointView<Eigen::Lower>().rankUpdate(weightedShifts.leftCols(set.gestureCount), -1);
    products /= shares.sum();
    return {tableOf(cache.centres + shifts), tableOf(products.selfadjointView<Eigen::Lower>())};
}

} // namespace flexor
