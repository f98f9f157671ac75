// The fuzzy classifiers: Sugeno inference, and Gustafson-Kessel clusters.
#include "core/base/error.h"
#include "core/methods/eigen.h"
#include "core/methods/points.h"

#include <Eigen/Cholesky>

namespace flexor {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::RowVectorXd;

constexpr int mostConsequents = 1500;
constexpr int meansRounds = 20;
/// The log odds that a full output stands for.
constexpr double outputOdds = 6;
/// Rules reach this many deviations, so that neighbouring ones blend.
constexpr double ruleReach = 2;
/// The work for a cluster grows with the square of this.
constexpr std::size_t mostClusterAxes = 64;

void append(FittedStep& step, const RowVectorXd& values) {
    for (const double value : values) {
        step.floats.push_back(static_cast<float>(value));
    }
}

/// A row for each point, with a 1 in its gesture's column.
MatrixXd indicatorsOf(const Points& points) {
    MatrixXd indicators = MatrixXd::Zero(std::ssize(points.gestures), points.gestureCount);
    for (std::size_t point = 0; point < points.size(); ++point) {
        indicators(static_cast<Index>(point), points.gestures[point]) = 1;
    }
    return indicators;
}

/// k-means, from rows that are evenly spread in time.
MatrixXd meansOf(const MatrixXd& rows, Index count) {
    MatrixXd means(count, rows.cols());
    for (Index mean = 0; mean < count; ++mean) {
        means.row(mean) = rows.row((2 * mean + 1) * rows.rows() / (2 * count));
    }
    for (int round = 0; round < meansRounds; ++round) {
        MatrixXd sums = MatrixXd::Zero(count, rows.cols());
        Eigen::VectorXd members = Eigen::VectorXd::Zero(count);
        for (Index row = 0; row < rows.rows(); ++row) {
            Index nearest = 0;
            (means.rowwise() - rows.row(row)).rowwise().squaredNorm().minCoeff(&nearest);
            sums.row(nearest) += rows.row(row);
            ++members[nearest];
        }
        for (Index mean = 0; mean < count; ++mean) {
            if (members[mean] > 0) {
                means.row(mean) = sums.row(mean) / members[mean];
            }
        }
    }
    return means;
}

FittedStep rulesOf(const Points& points, int perGesture) {
    FittedStep step{"rules", {0, 0}};
    for (const auto& places : points.byGesture()) {
        const MatrixXd rows = view(points.table)(places, Eigen::all).cast<double>();
        const RowVectorXd variances = (rows.rowwise() - rows.colwise().mean()).array().square().colwise().mean();
        const MatrixXd centres = meansOf(rows, std::min<Index>(perGesture, rows.rows()));
        for (Index rule = 0; rule < centres.rows(); ++rule, ++step.ints[0]) {
            append(step, centres.row(rule));
            append(step, (variances.array() + 1e-3).rsqrt() / ruleReach);
        }
    }
    return step;
}

/// The consequents are the least-squares fit of 1 for the right gesture and 0 for the others.
std::vector<FittedStep> fitSugeno(const Method& method, const TrainingSet& set, const FitContext& context) {
    const Points points = pointsOf(set, method.integer("windows"));
    FittedStep rules = rulesOf(points, method.integer("rules"));
    rules.ints[1] = method.integer("order");
    if (rules.ints[1] == 1 && rules.ints[0] * (1 + std::ssize(set.row(0))) > mostConsequents) {
        context.notes.push_back(
            Message("%1 features are too many for linear rules, so each rule gives a constant.").with(set.width()));
        rules.ints[1] = 0;
    }
    const MatrixXd firing = view(applyTransforms({&rules, 1}, points.table)).cast<double>();
    context.progress.throwIfCancelled();
    MatrixXd normal = times(firing.transpose(), firing);
    normal.diagonal().array() += method.number("ridge");
    const MatrixXd consequents = normal.llt().solve(times(firing.transpose(), indicatorsOf(points)));
    return {points.scale,
            rules,
            affineStep(RowVectorXd::Zero(firing.cols()), outputOdds * consequents, RowVectorXd::Zero(set.gestureCount)),
            {"softmax"}};
}

/// Each cluster's centre and shape, at unit volume, from the points' memberships.
FittedStep clustersOf(const MatrixXd& rows, const MatrixXd& memberships, double fuzziness) {
    const Index width = rows.cols();
    FittedStep step{"clusters", {static_cast<std::int32_t>(memberships.cols())}, {static_cast<float>(fuzziness)}};
    for (Index cluster = 0; cluster < memberships.cols(); ++cluster) {
        Eigen::VectorXd weights = memberships.col(cluster).array().pow(fuzziness) + 1e-30;
        weights /= weights.sum();
        const RowVectorXd centre = times(weights.transpose(), rows);
        const MatrixXd offsets = rows.rowwise() - centre;
        MatrixXd covariance = times(offsets.transpose(), weights.asDiagonal() * offsets);
        // Without this a cluster of few points flattens to nothing.
        covariance.diagonal().array() += 1e-4;
        const Eigen::LLT<MatrixXd> root(covariance);
        const MatrixXd rounding = root.matrixL().solve(MatrixXd::Identity(width, width)) *
                                  std::exp(root.matrixLLT().diagonal().array().log().mean());
        append(step, centre);
        for (Index row = 0; row < width; ++row) {
            append(step, rounding.row(row));
        }
    }
    return step;
}

/// Gives each gesture one cluster, the pair with most windows in common first.
FittedStep namesOf(const MatrixXd& memberships, const Points& points) {
    MatrixXd common = MatrixXd::Zero(points.gestureCount, points.gestureCount);
    for (std::size_t point = 0; point < points.size(); ++point) {
        Index cluster = 0;
        memberships.row(static_cast<Index>(point)).maxCoeff(&cluster);
        ++common(points.gestures[point], cluster);
    }
    FittedStep step{"select", std::vector<std::int32_t>(static_cast<std::size_t>(points.gestureCount))};
    for (int turn = 0; turn < points.gestureCount; ++turn) {
        Index gesture = 0;
        Index cluster = 0;
        common.maxCoeff(&gesture, &cluster);
        step.ints[static_cast<std::size_t>(gesture)] = static_cast<std::int32_t>(cluster);
        common.row(gesture).setConstant(-1);
        common.col(cluster).setConstant(-1);
    }
    return step;
}

/// Labels give only the starting point and, at the end, the names.
std::vector<FittedStep> fitClusters(const Method& method, const TrainingSet& set, const FitContext& context) {
    if (set.width() > mostClusterAxes) {
        throw Error(Message("Gustafson-Kessel clusters take at most %1 features, not %2. Add a projection.")
                        .with(mostClusterAxes, set.width()));
    }
    const Points points = pointsOf(set, method.integer("windows"));
    const MatrixXd rows = view(points.table).cast<double>();
    MatrixXd memberships = indicatorsOf(points);
    FittedStep clusters;
    double change = 1;
    for (int round = 0; round < method.integer("iterations") && change > method.number("tolerance"); ++round) {
        context.progress.throwIfCancelled();
        clusters = clustersOf(rows, memberships, method.number("fuzziness"));
        const MatrixXd next = view(applyTransforms({&clusters, 1}, points.table)).cast<double>();
        change = (next - memberships).cwiseAbs().maxCoeff();
        memberships = next;
    }
    return {points.scale, clusters, namesOf(memberships, points)};
}

} // namespace

std::vector<MethodInfo> fuzzyClassifiers() {
    return {
        {Stage::classifier,
         "sugeno",
         Message("Fuzzy inference (Sugeno)"),
         {{"rules", Message("Rules for each gesture"), 2.0, 1, 10, true},
          {"order", Message("Order of the consequents"), 1.0, 0, 1, true},
          {"ridge", Message("Ridge"), 0.1, 0.0001, 1000},
          windowsParameter(200)},
         fitSugeno},
        {Stage::classifier,
         "gk",
         Message("Fuzzy clusters (Gustafson-Kessel)"),
         {{"fuzziness", Message("Fuzziness"), 2.0, 1.05, 5},
          {"tolerance", Message("Tolerance"), 1e-5, 1e-6, 0.1},
          {"iterations", Message("Most iterations"), 10'000.0, 1, 100'000, true},
          windowsParameter(100)},
         fitClusters},
    };
}

} // namespace flexor
