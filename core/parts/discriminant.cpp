// Linear discriminant analysis with equal priors.
#include "core/base/text.h"
#include "core/training/eigen.h"
#include "core/training/moments.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace flexor {
namespace {

using Eigen::MatrixXd;
using Eigen::RowVectorXd;
using Eigen::VectorXd;

/// The moments with every column scaled to a spread of 1, so that no unit matters.
struct Standardised {
    RowVectorXd centre;
    VectorXd factors; ///< 0 for a column that never varies
    MatrixXd means;   ///< a column for each gesture
    MatrixXd within;
};

Standardised standardised(const Moments& moments, double shrinkage) {
    Standardised result;
    const MatrixXd means = view(moments.means).cast<double>();
    result.centre = means.colwise().mean();
    result.means = (means.rowwise() - result.centre).transpose();
    result.within = view(moments.within).cast<double>();
    result.factors.resize(means.cols());
    for (Eigen::Index column = 0; column < means.cols(); ++column) {
        const double variance = std::max(result.within(column, column), 1e-6 * result.means.row(column).squaredNorm());
        const bool varies = variance > 1e-12 * result.centre[column] * result.centre[column];
        result.factors[column] = varies ? 1 / std::sqrt(variance) : 0;
    }
    result.means = result.factors.asDiagonal() * result.means;
    // The sums are single precision, so a little shrinkage is always needed to keep the matrix positive.
    result.within =
        result.factors.asDiagonal() * result.within * result.factors.asDiagonal() * (1 - std::max(shrinkage, 2e-5));
    result.within.diagonal().setOnes();
    return result;
}

std::vector<FittedStep> fitLda(const Part& part, const TrainingSet& set, const FitContext& /*context*/) {
    Standardised moments = standardised(momentsOf(set), part.number("shrinkage"));
    VectorXd effort = VectorXd::Zero(moments.factors.size());
    for (std::size_t column = 0; column < set.columns.size(); ++column) {
        const auto at = static_cast<Eigen::Index>(column);
        effort[at] = set.columns[column].gainResponse * moments.factors[at];
    }
    moments.within += part.number("effort") * effort * effort.transpose();
    const MatrixXd weights = moments.within.llt().solve(moments.means);
    const RowVectorXd bias = -0.5 * weights.cwiseProduct(moments.means).colwise().sum();
    return {affineStep(moments.centre, moments.factors.asDiagonal() * weights, bias), {"softmax"}};
}

} // namespace

FittedStep discriminantAxes(const Moments& moments, double shrinkage) {
    const Standardised scaled = standardised(moments, shrinkage);
    // The axes lie in the span of within⁻¹ · means, so an eigenproblem the size of the gestures finds them.
    const MatrixXd weights = scaled.within.llt().solve(scaled.means);
    const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(scaled.means.transpose() * weights);
    const Eigen::Index count = std::min(weights.cols() - 1, weights.rows());
    MatrixXd axes = MatrixXd::Zero(weights.rows(), count);
    for (Eigen::Index axis = 0; axis < count; ++axis) {
        const Eigen::Index place = weights.cols() - 1 - axis;
        if (const double value = solver.eigenvalues()[place]; value > 1e-9) {
            axes.col(axis) = weights * solver.eigenvectors().col(place) / std::sqrt(value);
        }
    }
    return affineStep(scaled.centre, scaled.factors.asDiagonal() * axes, RowVectorXd::Zero(count));
}

std::vector<PartInfo> discriminantParts() {
    return {{Stage::classifier,
             "lda",
             Text::tr("Linear discriminant (LDA)"),
             {{"shrinkage", Text::tr("Shrinkage to the diagonal"), 0.0, 0, 1},
              {"effort", Text::tr("Tolerance of effort"), 0.0, 0, 100}},
             fitLda}};
}

} // namespace flexor
