// A multilayer perceptron, trained by back-propagation with Adam's step sizes and stopped early.
#include "core/methods/classifiers/perceptron.h"

#include "core/methods/eigen.h"

#include <random>

namespace flexor {
namespace {

using Eigen::Index;

constexpr std::size_t batchSize = 64;

FittedStep randomNetwork(std::size_t inputs, std::span<const double> hidden, int gestures, std::mt19937& random) {
    FittedStep network{"network"};
    for (const double units : hidden) {
        network.ints.push_back(static_cast<std::int32_t>(units));
    }
    network.ints.push_back(gestures);
    for (const std::int32_t count : network.ints) {
        const auto units = static_cast<std::size_t>(count);
        const double reach = std::sqrt(6 / static_cast<double>(inputs + units));
        network.floats.resize(network.floats.size() + units);
        for (std::size_t weight = 0; weight < inputs * units; ++weight) {
            network.floats.push_back(static_cast<float>(reach * (static_cast<double>(random()) * 0x1p-31 - 1)));
        }
        inputs = units;
    }
    return network;
}

class Adam {
public:
    Adam(std::size_t count, double rate) : means_(count), powers_(count), rate_(rate) {}

    void step(std::span<float> weights, std::span<const float> gradient) {
        ++steps_;
        const auto rate =
            static_cast<float>(rate_ * std::sqrt(1 - std::pow(0.999, steps_)) / (1 - std::pow(0.9, steps_)));
        for (std::size_t index = 0; index < weights.size(); ++index) {
            means_[index] += 0.1F * (gradient[index] - means_[index]);
            powers_[index] += 0.001F * (gradient[index] * gradient[index] - powers_[index]);
            weights[index] -= rate * means_[index] / (std::sqrt(powers_[index]) + 1e-8F);
        }
    }

private:
    std::vector<float> means_;
    std::vector<float> powers_;
    double rate_;
    int steps_ = 0;
};

struct Shares {
    std::vector<int> learning{};
    std::vector<int> validation{};
};

/// Validation takes each gesture's last windows, since random ones would be near copies of those that are learnt.
/// Rarer gestures are repeated, so that all weigh the same.
Shares sharesOf(const Points& points, double validationShare) {
    const auto gestures = points.byGesture();
    const std::size_t most = std::ranges::max(gestures, {}, &std::vector<int>::size).size();
    Shares shares;
    for (const auto& places : gestures) {
        const auto learnt =
            places.size() - static_cast<std::size_t>(validationShare * static_cast<double>(places.size()));
        for (std::size_t turn = 0; turn < most; ++turn) {
            const std::size_t index = turn * places.size() / most;
            (index < learnt ? shares.learning : shares.validation).push_back(places[index]);
        }
    }
    return shares;
}

std::vector<FittedStep> fitNetwork(const Method& method, const TrainingSet& set, const FitContext& context) {
    const Points points = pointsOf(set, method.integer("windows"));
    auto [learning, validation] = sharesOf(points, method.number("validation"));
    std::mt19937 random(1);
    FittedStep network = randomNetwork(set.width(), method.list("hidden"), set.gestureCount, random);
    Adam adam(network.floats.size(), method.number("rate"));
    std::vector<float> gradient(network.floats.size());
    FittedStep best = network;
    double bestLoss = INFINITY;
    for (int epoch = 0, stale = 0; epoch < method.integer("epochs") && stale < method.integer("patience"); ++epoch) {
        // By hand, because std::shuffle differs between libraries.
        for (std::size_t left = learning.size(); left > 1; --left) {
            std::swap(learning[left - 1], learning[random() % left]);
        }
        for (std::size_t first = 0; first < learning.size(); first += batchSize) {
            context.progress.throwIfCancelled();
            networkLoss(network, points,
                        std::span(learning).subspan(first, std::min(batchSize, learning.size() - first)), gradient);
            adam.step(network.floats, gradient);
        }
        const double loss = networkLoss(network, points, validation.empty() ? learning : validation);
        stale = loss < bestLoss ? 0 : stale + 1;
        if (stale == 0) {
            bestLoss = loss;
            best = network;
        }
    }
    return {points.scale, best, {"softmax"}};
}

/// Turns log odds into the loss's gradient with respect to them, and returns the loss.
double toErrors(RowMatrixXf& odds, const Points& points, std::span<const int> places) {
    const auto count = static_cast<float>(places.size());
    double loss = 0;
    Index row = 0;
    for (const int place : places) {
        auto values = odds.row(row++).array();
        const int gesture = points.gestures[static_cast<std::size_t>(place)];
        values -= values.maxCoeff();
        loss -= values[gesture];
        values = values.max(-30.0F).exp();
        const float total = values.sum();
        loss += std::log(total);
        values /= total * count;
        values[gesture] -= 1 / count;
    }
    return loss / count;
}

} // namespace

double networkLoss(const FittedStep& network, const Points& points, std::span<const int> places,
                   std::span<float> gradient) {
    std::vector<RowMatrixXf> layers(1, RowMatrixXf(std::ssize(places), static_cast<Index>(points.table.columns)));
    for (std::size_t index = 0; index < places.size(); ++index) {
        layers[0].row(static_cast<Index>(index)) = view(points.table.row(static_cast<std::size_t>(places[index])));
    }
    // A layer's floats are a matrix whose first row holds the biases.
    Index offset = 0;
    for (const Index units : network.ints) {
        const Index inputs = layers.back().cols();
        const Eigen::Map<const RowMatrixXf> weights(network.floats.data() + offset, inputs + 1, units);
        RowMatrixXf sums = layers.back() * weights.bottomRows(inputs);
        sums.rowwise() += weights.row(0);
        if (layers.size() < network.ints.size()) {
            sums = sums.array().tanh();
        }
        layers.push_back(std::move(sums));
        offset += weights.size();
    }
    RowMatrixXf errors = std::move(layers.back());
    const double loss = toErrors(errors, points, places);
    for (std::size_t layer = network.ints.size(); !gradient.empty() && layer-- > 0;) {
        const Index inputs = layers[layer].cols();
        offset -= (inputs + 1) * errors.cols();
        const Eigen::Map<const RowMatrixXf> weights(network.floats.data() + offset, inputs + 1, errors.cols());
        Eigen::Map<RowMatrixXf> slopes(gradient.data() + offset, inputs + 1, errors.cols());
        slopes.row(0) = errors.colwise().sum();
        slopes.bottomRows(inputs) = layers[layer].transpose() * errors;
        if (layer > 0) {
            const RowMatrixXf passed = errors * weights.bottomRows(inputs).transpose();
            errors = passed.array() * (1 - layers[layer].array().square());
        }
    }
    return loss;
}

std::vector<MethodInfo> perceptronClassifiers() {
    return {{Stage::classifier,
             "mlp",
             Message("Multilayer perceptron (MLP)"),
             {{"hidden", Message("Units in each hidden layer"), std::vector<double>{20}, 1, 512, true},
              {"validation", Message("Share that decides when to stop"), 0.23, 0, 0.5},
              {"patience", Message("Epochs without gain before stopping"), 30.0, 1, 1000, true},
              {"epochs", Message("Most epochs"), 400.0, 1, 10'000, true},
              {"rate", Message("Learning rate"), 0.01, 0.0001, 1},
              windowsParameter(300)},
             fitNetwork}};
}

} // namespace flexor
