// Support vector machines. libsvm solves one two-class problem at a time, so that a cancel is noticed between them;
// used this way it draws no random numbers.
#include "core/base/ranges.h"
#include "core/methods/classifiers/cultural_algorithm.h"
#include "core/methods/points.h"

#include <bit>
#include <memory>
#include <mutex>
#include <random>
#include <svm.h>

namespace flexor {
namespace {

/// The log odds that a window on the margin stands for: 95 %.
constexpr double marginOdds = 3;
/// Keeps one problem short when there are very many gestures.
constexpr int mostPoints = 6000;
/// What disagreement among an ensemble's members is worth beside its accuracy.
constexpr double diversityWorth = 0.05;

using Places = std::vector<int>;

/// Its decision value is in log odds, and positive for the first class.
struct Machine {
    Places vectors{};
    std::vector<double> weights{};
    double bias = 0;
};

class Solver {
public:
    /// A `gamma` of 0 gives linear machines.
    Solver(const Table& table, double cost, double gamma, const Progress& progress)
        : stride_(table.columns + 1), progress_(progress) {
        static std::once_flag quiet;
        std::call_once(quiet, [] { svm_set_print_string_function([](const char*) {}); });
        for (std::size_t row = 0; row < table.rows(); ++row) {
            int index = 0;
            for (const float value : table.row(row)) {
                nodes_.push_back({++index, value});
            }
            nodes_.push_back({-1, 0});
        }
        parameter_.svm_type = C_SVC;
        parameter_.kernel_type = gamma > 0 ? RBF : LINEAR;
        parameter_.gamma = gamma;
        parameter_.cache_size = 40;
        parameter_.eps = 1e-3;
        parameter_.C = cost;
        parameter_.shrinking = 1;
    }

    /// With `balanced`, the two sides weigh the same however many points they have.
    Machine solve(const Places& first, const Places& second, bool balanced) {
        progress_.throwIfCancelled();
        Places places = first;
        places.insert(places.end(), second.begin(), second.end());
        std::vector<double> labels(first.size(), 1);
        labels.resize(places.size(), -1);
        auto rows = mapped(places, [&](const int place) { return &nodes_[static_cast<std::size_t>(place) * stride_]; });
        const double half = static_cast<double>(places.size()) / 2;
        int sides[] = {1, -1};
        double weights[] = {half / static_cast<double>(first.size()), half / static_cast<double>(second.size())};
        svm_parameter parameter = parameter_;
        parameter.nr_weight = balanced ? 2 : 0;
        parameter.weight_label = sides;
        parameter.weight = weights;
        const svm_problem problem{static_cast<int>(rows.size()), labels.data(), rows.data()};
        const auto release = [](svm_model* model) { svm_free_and_destroy_model(&model); };
        const std::unique_ptr<svm_model, decltype(release)> model(svm_train(&problem, &parameter), release);
        Machine machine{{}, {}, -marginOdds * model->rho[0]};
        for (int vector = 0; vector < model->l; ++vector) {
            machine.vectors.push_back(places[static_cast<std::size_t>(model->sv_indices[vector] - 1)]);
            machine.weights.push_back(marginOdds * model->sv_coef[0][vector]);
        }
        return machine;
    }

    std::vector<Machine> eachPair(const std::vector<Places>& gestures) {
        std::vector<Machine> machines;
        for (std::size_t first = 0; first < gestures.size(); ++first) {
            for (std::size_t second = first + 1; second < gestures.size(); ++second) {
                machines.push_back(solve(gestures[first], gestures[second], true));
            }
        }
        return machines;
    }

