#include "core/base/error.h"
#include "core/methods/classifiers/cultural_algorithm.h"
#include "core/methods/classifiers/perceptron.h"
#include "tests/core/methods/method_bench.h"
#include "tests/support/catch.h"

#include <nlohmann/json.hpp>

#include <bit>
#include <numeric>
#include <svm.h>

using namespace flexor;
using namespace flexor::test;

namespace {

Table referencePoints() {
    return {5, referenceValues("/points")};
}

/// Gestures that overlap, with centres on a ring.
Table blobs(std::size_t rows, std::size_t gestures, float radius, unsigned seed) {
    Table table{3, gaussianNoise(3 * rows, seed)};
    for (std::size_t row = 0; row < rows; ++row) {
        const float angle = 6.2832F * static_cast<float>(row % gestures) / static_cast<float>(gestures);
        table.row(row)[0] += radius * std::cos(angle);
        table.row(row)[1] += radius * std::sin(angle);
    }
    return table;
}

/// Two long ellipses with one centre, at right angles: no straight line tells them apart.
Table crossedEllipses(unsigned seed) {
    Table table{2, gaussianNoise(400, seed)};
    for (std::size_t row = 0; row < table.rows(); ++row) {
        table.row(row)[row % 2] *= 25;
    }
    return table;
}

double accuracyOf(std::span<const FittedStep> steps, const Table& table, int gestures) {
    int row = 0;
    const auto right =
        std::ranges::count_if(decisionsOf(steps, table), [&](int found) { return found == row++ % gestures; });
    return static_cast<double>(right) / row;
}

/// Each axis of an affine step must lie along the expected one.
void checkAxes(const FittedStep& step, const std::string& pointer) {
    const auto expected = referenceValues(pointer);
    const auto count = static_cast<std::size_t>(step.ints[0]);
    for (std::size_t axis = 0; axis < count; ++axis) {
        double together = 0;
        double own = 0;
        double other = 0;
        for (std::size_t input = 0; input < 5; ++input) {
            const double weight = step.floats[5 + count + input * count + axis];
            together += weight * expected.at(axis * 5 + input);
            own += weight * weight;
            other += std::pow(expected[axis * 5 + input], 2);
        }
        CHECK(together * together / (own * other) == Approx(1).margin(1e-4));
    }
}

struct Nodes {
    explicit Nodes(const Table& table) {
        for (std::size_t row = 0; row < table.rows(); ++row) {
            const auto x = table.row(row);
            values.insert(values.end(), {{1, x[0]}, {2, x[1]}, {3, x[2]}, {-1, 0}});
        }
        for (std::size_t row = 0; row < table.rows(); ++row) {
            rows.push_back(&values[4 * row]);
        }
    }
    std::vector<svm_node> values;
    std::vector<svm_node*> rows;
};

/// The log energies of a two-level tree on one channel, from each gesture's mean squares in the four leaves.
Table packetTree(const std::vector<std::array<float, 4>>& gestures) {
    Table table{6};
    const auto noise = gaussianNoise(800);
    for (std::size_t row = 0; row < 200; ++row) {
        auto leaves = gestures[row % gestures.size()];
        for (std::size_t leaf = 0; leaf < 4; ++leaf) {
            leaves[leaf] *= std::exp(0.1F * noise[4 * row + leaf]);
        }
        for (const float power :
             {(leaves[0] + leaves[1]) / 2, (leaves[2] + leaves[3]) / 2, leaves[0], leaves[1], leaves[2], leaves[3]}) {
            table.values.push_back(std::log(power));
        }
    }
    return table;
}

} // namespace

TEST_CASE("LDA gives scikit-learn's probabilities") {
    const auto steps = fitted(Stage::classifier, R"("lda")", referencePoints(), 3);
    checkClose(applyTransforms(steps, referencePoints()).values, referenceValues("/lda"), 0.01);
}

TEST_CASE("PCA gives scikit-learn's axes, and keeps as many as its Davies-Bouldin index favours") {
    const auto all = fitted(Stage::projection, R"({"type": "pca", "size": 5})", referencePoints(), 3);
    checkAxes(all[0], "/pca");
    std::vector<int> gestures;
    for (int row = 0; row < 90; ++row) {
        gestures.push_back(row % 3);
    }
    const auto indices = daviesBouldin(applyTransforms(all, referencePoints()), gestures, 3);
    checkClose(std::vector<float>(indices.begin(), indices.end()), referenceValues("/davies_bouldin"), 1e-4);
    CHECK(fitted(Stage::projection, R"("pca")", referencePoints(), 3)[0].ints[0] == reference("/pca_size").get<int>());
}

