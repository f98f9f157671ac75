#include "core/methods/classifiers/cultural_algorithm.h"

#include <algorithm>
#include <map>
#include <random>
#include <vector>

namespace flexor {
namespace {

constexpr std::size_t populationSize = 16;
constexpr std::size_t acceptedSize = 4;
constexpr int generations = 20;
constexpr double influence = 0.3;
constexpr double mutation = 0.08;

} // namespace

std::uint32_t culturalSelection(int count, const std::function<double(std::uint32_t)>& fitness) {
    std::mt19937 random(1);
    const auto happens = [&random](double chance) { return static_cast<double>(random()) < chance * 0x1p32; };
    const auto all = static_cast<std::uint32_t>((std::uint64_t{1} << count) - 1);
    std::map<std::uint32_t, double> known;
    std::vector<std::uint32_t> population;
    const auto admit = [&](std::uint32_t subset) {
        if (subset != 0 && !known.contains(subset)) {
            known[subset] = fitness(subset);
            population.push_back(subset);
        }
    };
    const auto select = [&] {
        std::ranges::stable_sort(population, std::greater(), [&](std::uint32_t subset) { return known.at(subset); });
        population.resize(std::min(population.size(), populationSize));
    };
    admit(all);
    for (std::size_t index = 1; index < populationSize; ++index) {
        admit(static_cast<std::uint32_t>(random()) & all);
    }
    select();

    // The belief space: how often each thing belongs to the accepted subsets, old knowledge fading by half.
    std::vector<double> beliefs(static_cast<std::size_t>(count), 0.5);
    for (int generation = 0; generation < generations; ++generation) {
        const std::size_t accepted = std::min(acceptedSize, population.size());
        for (std::size_t bit = 0; bit < beliefs.size(); ++bit) {
            beliefs[bit] /= 2;
            for (std::size_t rank = 0; rank < accepted; ++rank) {
                beliefs[bit] += (population[rank] >> bit & 1U) * 0.5 / static_cast<double>(accepted);
            }
        }
        const std::size_t parents = population.size();
        for (std::size_t parent = 0; parent < parents; ++parent) {
            std::uint32_t child = 0;
            for (std::size_t bit = 0; bit < beliefs.size(); ++bit) {
                const bool inherited =
                    happens(influence) ? happens(beliefs[bit]) : (population[parent] >> bit & 1U) != 0;
                child |= (inherited != happens(mutation) ? 1U : 0U) << bit;
            }
            admit(child);
        }
        select();
    }
    return population.front();
}

} // namespace flexor
