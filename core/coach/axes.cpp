#include "core/coach/axes.h"

#include "core/base/message.h"
#include "core/methods/eigen.h"

namespace flexor {
namespace {

constexpr std::size_t mostDiscriminants = 6;
constexpr Eigen::Index components = 3;

/// By power iteration, because a few components of many features are wanted. Takes it out of `data`.
Eigen::VectorXf takeComponent(RowMatrixXf& data) {
    constexpr int mostRounds = 300;
    Eigen::Index farthest = 0;
    data.rowwise().squaredNorm().maxCoeff(&farthest);
    Eigen::VectorXf direction = data.row(farthest).transpose().normalized();
    Eigen::VectorXf along;
    for (int round = 0; round < mostRounds; ++round) {
        along.noalias() = data * direction;
        Eigen::VectorXf next = data.transpose() * along;
        next.normalize();
        next.swap(direction);
        if ((next - direction).norm() < 1e-4F) {
            break;
        }
    }
    if (direction.sum() < 0) {
        direction = -direction;
    }
    for (Eigen::Index row = 0; row < data.rows(); ++row) {
        data.row(row) -= data.row(row).dot(direction) * direction.transpose();
    }
    return direction;
}

std::vector<Axis> principalAxes(const Table& features) {
    RowMatrixXf data = view(features);
    Eigen::RowVectorXd centre(data.cols());
    Eigen::VectorXd factors(data.cols());
    for (Eigen::Index column = 0; column < data.cols(); ++column) {
        Eigen::VectorXd values = data.col(column).cast<double>();
        centre[column] = values.mean();
        values.array() -= centre[column];
        const double spread = std::sqrt(values.squaredNorm() / static_cast<double>(data.rows()));
        factors[column] = spread > 1e-6 * std::abs(centre[column]) ? 1 / spread : 0;
        data.col(column) = (values * factors[column]).cast<float>();
    }
    const double total = std::max(data.squaredNorm(), 1e-30F);
    std::vector<Axis> axes;
    for (Eigen::Index index = 0; index < std::clamp<Eigen::Index>(data.cols(), 2, components); ++index) {
        const double before = data.squaredNorm();
        const Eigen::VectorXd weights = takeComponent(data).cast<double>().cwiseProduct(factors);
        const Message share = percent(std::max(0.0, before - data.squaredNorm()) / total);
        axes.push_back({Message("Component %1 (%2 of the variance)").with(index + 1, share),
                        {affineStep(centre, weights, Eigen::RowVectorXd::Zero(1))}});
    }
    return axes;
}

} // namespace

const std::vector<Axis>& PlotAxes::of(AxesKind kind) const {
    return kind == AxesKind::discriminant ? discriminant : kind == AxesKind::principal ? principal : features;
}

PlotAxes plotAxesOf(const Model& model) {
    const Classifier& classifier = *model.classifier;
    PlotAxes axes;
    axes.principal = principalAxes(classifier.examples.features);
    const std::vector<FittedStep> steps{discriminantAxes(classifier.moments)};
    const std::size_t count = std::min(applyTransforms(steps, classifier.moments.means).columns, mostDiscriminants);
    for (std::size_t index = 0; index < count; ++index) {
        axes.discriminant.push_back({Message("Discriminant axis %1").with(index + 1), steps, index});
    }
    for (std::size_t index = 0; index < classifier.columns.size(); ++index) {
        axes.features.push_back({classifier.columns[index].name, {}, index});
    }
    for (auto* list : {&axes.discriminant, &axes.features}) {
        if (list->size() < 2) {
            list->push_back(axes.principal.front());
        }
    }
    return axes;
}

std::vector<float> valuesAlong(const Axis& axis, const Table& features) {
    return axis.steps.empty() ? features.column(axis.output)
                              : applyTransforms(axis.steps, features).column(axis.output);
}

} // namespace flexor
