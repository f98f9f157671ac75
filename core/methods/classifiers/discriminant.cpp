// Linear discriminant analysis with equal priors, and the default's two classifiers, which start from its axes.
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ == 12
#pragma GCC diagnostic ignored "-Wuse-after-free" // GCC 12 sees one in Eigen's resize(), which has none
#endif

#include "core/methods/classifiers/gain_variation.h"
#include "core/methods/eigen.h"
#include "core/methods/moments.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include <numeric>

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

/// The direction in which the standardised features move when the whole signal grows by the factor e.
VectorXd effortOf(const TrainingSet& set, const Standardised& moments) {
    VectorXd effort = VectorXd::Zero(moments.factors.size());
    for (std::size_t column = 0; column < set.columns.size(); ++column) {
        const auto at = static_cast<Eigen::Index>(column);
        effort[at] = set.columns[column].gainResponse * moments.factors[at];
    }
    return effort;
}

/// Axes that span within⁻¹ · directions, the strongest first, along which the gestures spread by 1. An eigenproblem the
/// size of the directions finds them. Those that the directions do not reach stay zero.
MatrixXd axesAlong(const MatrixXd& directions, MatrixXd within, Eigen::Index count) {
    const MatrixXd weights = Eigen::LLT<Eigen::Ref<MatrixXd>>(within).solve(directions);
    const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(directions.transpose() * weights);
    MatrixXd axes = MatrixXd::Zero(weights.rows(), std::min(count, weights.rows()));
    for (Eigen::Index axis = 0; axis < axes.cols(); ++axis) {
        const Eigen::Index place = weights.cols() - 1 - axis;
        if (const double value = solver.eigenvalues()[place]; value > 1e-11 * solver.eigenvalues().maxCoeff()) {
            axes.col(axis) = weights * solver.eigenvectors().col(place) / std::sqrt(value);
        }
    }
    return axes;
}

std::vector<FittedStep> fitLda(const Method& method, const TrainingSet& set, const FitContext& /*context*/) {
    Standardised moments = standardised(momentsOf(set), method.number("shrinkage"));
    const VectorXd effort = effortOf(set, moments);
    moments.within += method.number("effort") * effort * effort.transpose();
    const MatrixXd weights = Eigen::LLT<Eigen::Ref<MatrixXd>>(moments.within).solve(moments.means);
    const RowVectorXd bias = -0.5 * weights.cwiseProduct(moments.means).colwise().sum();
    return {affineStep(moments.centre, moments.factors.asDiagonal() * weights, bias), {"softmax"}};
}

/// Features of single channels and of pairs describe the same signal. A fit that plays one kind against the other
/// gains little and breaks when the electrodes move, so the covariance between the kinds is shrunk further.
void decouple(MatrixXd& within, std::span<const FeatureColumn> columns, double share) {
    for (std::size_t column = 0; column < columns.size(); ++column) {
        for (std::size_t row = 0; row < columns.size(); ++row) {
            if ((columns[row].channel < 0) != (columns[column].channel < 0)) {
                within(static_cast<Eigen::Index>(row), static_cast<Eigen::Index>(column)) *= 1 - share;
            }
        }
    }
}

std::vector<MatrixXd> spreadsAlong(const FittedStep& projection, const MatrixXd& centres, const TrainingSet& set) {
    const Table points = applyTransforms({&projection, 1}, *set.table, set.rows);
    const auto gestures = static_cast<std::size_t>(set.gestureCount);
    std::vector<MatrixXd> spreads(gestures, MatrixXd::Zero(centres.rows(), centres.rows()));
    std::vector<double> counts(gestures);
    VectorXd offset(centres.rows());
    for (std::size_t index = 0; index < set.size(); ++index) {
        const auto gesture = static_cast<std::size_t>(set.gestures[index]);
        offset = view(points.row(index)).transpose().cast<double>() - centres.col(set.gestures[index]);
        spreads[gesture].noalias() += offset * offset.transpose();
        ++counts[gesture];
    }
    for (std::size_t gesture = 0; gesture < gestures; ++gesture) {
        spreads[gesture] /= counts[gesture];
    }
    return spreads;
}

/// Part a gesture's own spread, and part the common one, which is 1 along every axis.
MatrixXd blendedSpread(const Method& method, const MatrixXd& own) {
    MatrixXd spread = method.number("own_shape") * own;
    spread.diagonal().array() += 1 - method.number("own_shape");
    return spread;
}

