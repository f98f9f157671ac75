// An hour of 16 channels at 2 kHz: opening it, building its overview, and one frame's data while zooming.
#include "core/recording/overview.h"
#include "core/recording/session_file.h"
#include "tests/support/folders.h"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <random>

using namespace flexor;

namespace {

constexpr std::size_t channels = 16;
constexpr int rateHz = 2000;

struct Hour {
    Hour() {
        std::mt19937 random(1);
        std::normal_distribution<float> noise;
        std::vector<float> second(channels * rateHz);
        std::generate(second.begin(), second.end(), [&] { return noise(random); });
        SessionWriter writer(file, channels);
        for (int count = 0; count < 3600; ++count) {
            writer.append(second);
        }
        writer.finish({.rateHz = rateHz, .channels = std::vector<Channel>(channels)});
    }

    test::ScratchFolder scratch;
    std::filesystem::path file = scratch / "hour.h5";
};

const std::filesystem::path& hourFile() {
    static const Hour hour;
    return hour.file;
}

void opening(benchmark::State& state) {
    const auto& file = hourFile();
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(openSession(file));
    }
}

void buildingTheOverview(benchmark::State& state) {
    const Recording recording = openSession(hourFile());
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(Overview(recording));
    }
}

void oneFrameOfSeconds(benchmark::State& state) {
    static const Overview overview(openSession(hourFile()));
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(overview.extremes(0, state.range(0) * rateHz, 1000));
    }
}

} // namespace

BENCHMARK(opening)->Unit(benchmark::kMillisecond);
BENCHMARK(buildingTheOverview)->Unit(benchmark::kMillisecond);
BENCHMARK(oneFrameOfSeconds)->Arg(20)->Arg(300)->Arg(3600)->Unit(benchmark::kMillisecond);
BENCHMARK_MAIN();
