// Linear maps onto fewer axes: principal components, sparse ones, orthogonal LDA and DLPP.
#include "core/methods/eigen.h"
#include "core/methods/moments.h"
#include "core/methods/points.h"

#include <Eigen/Eigenvalues>

namespace flexor {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr int mostWindows = 1000;
constexpr int localWindows = 200;
constexpr int sparseRounds = 30;
/// Of the largest eigenvalue: what single-precision features cannot tell from nothing.
constexpr double negligible = 1e-9;

struct Spectrum {
    VectorXd values; ///< largest first
    MatrixXd vectors;

    Index rank() const { return std::max<Index>(1, (values.array() > negligible * values[0]).count()); }
};

Spectrum spectrumOf(const MatrixXd& symmetric) {
    const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(symmetric);
    return {solver.eigenvalues().reverse(), solver.eigenvectors().rowwise().reverse()};
}

/// Directions that the matrix flattens are treated as if it did not quite.
MatrixXd inverseRoot(const MatrixXd& symmetric, double floor) {
    const Spectrum spectrum = spectrumOf(symmetric);
    const VectorXd factors = (spectrum.values.array().max(0) + floor * spectrum.values[0] + 1e-300).rsqrt();
    return times(spectrum.vectors * factors.asDiagonal(), spectrum.vectors.transpose());
}

MatrixXd covarianceOf(const Points& points) {
    const MatrixXd centred = view(points.table).cast<double>();
    return times(centred.transpose(), centred) / static_cast<double>(points.size());
}

/// `centre` starts with the features' means.
FittedStep onto(std::span<const float> centre, const MatrixXd& axes) {
    return affineStep(view(centre.first(static_cast<std::size_t>(axes.rows()))).cast<double>(), axes,
                      Eigen::RowVectorXd::Zero(axes.cols()));
}

/// A `size` of 0 asks for all that there are.
Index sizeOf(const Method& method, Index available, Notes& notes) {
    if (method.integer("size") > available) {
        notes.push_back(Message("These features give \"%1\" only %2 axes, not %3.")
                            .with(method.type, available, method.integer("size")));
    }
    return method.integer("size") > 0 ? std::min<Index>(method.integer("size"), available) : available;
}

std::vector<FittedStep> fitPca(const Method& method, const TrainingSet& set, const FitContext& context) {
    const Points points = pointsOf(set, mostWindows);
    const Spectrum spectrum = spectrumOf(covarianceOf(points));
    Index size = sizeOf(method, spectrum.rank(), context.notes);
    if (method.integer("size") == 0) {
        const MatrixXd scores = times(view(points.table).cast<double>(), spectrum.vectors.leftCols(size));
        const auto indices = daviesBouldin(tableOf(scores.cast<float>()), points.gestures, points.gestureCount);
        Index fewest = 1;
        while (fewest < size &&
               spectrum.values.head(fewest).sum() <= method.number("variance") * spectrum.values.sum()) {
            ++fewest;
        }
        size = std::min_element(indices.begin() + fewest - 1, indices.end()) - indices.begin() + 1;
    }
    return {onto(points.scale.floats, spectrum.vectors.leftCols(size))};
}

/// Power iteration from each principal axis, shrinking small loadings to zero on the way. Each axis is projected out
/// before the next is sought: shrunk all at once, the weak ones would drift towards the strong.
std::vector<FittedStep> fitSparsePca(const Method& method, const TrainingSet& set, const FitContext& context) {
    const Points points = pointsOf(set, mostWindows);
    MatrixXd covariance = covarianceOf(points);
    const Spectrum spectrum = spectrumOf(covariance);
    MatrixXd axes = spectrum.vectors.leftCols(sizeOf(method, spectrum.rank(), context.notes));
    for (Index index = 0; index < axes.cols(); ++index) {
        context.progress.throwIfCancelled();
        MatrixXd axis = axes.col(index);
        for (int round = 0; round < sparseRounds; ++round) {
            axis = times(covariance, axis);
            const double cut = method.number("sparsity") * axis.cwiseAbs().maxCoeff();
            axis -= axis.cwiseMax(-cut).cwiseMin(cut);
            axis.normalize();
        }
        covariance -= times(axis, times(axis.transpose(), covariance));
        covariance -= times(times(covariance, axis), axis.transpose());
        axes.col(index) = axis;
    }
    return {onto(points.scale.floats, axes)};
}

std::vector<FittedStep> fitOrthogonalLda(const Method& method, const TrainingSet& set, const FitContext& context) {
    const FittedStep discriminant = discriminantAxes(momentsOf(set), method.number("shrinkage"));
    const auto width = static_cast<Index>(set.width());
    const Index count = discriminant.ints[0];
    const Eigen::Map<const RowMatrixXf> weights(discriminant.floats.data() + width + count, width, count);
    MatrixXd axes = weights.leftCols(sizeOf(method, count, context.notes)).cast<double>();
    for (Index axis = 0; axis < axes.cols(); ++axis) {
        for (Index earlier = 0; earlier < axis; ++earlier) {
            axes.col(axis) -= axes.col(axis).dot(axes.col(earlier)) * axes.col(earlier);
        }
        axes.col(axis).normalize();
    }
    return {onto(discriminant.floats, axes)};
}

/// The sum over pairs of rows of exp(-distance² / t) times their difference's outer product, where t is `width` times
/// the mean of the squared distances.
MatrixXd localScatter(const MatrixXd& rows, double width) {
    const Index count = rows.rows();
    const MatrixXd centred = rows.rowwise() - rows.colwise().mean();
    const MatrixXd products = times(centred, centred.transpose());
    const double heat = width * 2 * products.trace() / static_cast<double>(std::max<Index>(1, count - 1)) + 1e-300;
    MatrixXd laplacian = MatrixXd::Zero(count, count);
    for (Index first = 0; first < count; ++first) {
        for (Index second = 0; second < count; ++second) {
            const double distance = products(first, first) + products(second, second) - 2 * products(first, second);
            const double weight = std::exp(-distance / heat);
            laplacian(second, first) -= weight;
            laplacian(first, first) += weight;
        }
    }
    return times(centred.transpose(), times(laplacian, centred)) / static_cast<double>(count * count);
}

/// Keeps close windows of a gesture close, and pulls close gestures' means apart.
std::vector<FittedStep> fitDlpp(const Method& method, const TrainingSet& set, const FitContext& context) {
    const Points points = pointsOf(set, localWindows);
    const auto width = static_cast<Index>(set.width());
    MatrixXd within = MatrixXd::Zero(width, width);
    MatrixXd means(points.gestureCount, width);
    Index gesture = 0;
    for (const auto& places : points.byGesture()) {
        context.progress.throwIfCancelled();
        const MatrixXd rows = view(points.table)(places, Eigen::all).cast<double>();
        within += localScatter(rows, method.number("width"));
        means.row(gesture++) = rows.colwise().mean();
    }
    within.diagonal().array() += 1e-6;
    const MatrixXd whitening = inverseRoot(within, 1e-6);
    const Spectrum spectrum =
        spectrumOf(times(whitening, times(localScatter(means, method.number("width")), whitening)));
    const Index size = sizeOf(method, std::min<Index>(spectrum.rank(), points.gestureCount - 1), context.notes);
    return {onto(points.scale.floats,
                 times(whitening, spectrum.vectors.leftCols(size)) * double{points.scale.floats.back()})};
}

ParameterInfo sizeParameter(double standard) {
    return {"size", Message("Axes (0 for automatic)"), standard, 0, 1000, true};
}

} // namespace

std::vector<MethodInfo> linearProjections() {
    return {
        {Stage::projection,
         "pca",
         Message("Principal components (PCA)"),
         {sizeParameter(0), {"variance", Message("Least share of the variance"), 0.9, 0, 1}},
         fitPca},
        {Stage::projection,
         "spca",
         Message("Sparse principal components (SPCA)"),
         {sizeParameter(40), {"sparsity", Message("Sparsity"), 0.1, 0, 0.95}},
         fitSparsePca},
        {Stage::projection,
         "olda",
         Message("Orthogonal discriminant axes (OLDA)"),
         {sizeParameter(0), {"shrinkage", Message("Shrinkage to the diagonal"), 0.01, 0, 1}},
         fitOrthogonalLda},
        {Stage::projection,
         "dlpp",
         Message("Discriminant locality preserving (DLPP)"),
         {sizeParameter(0), {"width", Message("Width of a neighbourhood"), 1.0, 0.05, 1000}},
         fitDlpp},
    };
}

} // namespace flexor
