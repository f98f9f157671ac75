// Chooses a basis of the wavelet packet tree from the training windows: nodes that tile the spectrum, the same for
// every channel. Nodes are numbered from 0 as the feature gives them, so the children of n are 2n + 2 and 2n + 3.
#include "core/base/error.h"
#include "core/parts/points.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace flexor {
namespace {

/// A split must gain this share of its parent's worth. By two of the criteria, any split gains a little.
constexpr double leastGain = 0.01;

struct Tree {
    std::size_t nodes = 0;
    std::size_t channels = 0;

    /// The share of the spectrum that a node covers.
    static double widthOf(std::size_t node) { return 1 / static_cast<double>(std::bit_floor(node + 2)); }
};

/// The columns of each channel must be a whole tree of logarithms that no scaling has touched.
Tree treeOf(const Part& part, const TrainingSet& set) {
    Tree tree;
    while (tree.nodes < set.columns.size() && set.columns[tree.nodes].channel == set.columns[0].channel) {
        ++tree.nodes;
    }
    bool whole = tree.nodes >= 2 && std::has_single_bit(tree.nodes + 2) && set.width() % tree.nodes == 0;
    for (std::size_t index = 0; whole && index < set.width(); ++index) {
        const FeatureColumn& column = set.columns[index];
        whole = column.gainResponse == 2 && column.family == set.columns[index % tree.nodes].family &&
                (index % tree.nodes != 2 || column.name.starts_with("Log-energy aa ")) &&
                (index % tree.nodes != 4 || column.name.starts_with("Log-energy da "));
    }
    if (!whole) {
        throw Error(Text::tr("\"%1\" chooses among wavelet packets. It needs raw channels, \"wpt\" with the statistics "
                             "\"log-energy\" as the only feature, and no scaling.")
                        .with(part.type));
    }
    tree.channels = set.width() / tree.nodes;
    return tree;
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

struct Worths {
    std::vector<double> additive{}; ///< a parent's compares with the sum of its children's
    std::vector<double> ranking{};
};

/// Joint best basis: the least entropy of the coefficients' variances, which are even within a node of a steady signal.
Worths jointWorths(const TrainingSet& set, const Tree& tree) {
    const auto map = energyMaps(set, tree, false).front();
    Worths worths{std::vector<double>(tree.nodes), std::vector<double>(tree.nodes)};
    for (std::size_t column = 0; column < map.size(); ++column) {
        const std::size_t node = column % tree.nodes;
        worths.additive[node] += map[column] * std::log(map[column] / Tree::widthOf(node));
        worths.ranking[node] += map[column];
    }
    return worths;
}

/// Local discriminant basis: the greatest symmetric relative entropy between the gestures' energy maps.
Worths discriminantWorths(const TrainingSet& set, const Tree& tree) {
    const auto maps = energyMaps(set, tree, true);
    std::vector<double> worths(tree.nodes);
    for (const auto& own : maps) {
        for (const auto& other : maps) {
            for (std::size_t column = 0; column < own.size(); ++column) {
                worths[column % tree.nodes] += own[column] * std::log(own[column] / other[column]);
            }
        }
    }
    return {worths, worths};
}

/// Optimal wavelet packet: the lowest Davies-Bouldin index of a node's energies on all channels.
Worths separationWorths(const TrainingSet& set, const Tree& tree) {
    std::vector<double> worths;
    for (std::size_t node = 0; node < tree.nodes; ++node) {
        Table energies{tree.channels};
        for (std::size_t index = 0; index < set.size(); ++index) {
            for (std::size_t column = node; column < set.width(); column += tree.nodes) {
                energies.values.push_back(set.row(index)[column]);
            }
        }
        worths.push_back(1 / (daviesBouldin(energies, set.gestures, set.gestureCount).back() + 1e-9));
    }
    // Squared, because independent evidence adds up that way.
    std::ranges::transform(worths, worths.begin(), [](double worth) { return worth * worth; });
    return {worths, worths};
}

/// Adds the best nodes at or below `node`, and returns their worth.
double bestBelow(std::size_t node, std::span<const double> worths, std::vector<std::size_t>& basis) {
    const std::size_t before = basis.size();
    if (2 * node + 3 < worths.size()) {
        const double low = bestBelow(2 * node + 2, worths, basis);
        const double split = low + bestBelow(2 * node + 3, worths, basis);
        if (split > worths[node] + leastGain * std::abs(worths[node])) {
            return split;
        }
    }
    basis.resize(before);
    basis.push_back(node);
    return worths[node];
}

std::vector<FittedStep> projectFurther(const Part& part, const FittedStep& choice, const TrainingSet& set,
                                       const FitContext& context) {
    const Table chosen = applyTransforms({&choice, 1}, *set.table, set.rows);
    TrainingSet narrowed = set;
    narrowed.table = &chosen;
    narrowed.cache = nullptr;
    narrowed.columns.clear();
    std::iota(narrowed.rows.begin(), narrowed.rows.end(), 0);
    const PartInfo& info = findPart(Stage::projection, part.text("then"));
    Part next{info.type};
    for (const auto& parameter : info.parameters) {
        next.parameters[parameter.key] = parameter.key == "size" ? part.parameters.at("size") : parameter.standard;
    }
    return std::get<Fitter>(info.work)(next, narrowed, context);
}

template <Worths (*worthsOf)(const TrainingSet&, const Tree&)>
std::vector<FittedStep> fitBasis(const Part& part, const TrainingSet& set, const FitContext& context) {
    const Tree tree = treeOf(part, set);
    const Worths worths = worthsOf(set, tree);
    std::vector<std::size_t> basis;
    bestBelow(0, worths.additive, basis);
    bestBelow(1, worths.additive, basis);
    if (const int wanted = part.integer("nodes"); wanted > 0 && wanted < std::ssize(basis)) {
        std::ranges::stable_sort(basis, std::greater(), [&](std::size_t node) { return worths.ranking[node]; });
        basis.resize(static_cast<std::size_t>(wanted));
    }
    FittedStep choice{"select"};
    for (std::size_t channel = 0; channel < tree.channels; ++channel) {
        for (const std::size_t node : basis) {
            choice.ints.push_back(static_cast<std::int32_t>(channel * tree.nodes + node));
        }
    }
    auto steps = projectFurther(part, choice, set, context);
    steps.insert(steps.begin(), choice);
    return steps;
}

} // namespace

std::vector<PartInfo> packetBasisParts() {
    const std::vector<ParameterInfo> parameters = {
        {"nodes", Text::tr("Best nodes to keep (0 for all)"), 0.0, 0, 256, true},
        {"then", Text::tr("Then project by"), "none", 0, 0, false, {"none", "pca", "spca", "olda", "dlpp"}},
        {"size", Text::tr("Axes of that projection (0 for automatic)"), 0.0, 0, 1000, true}};
    return {
        {Stage::projection, "jbb", Text::tr("Packets: joint best basis (JBB)"), parameters, fitBasis<jointWorths>},
        {Stage::projection, "ldb", Text::tr("Packets: local discriminant basis (LDB)"), parameters,
         fitBasis<discriminantWorths>},
        {Stage::projection, "owp", Text::tr("Packets: optimal wavelet packet (OWP)"), parameters,
         fitBasis<separationWorths>},
    };
}

} // namespace flexor