TEST_CASE("Orthogonal LDA and DLPP give the axes that scikit-learn and SciPy find") {
    checkAxes(fitted(Stage::projection, R"({"type": "olda", "shrinkage": 0})", referencePoints(), 3)[0], "/olda");
    checkAxes(fitted(Stage::projection, R"("dlpp")", referencePoints(), 3)[0], "/dlpp");
}

TEST_CASE("Sparse PCA is PCA without sparsity, and with it finds which features share a source") {
    checkAxes(fitted(Stage::projection, R"({"type": "spca", "size": 3, "sparsity": 0})", referencePoints(), 3)[0],
              "/pca");
    Table table{5, gaussianNoise(2000)};
    const auto sources = gaussianNoise(800, 2);
    for (std::size_t index = 0; index < table.values.size(); ++index) {
        table.values[index] += index % 5 < 2   ? 9 * sources[index / 5]
                               : index % 5 < 4 ? 4 * sources[400 + index / 5]
                                               : 0;
    }
    const auto step = fitted(Stage::projection, R"({"type": "spca", "size": 2, "sparsity": 0.3})", table, 2)[0];
    std::string pattern;
    std::ranges::for_each(std::span(step.floats).last(10), [&](float weight) { pattern += weight == 0 ? '.' : 'x'; });
    CHECK(pattern == "x.x..x.x..");
}

TEST_CASE("Each packet basis splits the bands that its criterion cares about") {
    FeatureDesign features =
        measured(R"({"type": "wpt", "level": 2, "statistics": "log-energy"})", gaussianNoise(64)).design;
    // The low half is uneven in both gestures alike; only the leaves of the high half tell them apart.
    const Table table = packetTree({{{9, 1, 1, 3}}, {{9, 1, 3, 1}}});
    const auto nodesOf = [&](const std::string& json) {
        return fitted(Stage::projection, json, table, 2, features)[0].ints;
    };
    CHECK(nodesOf(R"("jbb")") == std::vector{2, 3, 1});
    CHECK(nodesOf(R"({"type": "jbb", "nodes": 1})") == std::vector{2});
    for (const std::string type : {"ldb", "owp"}) {
        CHECK_THAT(nodesOf(R"({"nodes": 2, "type": ")" + type + "\"}"),
                   Catch::Matchers::UnorderedEquals(std::vector{4, 5}));
    }
    features.columns[0].gainResponse = 0;
    CHECK_THROWS_WITH(nodesOf(R"("owp")"), containsText("\"log-energy\""));
}

TEST_CASE("The engine's SVM gives libsvm's own decision values and predictions") {
    const bool radial = GENERATE(true, false);
    const Table table = blobs(200, 4, 2, 1);
    const Table unseen = blobs(300, 4, 2, 2);
    const auto steps =
        fitted(Stage::classifier, radial ? R"("svm")" : R"({"type": "svm", "kernel": "linear"})", table, 4);
    Nodes learnt(applyTransforms({steps.data(), 1}, table));
    const Nodes tested(applyTransforms({steps.data(), 1}, unseen));
    std::vector<double> labels;
    while (labels.size() < table.rows()) {
        labels.push_back(static_cast<double>(labels.size() % 4));
    }
    svm_parameter parameter{};
    parameter.kernel_type = radial ? RBF : LINEAR;
    parameter.gamma = 1.0 / 3;
    parameter.cache_size = 10;
    parameter.eps = 1e-3;
    parameter.C = radial ? 10 : 10.0 / 3;
    parameter.shrinking = 1;
    const svm_problem problem{200, labels.data(), learnt.rows.data()};
    svm_model* model = svm_train(&problem, &parameter);
    std::vector<float> odds;
    std::vector<int> predictions;
    std::vector<int> decisions = decisionsOf(steps, unseen);
    for (svm_node* row : tested.rows) {
        double values[6];
        predictions.push_back(static_cast<int>(svm_predict_values(model, row, values)));
        int votes[4] = {};
        for (int first = 0, pair = 0; first < 4; ++first) {
            for (int second = first + 1; second < 4; ++second, ++pair) {
                odds.push_back(static_cast<float>(3 * values[pair]));
                ++votes[values[pair] > 0 ? first : second];
            }
        }
        // In a tie libsvm takes the first gesture and Flexor the likelier one.
        const int own = decisions[predictions.size() - 1];
        predictions.back() = votes[own] == votes[predictions.back()] ? own : predictions.back();
    }
    svm_free_and_destroy_model(&model);
    checkClose(applyTransforms({steps.data(), 2}, unseen).values, odds, 1e-3);
    CHECK(decisions == predictions);
}