    std::vector<Machine> eachAgainstAll(const std::vector<Places>& gestures) {
        std::vector<Machine> machines;
        for (const auto& own : gestures) {
            Places others;
            for (const auto& other : gestures) {
                others.insert(others.end(), other.begin(), &other == &own ? other.begin() : other.end());
            }
            machines.push_back(solve(own, others, false));
        }
        return machines;
    }

private:
    std::size_t stride_;
    const Progress& progress_;
    std::vector<svm_node> nodes_;
    svm_parameter parameter_{};
};

FittedStep radialStep(const Table& table, std::span<const Machine> machines, double gamma) {
    FittedStep step{"radial", {0, static_cast<std::int32_t>(machines.size())}, {static_cast<float>(gamma)}};
    for (const auto& machine : machines) {
        step.ints.push_back(static_cast<std::int32_t>(machine.vectors.size()));
        step.floats.push_back(static_cast<float>(machine.bias));
    }
    Table vectors{table.columns};
    std::vector<std::int32_t> stored(table.rows(), -1);
    for (const auto& machine : machines) {
        for (std::size_t term = 0; term < machine.vectors.size(); ++term) {
            const auto row = static_cast<std::size_t>(machine.vectors[term]);
            if (stored[row] < 0) {
                stored[row] = step.ints[0]++;
                vectors.append(table.row(row));
            }
            step.ints.push_back(stored[row]);
            step.floats.push_back(static_cast<float>(machine.weights[term]));
        }
    }
    step.floats.insert(step.floats.end(), vectors.values.begin(), vectors.values.end());
    return step;
}

/// A linear machine's vectors add up to one.
FittedStep linearStep(const Table& table, std::span<const Machine> machines) {
    const std::size_t width = table.columns;
    const std::size_t count = machines.size();
    FittedStep step{"affine", {static_cast<std::int32_t>(count)}, std::vector<float>(width + count + width * count)};
    for (std::size_t index = 0; index < count; ++index) {
        const Machine& machine = machines[index];
        step.floats[width + index] = static_cast<float>(machine.bias);
        for (std::size_t axis = 0; axis < width; ++axis) {
            double sum = 0;
            for (std::size_t term = 0; term < machine.vectors.size(); ++term) {
                sum += machine.weights[term] * table.row(static_cast<std::size_t>(machine.vectors[term]))[axis];
            }
            step.floats[width + count + axis * count + index] = static_cast<float>(sum);
        }
    }
    return step;
}

std::vector<FittedStep> fitSvm(const Method& method, const TrainingSet& set, const FitContext& context) {
    const Points points = pointsOf(set, std::min(method.integer("windows"), mostPoints / set.gestureCount));
    const auto width = static_cast<double>(set.width());
    const bool radial = method.text("kernel") == "rbf";
    const bool pairs = method.text("strategy") == "one-against-one";
    const double gamma = radial ? method.number("gamma") / width : 0;
    Solver solver(points.table, method.number("cost") / (radial ? 1 : width), gamma, context.progress);
    const auto machines = pairs ? solver.eachPair(points.byGesture()) : solver.eachAgainstAll(points.byGesture());
    return {points.scale, radial ? radialStep(points.table, machines, gamma) : linearStep(points.table, machines),
            pairs ? FittedStep{"duels", {set.gestureCount, 1}} : FittedStep{"softmax"}};
}

struct Member {
    std::vector<Machine> machines{};
    std::vector<int> answers{}; ///< for each point; -1 for those that it learnt from
};

Member bagMember(const Points& points, std::size_t draws, Solver& solver, std::mt19937& random) {
    Member member{{}, std::vector<int>(points.size())};
    std::vector<Places> bag;
    for (const auto& places : points.byGesture()) {
        bag.emplace_back();
        while (bag.back().size() < std::min(draws, places.size())) {
            bag.back().push_back(places[random() % places.size()]);
            member.answers[static_cast<std::size_t>(bag.back().back())] = -1;
        }
    }
    member.machines = solver.eachPair(bag);
    const FittedStep steps[] = {linearStep(points.table, member.machines), {"duels", {points.gestureCount, 1}}};
    const Table scores = applyTransforms(steps, points.table);
    for (std::size_t point = 0; point < points.size(); ++point) {
        const auto row = scores.row(point);
        if (member.answers[point] == 0) {
            member.answers[point] = static_cast<int>(std::ranges::max_element(row) - row.begin());
        }
    }
    return member;
}

/// The accuracy of the subset's vote, each point judged by the members that never saw it, plus their disagreement.
double fitnessOf(std::uint32_t subset, std::span<const Member> members, const Points& points) {
    double sum = 0;
    double judged = 0;
    std::vector<int> votes(static_cast<std::size_t>(points.gestureCount));
    for (std::size_t point = 0; point < points.size(); ++point) {
        std::ranges::fill(votes, 0);
        double voters = 0;
        for (std::size_t member = 0; member < members.size(); ++member) {
            if (const int answer = members[member].answers[point]; (subset >> member & 1U) != 0 && answer >= 0) {
                ++votes[static_cast<std::size_t>(answer)];
                ++voters;
            }
        }
        if (voters > 0) {
            const auto winner = std::ranges::max_element(votes);
            sum += (winner - votes.begin() == points.gestures[point] ? 1 : 0) + diversityWorth * (1 - *winner / voters);
            ++judged;
        }
    }
    return judged > 0 ? sum / judged : 0;
}

std::vector<FittedStep> fitEnsemble(const Method& method, const TrainingSet& set, const FitContext& context) {
    const int draws = method.integer("windows");
    const Points points = pointsOf(set, 3 * draws);
    Solver solver(points.table, method.number("cost") / static_cast<double>(set.width()), 0, context.progress);
    std::mt19937 random(1);
    std::vector<Member> members;
    const int count = method.integer("members");
    while (std::ssize(members) < count) {
        members.push_back(bagMember(points, static_cast<std::size_t>(draws), solver, random));
    }
    const auto fitness = [&](std::uint32_t subset) {
        context.progress.throwIfCancelled();
        return std::popcount(subset) < std::min(3, count) ? -1 : fitnessOf(subset, members, points);
    };
    const std::uint32_t chosen = method.text("selection") == "cultural" ? culturalSelection(count, fitness) : ~0U;
    std::vector<Machine> machines;
    int kept = 0;
    for (std::size_t member = 0; member < members.size(); ++member) {
        if ((chosen >> member & 1U) != 0) {
            machines.insert(machines.end(), members[member].machines.begin(), members[member].machines.end());
            ++kept;
        }
    }
    return {points.scale, linearStep(points.table, machines), {"duels", {set.gestureCount, kept}}};
}

} // namespace

std::vector<MethodInfo> svmClassifiers() {
    const ParameterInfo cost{"cost", Message("Cost of an error (C)"), 10.0, 0.001, 10'000};
    return {
        {Stage::classifier,
         "svm",
         Message("Support vector machine (SVM)"),
         {{"kernel", Message("Kernel"), "rbf", 0, 0, false, {"rbf", "linear"}},
          {"strategy", Message("Strategy"), "one-against-one", 0, 0, false, {"one-against-one", "one-against-all"}},
          cost,
          {"gamma", Message("Gamma, times the total variance"), 1.0, 0.001, 1000},
          windowsParameter(150)},
         fitSvm},
        {Stage::classifier,
         "svm-ensemble",
         Message("Ensemble of linear SVMs"),
         {{"members", Message("Members"), 10.0, 1, 32, true},
          {"selection", Message("Selection"), "cultural", 0, 0, false, {"cultural", "all"}},
          cost,
          windowsParameter(100)},
         fitEnsemble},
    };
}

} // namespace flexor
