#include "core/coach/axes.h"

#include "core/base/message.h"
#include "core/methods/eigen.h"

namespace flexor {
namespace {

constexpr Eigen::Index mostDiscriminants = 6;
constexpr Eigen::Index components = 3;

void takeOut(RowMatrixXf& data, const Eigen::VectorXf& direction) {
    for (Eigen::Index row = 0; row < data.rows(); ++row) {
        data.row(row) -= data.row(row).dot(direction) * direction.transpose();
    }
}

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
    takeOut(data, direction);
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

/// Along a `direction` among the outputs of the `discriminant` step.
Axis axisAlong(std::string name, const FittedStep& discriminant, const Eigen::VectorXf& direction) {
    return {std::move(name),
            {discriminant, affineStep(Eigen::RowVectorXd::Zero(direction.size()), direction.cast<double>(),
                                      Eigen::RowVectorXd::Zero(1))}};
}

/// Plain discriminant axes go first to whatever lies far off, which is rest or the strongest gesture, and leave the
/// others in one blob. Here every pair of gestures counts the same, however far apart (after Loog, Duin and
/// Haeb-Umbach, 2001), and the way from rest to the gestures comes last.
std::vector<Axis> partingAxes(const Classifier& classifier) {
    const FittedStep discriminant = discriminantAxes(classifier.moments);
    const RowMatrixXf places = view(applyTransforms({&discriminant, 1}, classifier.moments.means));
    const Eigen::Index first = classifier.restIndex() == 0 && places.cols() > 2 ? 1 : 0;
    const Eigen::Index count = places.rows() - first;
    RowMatrixXf differences(count * (count - 1) / 2, places.cols());
    for (Eigen::Index row = 0, one = first; one < places.rows(); ++one) {
        for (Eigen::Index other = first; other < one; ++other) {
            differences.row(row++) = (places.row(one) - places.row(other)).normalized();
        }
    }
    const Eigen::VectorXf fromRest =
        (places.bottomRows(count).colwise().mean() - places.row(0)).normalized().transpose();
    if (first == 1) {
        takeOut(differences, fromRest);
    }
    std::vector<Axis> axes;
    while (std::ssize(axes) < std::min(places.cols(), mostDiscriminants)) {
        const bool last = first == 1 && std::ssize(axes) + 1 == std::min(places.cols(), mostDiscriminants);
        axes.push_back(axisAlong(last ? Message("Activity") : Message("Difference %1").with(axes.size() + 1),
                                 discriminant, last ? fromRest : takeComponent(differences)));
    }
    return axes;
}

} // namespace

std::array<Axis, 2> axesParting(const Model& model, int gesture, int other) {
    const Classifier& classifier = *model.classifier;
    const FittedStep discriminant = discriminantAxes(classifier.moments);
    const RowMatrixXf places = view(applyTransforms({&discriminant, 1}, classifier.moments.means));
    const Eigen::VectorXf between = (places.row(other) - places.row(gesture)).normalized().transpose();
    std::vector<int> rows;
    for (int example = 0; example < std::ssize(classifier.examples.windows); ++example) {
        if (const int own = classifier.examples.gestureOf(at(example)); own == gesture || own == other) {
            rows.push_back(example);
        }
    }
    RowMatrixXf points = view(applyTransforms({&discriminant, 1}, classifier.examples.features, rows));
    points.rowwise() -= Eigen::RowVectorXf(points.colwise().mean());
    takeOut(points, between);
    return {axisAlong(Message("Difference between the two"), discriminant, between),
            places.cols() > 1 ? axisAlong(Message("Other variation"), discriminant, takeComponent(points))
                              : principalAxes(classifier.examples.features).front()};
}

const std::vector<Axis>& PlotAxes::of(AxesKind kind) const {
    return kind == AxesKind::discriminant ? discriminant : kind == AxesKind::principal ? principal : features;
}

PlotAxes plotAxesOf(const Model& model) {
    const Classifier& classifier = *model.classifier;
    PlotAxes axes;
    axes.principal = principalAxes(classifier.examples.features);
    axes.discriminant = partingAxes(classifier);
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