void addDistribution(FittedStep& step, const VectorXd& centre, MatrixXd spread) {
    const Eigen::LLT<Eigen::Ref<MatrixXd>> factors(spread);
    MatrixXd whitening = MatrixXd::Identity(spread.rows(), spread.rows());
    factors.matrixL().solveInPlace(whitening);
    step.floats.push_back(static_cast<float>(whitening.diagonal().array().log().sum()));
    for (const double value : centre) {
        step.floats.push_back(static_cast<float>(value));
    }
    for (Eigen::Index row = 0; row < whitening.rows(); ++row) {
        for (Eigen::Index column = 0; column <= row; ++column) {
            step.floats.push_back(static_cast<float>(whitening(row, column)));
        }
    }
}

/// Projects onto the discriminant axes and the direction of effort. There each gesture gets a heavy-tailed distribution
/// with a shape of its own, stretched the two ways in which tomorrow's contraction will differ from today's: all
/// signals growing together, and a weak contraction sinking towards rest.
std::vector<FittedStep> fitStudent(const Method& method, const TrainingSet& set, const FitContext& /*context*/) {
    const double featuresPerWindow = static_cast<double>(set.width()) / static_cast<double>(set.size());
    Standardised moments =
        standardised(momentsOf(set), std::min(0.5, 0.005 + method.number("caution") * featuresPerWindow));
    decouple(moments.within, set.columns, method.number("decoupling"));
    MatrixXd directions(moments.means.rows(), set.gestureCount + 1);
    const VectorXd effort = effortOf(set, moments);
    directions << moments.means, effort;
    const MatrixXd axes = axesAlong(directions, std::move(moments.within), set.gestureCount);
    FittedStep projection =
        affineStep(moments.centre, moments.factors.asDiagonal() * axes, RowVectorXd::Zero(axes.cols()));

    const MatrixXd places = axes.transpose() * directions;
    const VectorXd growth = places.col(set.gestureCount);
    const auto spreads = spreadsAlong(projection, places, set);
    FittedStep student{"student", {set.gestureCount}, {static_cast<float>(method.number("freedom"))}};
    for (int gesture = 0; gesture < set.gestureCount; ++gesture) {
        MatrixXd spread = blendedSpread(method, spreads[static_cast<std::size_t>(gesture)]);
        spread.noalias() += method.number("effort") * growth * growth.transpose();
        if (set.hasRest) {
            const VectorXd fromRest = places.col(gesture) - places.col(0);
            spread.noalias() += method.number("weakness") * fromRest * fromRest.transpose();
        }
        addDistribution(student, places.col(gesture), spread);
    }
    return {std::move(projection), std::move(student), {"softmax"}};
}

/// Some points of each gesture, evenly spread over its repetitions.
Table prototypesOf(const Points& points, std::size_t perGesture) {
    Table prototypes{points.table.columns};
    for (const auto& own : points.byGesture()) {
        const std::size_t count = std::min(perGesture, own.size());
        for (std::size_t index = 0; index < count; ++index) {
            prototypes.append(
                points.table.row(static_cast<std::size_t>(own[(2 * index + 1) * own.size() / (2 * count)])));
        }
    }
    return prototypes;
}

/// A row for each point and a column for each prototype.
RowMatrixXf similarities(const Table& points, const Table& prototypes, double gamma) {
    RowMatrixXf distances(points.rows(), prototypes.rows());
    for (Eigen::Index point = 0; point < distances.rows(); ++point) {
        distances.row(point) = (view(prototypes).rowwise() - view(points).row(point)).rowwise().squaredNorm();
    }
    return (static_cast<float>(-gamma) * distances).array().exp();
}

/// outputs = (similarities - centre) * weights
FittedStep similarityStep(const Table& prototypes, double gamma, const RowVectorXd& centre, const MatrixXd& weights) {
    const auto count = static_cast<std::int32_t>(weights.rows());
    FittedStep step{"radial", {count, static_cast<std::int32_t>(weights.cols())}, {static_cast<float>(gamma)}};
    for (Eigen::Index axis = 0; axis < weights.cols(); ++axis) {
        step.ints.push_back(count);
        step.floats.push_back(static_cast<float>(-centre.dot(weights.col(axis))));
    }
    for (Eigen::Index index = 0; index < weights.size(); ++index) {
        step.ints.push_back(static_cast<std::int32_t>(index % count));
        step.floats.push_back(static_cast<float>(weights(index % count, index / count)));
    }
    step.floats.insert(step.floats.end(), prototypes.values.begin(), prototypes.values.end());
    return step;
}

/// The training windows already show how one sitting varies, so a variance that small is discounted.
double beyondOneSitting(double variance) {
    constexpr double halfCounted = 0.01;
    return variance * variance / (variance + halfCounted);
}

