// How fast labelled CSV is read, for the three ways in which its numbers are usually written.
#include "core/import/import.h"
#include "tests/support/folders.h"

#include <benchmark/benchmark.h>

#include <array>
#include <cstdio>
#include <random>

namespace {

void importCsv(benchmark::State& state, const char* format, double spread) {
    std::mt19937 random(1);
    std::normal_distribution<double> normal(0, spread);
    std::string text = "ch1,ch2,ch3,ch4,ch5,ch6,ch7,ch8,label,repetition\n";
    for (int row = 0; text.size() < 20'000'000; ++row) {
        for (int channel = 0; channel < 8; ++channel) {
            std::array<char, 40> number{};
            std::snprintf(number.data(), number.size(), format, normal(random));
            text.append(number.data()) += ',';
        }
        text += (row / 5000 % 2 == 0 ? "rest," : "HO,") + std::to_string(row / 10'000 + 1) + '\n';
    }
    const flexor::test::ScratchFolder folder;
    const auto path = folder.write("table.csv", text);
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(flexor::openRecording(path, {.rateHz = 1000}));
    }
    state.counters["MB"] = {static_cast<double>(text.size()) / 1e6, benchmark::Counter::kIsIterationInvariantRate};
}

} // namespace

BENCHMARK_CAPTURE(importCsv, counts, "%.0f", 100)->Unit(benchmark::kMillisecond)->Iterations(5);
BENCHMARK_CAPTURE(importCsv, four_decimals, "%.4f", 0.1)->Unit(benchmark::kMillisecond)->Iterations(5);
BENCHMARK_CAPTURE(importCsv, exponents, "%.8e", 1e-4)->Unit(benchmark::kMillisecond)->Iterations(5);
BENCHMARK_MAIN();
