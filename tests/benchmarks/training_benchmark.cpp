// The default pipeline's speed on a labelled session: `training-benchmark SESSION.h5`. `speed` runs it.
#include "core/model/controller.h"
#include "core/recording/session_file.h"
#include "core/training/train.h"

#include <benchmark/benchmark.h>

#include <iostream>

using namespace flexor;

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (argc != 2) {
        std::cerr << "Usage: training-benchmark SESSION.h5\n";
        return 2;
    }
    const Recording recording = openSession(argv[1]);
    const Pipeline pipeline = loadPipeline("default");
    const Model model = trainModel({&recording, 1}, pipeline);

    benchmark::RegisterBenchmark("features", [&](benchmark::State& state) {
        for ([[maybe_unused]] auto turn : state) {
            benchmark::DoNotOptimize(extractDataset({&recording, 1}, pipeline));
        }
    })->UseRealTime();
    benchmark::RegisterBenchmark("train", [&](benchmark::State& state) {
        for ([[maybe_unused]] auto turn : state) {
            benchmark::DoNotOptimize(trainModel({&recording, 1}, pipeline));
        }
    })->UseRealTime();
    // One step of new samples: filters, features, classifier, and the control after it.
    benchmark::RegisterBenchmark("decision", [&](benchmark::State& state) {
        const auto values = recording.read(0, recording.info.sampleCount);
        const std::size_t step =
            static_cast<std::size_t>(model.classifier->engine.stepSamples) * model.classifier->channels.size();
        Controller controller(model);
        std::size_t at = 0;
        for ([[maybe_unused]] auto turn : state) {
            at = at + 2 * step <= values.size() ? at + step : 0;
            controller.push({&values[at], step}, [](const auto& decided) { benchmark::DoNotOptimize(decided); });
        }
    })->UseRealTime();
    benchmark::RunSpecifiedBenchmarks();
}