/// With few features, straight boundaries cannot follow a contraction as it rises and falls. So the discriminant axes
/// are found among the similarities to some prototypes (kernel LDA). The more the repetitions differ, as they do across
/// postures and days, the smoother the boundaries are kept, and the more each channel's gain may vary.
std::vector<FittedStep> fitKernelStudent(const Method& method, const TrainingSet& set, const FitContext& /*context*/) {
    constexpr double leastPenalty = 4e-4;
    constexpr double roundingVariance = 1e-7; // of the similarities, which are single precision
    constexpr double usualWidth = 8;          // at which the penalties were chosen
    const auto width = static_cast<double>(set.width());
    const double gamma = method.number("gamma") / width;
    const double variance = beyondOneSitting(repetitionVariance(set));
    const Points points = pointsOf(set, method.integer("windows"));
    const Table prototypes = prototypesOf(points, static_cast<std::size_t>(method.integer("prototypes")));
    Points varied = withVariedGains(set, static_cast<std::size_t>(method.integer("windows")),
                                    std::sqrt(method.number("gain_variance") * variance));
    varied.table = applyTransforms({&points.scale, 1}, varied.table);

    const Table expanded = tableOf(similarities(varied.table, prototypes, gamma));
    TrainingSet all{&expanded, std::vector<int>(varied.size()), varied.gestures, std::vector<int>(varied.size()),
                    set.gestureCount};
    std::iota(all.rows.begin(), all.rows.end(), 0);
    const Moments moments = momentsOf(all);
    const double penalty = (leastPenalty + method.number("smoothness") * variance) * usualWidth / width;
    MatrixXd within =
        view(moments.within).cast<double>() + penalty * similarities(prototypes, prototypes, gamma).cast<double>();
    within.diagonal().array() += roundingVariance * (1 + penalty * static_cast<double>(prototypes.rows()));
    const RowVectorXd centre = view(moments.means).cast<double>().colwise().mean();
    const MatrixXd means = (view(moments.means).cast<double>().rowwise() - centre).transpose();
    const MatrixXd axes = axesAlong(means, std::move(within), set.gestureCount - 1);

    const MatrixXd places = axes.transpose() * means;
    const auto spreads = spreadsAlong(affineStep(centre, axes, RowVectorXd::Zero(axes.cols())), places, all);
    FittedStep student{"student", {set.gestureCount}, {static_cast<float>(method.number("freedom"))}};
    for (int gesture = 0; gesture < set.gestureCount; ++gesture) {
        addDistribution(student, places.col(gesture),
                        blendedSpread(method, spreads[static_cast<std::size_t>(gesture)]));
    }
    return {points.scale, similarityStep(prototypes, gamma, centre, axes), std::move(student), {"softmax"}};
}

} // namespace

FittedStep discriminantAxes(const Moments& moments, double shrinkage) {
    Standardised scaled = standardised(moments, shrinkage);
    const MatrixXd axes = axesAlong(scaled.means, std::move(scaled.within), scaled.means.cols() - 1);
    return affineStep(scaled.centre, scaled.factors.asDiagonal() * axes, RowVectorXd::Zero(axes.cols()));
}

std::vector<MethodInfo> discriminantClassifiers() {
    const ParameterInfo ownShape{"own_shape", Message("Share of a gesture's own shape"), 0.4, 0, 0.99};
    const ParameterInfo freedom{"freedom", Message("Degrees of freedom"), 3.0, 0.1, 1000};
    return {{Stage::classifier,
             "lda",
             Message("Linear discriminant (LDA)"),
             {{"shrinkage", Message("Shrinkage to the diagonal"), 0.0, 0, 1},
              {"effort", Message("Tolerance of effort"), 0.0, 0, 100}},
             fitLda},
            {Stage::classifier,
             "student",
             Message("Heavy-tailed discriminant"),
             {{"caution", Message("Shrinkage for each feature per window"), 0.2, 0, 10},
              {"decoupling", Message("Shrinkage between single and paired channels"), 0.4, 0, 1},
              ownShape,
              freedom,
              {"effort", Message("Tolerance of effort"), 0.03, 0, 100},
              {"weakness", Message("Tolerance of weak contractions"), 0.004, 0, 1}},
             fitStudent},
            {Stage::classifier,
             "kernel-student",
             Message("Heavy-tailed discriminant with curved boundaries"),
             {{"prototypes", Message("Prototypes of each gesture"), 8.0, 1, 32, true},
              {"gamma", Message("Curvature of the boundaries"), 0.19, 0.001, 100},
              {"smoothness", Message("Smoothing when repetitions differ"), 0.1, 0, 100},
              {"gain_variance", Message("Tolerance of gain when repetitions differ"), 0.5, 0, 4},
              ownShape,
              freedom,
              windowsParameter(400)},
             fitKernelStudent}};
}

} // namespace flexor