TEST_CASE("The MLP's gradient is the slope of its loss, and the engine scores that same network") {
    Points points{blobs(12, 3, 1, 1), {0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2}, 3};
    std::vector<int> places(12);
    std::iota(places.begin(), places.end(), 0);
    FittedStep network{"network", {4, 5, 3}, gaussianNoise(4 * 4 + 5 * 5 + 6 * 3)};
    std::vector<float> gradient(network.floats.size());
    const double loss = networkLoss(network, points, places, gradient);
    std::vector<float> slopes;
    for (float& weight : network.floats) {
        const float original = std::exchange(weight, weight + 0.005F);
        const double above = networkLoss(network, points, places);
        weight = original - 0.005F;
        slopes.push_back(static_cast<float>((above - networkLoss(network, points, places)) / 0.01));
        weight = original;
    }
    checkClose(gradient, slopes, 1e-3);
    const Table scores = applyTransforms(std::vector{network, {"softmax"}}, points.table);
    double scored = 0;
    for (std::size_t row = 0; row < 12; ++row) {
        scored -= std::log(scores.row(row)[row % 3]) / 12;
    }
    CHECK(scored == Approx(loss).epsilon(1e-4));
}

TEST_CASE("Gustafson-Kessel clusters take the shapes of crossed ellipses") {
    const auto steps = fitted(Stage::classifier, R"("gk")", crossedEllipses(1), 2);
    // The best possible is 1 - 2 atan(1 / 25) / pi, which is 97.5 %.
    CHECK(accuracyOf(steps, crossedEllipses(2), 2) > 0.94);
    CHECK(accuracyOf(fitted(Stage::classifier, R"("lda")", crossedEllipses(1), 2), crossedEllipses(2), 2) < 0.65);
    CHECK_THROWS_WITH(fitted(Stage::classifier, R"("gk")", {100, gaussianNoise(1000)}, 2),
                      containsText("Add a projection"));
}

TEST_CASE("Modified kNN weighs a neighbour by its validity over its distance") {
    // The variance is 1, so scaling changes nothing. Each inner point has its nearest neighbour against it.
    const Table table{1, {-1.4F, 0.2F, -0.2F, 1.4F}};
    const auto steps = fitted(Stage::classifier, R"({"type": "mknn", "k": 3, "h": 1})", table, 2);
    const float outer = 1 / (1.3F + 0.5F);
    const float inner[] = {1e-4F / (0.3F + 0.5F), 1e-4F / (0.1F + 0.5F)};
    const float total = outer + inner[0] + inner[1];
    checkClose(applyTransforms(steps, {1, {0.1F}}).values, std::vector{inner[0] / total, (outer + inner[1]) / total},
               1e-6);
}

TEST_CASE("Sugeno rules fire with the products of their Gaussian memberships") {
    const FittedStep rules{"rules", {2, 1}, {0, 0, 1, 1, 2, 0, 0.5F, 2}};
    const float first = std::exp(-0.5F * (1 + 0.25F));
    const float share = first / (first + std::exp(-0.5F * (0.25F + 1)));
    checkClose(applyTransforms({&rules, 1}, {2, {1, 0.5F}}).values,
               std::vector{share, share, share / 2, 1 - share, 1 - share, (1 - share) / 2}, 1e-6);
}

TEST_CASE("The cultural algorithm finds a hidden subset") {
    const auto likeness = [](std::uint32_t subset) { return -std::popcount(subset ^ 0b1001011010U); };
    CHECK(culturalSelection(10, likeness) == 0b1001011010U);
    CHECK(culturalSelection(1, likeness) == 1);
}

TEST_CASE("Every classifier nears the best possible accuracy in any unit, repeats itself, and can be cancelled") {
    const std::string json =
        GENERATE(R"("svm")", R"({"type": "svm", "strategy": "one-against-all"})", R"("svm-ensemble")", R"("mlp")",
                 R"({"type": "mlp", "hidden": [8, 8]})", R"("mknn")", R"("sugeno")", R"("gk")");
    CAPTURE(json);
    Table table = blobs(400, 4, 3, 1);
    Table unseen = blobs(1000, 4, 3, 2);
    for (Table* each : {&table, &unseen}) {
        std::ranges::for_each(each->values, [](float& value) { value *= 1e-6F; });
    }
    const auto steps = fitted(Stage::classifier, json, table, 4);
    // Each centre lies 3 / sqrt(2) deviations from two borders, which allows 96.6 %.
    CHECK(accuracyOf(steps, unseen, 4) > 0.93);
    CHECK(steps == fitted(Stage::classifier, json, table, 4));
    const auto scores = applyTransforms(steps, unseen).values;
    CHECK(std::accumulate(scores.begin(), scores.end(), 0.0) == Approx(1000));
    std::stop_source stop;
    stop.request_stop();
    CHECK_THROWS_AS(fitted(Stage::classifier, json, table, 4, {}, Progress({}, stop.get_token())), Cancelled);
}
