// Chooses a basis of the wavelet packet tree from the training windows: nodes that tile the spectrum, the same for
// every channel. Nodes are numbered from 0 as the feature gives them, so the children of n are 2n + 2 and 2n + 3.
#include "core/base/error.h"
#include "core/methods/points.h"
#include "core/runtime/time_domain.h"
#include "core/runtime/wavelets.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

namespace flexor {
namespace {

/// A split must gain this share of its parent's score. By two of the criteria, any split gains a little.
constexpr double leastGain = 0.01;

struct Tree {
    std::size_t nodes = 0;
    std::size_t channels = 0;

    /// The share of the spectrum that a node covers.
    static double widthOf(std::size_t node) { return 1 / static_cast<double>(std::bit_floor(node + 2)); }
};

/// The columns of each channel must be a whole tree of logarithms that no scaling has touched.
Tree treeOf(const Method& method, const TrainingSet& set, std::span<const FittedStep> features) {
    const std::vector wanted{static_cast<int>(runtime::Bands::tree), static_cast<int>(runtime::Statistic::logEnergy)};
    const bool packets = features.size() == 1 && features[0].op == "wavelet" &&
                         std::ranges::equal(std::span(features[0].ints).subspan(2), wanted);
    const std::size_t nodes = packets ? (std::size_t{2} << features[0].ints[1]) - 2 : 0;
    const bool whole = nodes > 0 && set.width() % nodes == 0 &&
                       std::ranges::count(set.columns, 2.0F, &FeatureColumn::gainResponse) == std::ssize(set.columns) &&
                       std::cmp_equal(set.columns[nodes - 1].family, nodes - 1);
    if (!whole) {
        throw Error(Message("\"%1\" chooses among wavelet packets. It needs raw channels, \"wpt\" with the statistics "
                            "\"log-energy\" as the only feature, and no scaling.")
                        .with(method.type));
    }
    return {nodes, set.width() / nodes};
}

/// For each gesture, or for all together, each node's share of its channel's energy.
std::vector<std::vector<double>> energyMaps(const TrainingSet& set, const Tree& tree, bool byGesture) {
    std::vector maps(byGesture ? static_cast<std::size_t>(set.gestureCount) : 1, std::vector<double>(set.width()));
    for (std::size_t index = 0; index < set.size(); ++index) {
        auto& map = maps[byGesture ? static_cast<std::size_t>(set.gestures[index]) : 0];
        for (std::size_t column = 0; column < map.size(); ++column) {
            map[column] += std::exp(double{set.row(index)[column]}) * Tree::widthOf(column % tree.nodes);
        }
    }
    for (auto& map : maps) {
        for (std::size_t first = 0; first < map.size(); first += tree.nodes) {
            const double total = map[first] + map[first + 1];
            std::ranges::for_each(std::span(map).subspan(first, tree.nodes),
                                  [total](double& share) { share /= total; });
        }
    }
    return maps;
}

struct NodeScores {
    std::vector<double> additive{}; ///< a parent's compares with the sum of its children's
    std::vector<double> ranking{};
};

/// Joint best basis: the least entropy of the coefficients' variances, which are even within a node of a steady signal.
NodeScores jointScores(const TrainingSet& set, const Tree& tree) {
    const auto map = energyMaps(set, tree, false).front();
    NodeScores scores{std::vector<double>(tree.nodes), std::vector<double>(tree.nodes)};
    for (std::size_t column = 0; column < map.size(); ++column) {
        const std::size_t node = column % tree.nodes;
        scores.additive[node] += map[column] * std::log(map[column] / Tree::widthOf(node));
        scores.ranking[node] += map[column];
    }
    return scores;
}

/// Local discriminant basis: the greatest symmetric relative entropy between the gestures' energy maps.
NodeScores discriminantScores(const TrainingSet& set, const Tree& tree) {
    const auto maps = energyMaps(set, tree, true);
    std::vector<double> scores(tree.nodes);
    for (const auto& own : maps) {
        for (const auto& other : maps) {
            for (std::size_t column = 0; column < own.size(); ++column) {
                scores[column % tree.nodes] += own[column] * std::log(own[column] / other[column]);
            }
        }
    }
    return {scores, scores};
}

/// Optimal wavelet packet: the lowest Davies-Bouldin index of a node's energies on all channels.
NodeScores separationScores(const TrainingSet& set, const Tree& tree) {
    std::vector<double> scores;
    for (std::size_t node = 0; node < tree.nodes; ++node) {
        Table energies{tree.channels};
        for (std::size_t index = 0; index < set.size(); ++index) {
            for (std::size_t column = node; column < set.width(); column += tree.nodes) {
                energies.values.push_back(set.row(index)[column]);
            }
        }
        scores.push_back(1 / (daviesBouldin(energies, set.gestures, set.gestureCount).back() + 1e-9));
    }
    // Squared, because independent evidence adds up that way.
    std::ranges::transform(scores, scores.begin(), [](double score) { return score * score; });
    return {scores, scores};
}

/// Adds the best nodes at or below `node`, and returns their score.
double bestBelow(std::size_t node, std::span<const double> scores, std::vector<std::size_t>& basis) {
    const std::size_t before = basis.size();
    if (2 * node + 3 < scores.size()) {
        const double low = bestBelow(2 * node + 2, scores, basis);
        const double split = low + bestBelow(2 * node + 3, scores, basis);
        if (split > scores[node] + leastGain * std::abs(scores[node])) {
            return split;
        }
    }
    basis.resize(before);
    basis.push_back(node);
    return scores[node];
}

std::vector<FittedStep> projectFurther(const Method& method, const FittedStep& choice, const TrainingSet& set,
                                       const FitContext& context) {
    const Table chosen = applyTransforms({&choice, 1}, *set.table, set.rows);
    TrainingSet narrowed = set;
    narrowed.table = &chosen;
    narrowed.cache = nullptr;
    narrowed.columns.clear();
    std::iota(narrowed.rows.begin(), narrowed.rows.end(), 0);
    const MethodInfo& info = findMethod(Stage::projection, method.text("then"));
    Method next{info.type};
    for (const auto& parameter : info.parameters) {
        next.parameters[parameter.key] =
            parameter.key == "size" ? method.parameters.at("size") : parameter.defaultValue;
    }
    return std::get<Fitter>(info.work)(next, narrowed, context);
}

template <NodeScores (*scoresOf)(const TrainingSet&, const Tree&)>
std::vector<FittedStep> fitBasis(const Method& method, const TrainingSet& set, const FitContext& context) {
    const Tree tree = treeOf(method, set, context.features);
    const NodeScores scores = scoresOf(set, tree);
    std::vector<std::size_t> basis;
    bestBelow(0, scores.additive, basis);
    bestBelow(1, scores.additive, basis);
    if (const int wanted = method.integer("nodes"); wanted > 0 && wanted < std::ssize(basis)) {
        std::ranges::stable_sort(basis, std::greater(), [&](std::size_t node) { return scores.ranking[node]; });
        basis.resize(static_cast<std::size_t>(wanted));
    }
    FittedStep choice{"select"};
    for (std::size_t channel = 0; channel < tree.channels; ++channel) {
        for (const std::size_t node : basis) {
            choice.ints.push_back(static_cast<std::int32_t>(channel * tree.nodes + node));
        }
    }
    auto steps = projectFurther(method, choice, set, context);
    steps.insert(steps.begin(), choice);
    return steps;
}

} // namespace

std::vector<MethodInfo> packetBasisProjections() {
    const std::vector<ParameterInfo> parameters = {
        {"nodes", Message("Best nodes to keep (0 for all)"), 0.0, 0, 256, true},
        {"then", Message("Then project by"), "none", 0, 0, false, {"none", "pca", "spca", "olda", "dlpp"}},
        {"size", Message("Axes of that projection (0 for automatic)"), 0.0, 0, 1000, true}};
    return {
        {Stage::projection, "jbb", Message("Packets: joint best basis (JBB)"), parameters, fitBasis<jointScores>},
        {Stage::projection, "ldb", Message("Packets: local discriminant basis (LDB)"), parameters,
         fitBasis<discriminantScores>},
        {Stage::projection, "owp", Message("Packets: optimal wavelet packet (OWP)"), parameters,
         fitBasis<separationScores>},
    };
}

} // namespace flexor
