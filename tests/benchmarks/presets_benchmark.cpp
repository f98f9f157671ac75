// Each preset's time for one decision on 8 channels at 1 kHz, and for training with cross-validation on a real subject.
#include "core/import/import.h"
#include "core/training/train.h"
#include "tests/support/folders.h"
#include "tests/support/synthetic.h"

#include <benchmark/benchmark.h>

using namespace flexor;

namespace {

/// Empty where the public recordings are missing.
std::vector<Recording> elevenGestures() {
    const auto file = test::sharedFile("data/eleven-gestures/s01/train.csv.gz");
    if (!file) {
        return {};
    }
    const Recording opened = openRecording(*file, {.rateHz = 1000});
    return {recordingInMemory(opened.name, opened.info, opened.read(0, opened.info.sampleCount))};
}

/// One step of samples through the filter, the features and the classifier. The budget is a tenth of the step.
void decide(benchmark::State& state, const Pipeline& pipeline, const Recording& recording) {
    static std::map<std::string, CompiledPipeline> trained;
    if (!trained.contains(pipeline.id)) {
        trained[pipeline.id] =
            trainModel({&recording, 1}, pipeline, {{{}, {0, 1, 2, 3, 4, 5, 6, 7}}, Split::none}).classifier->engine;
    }
    PipelineRunner runner(trained[pipeline.id]);
    const PipelineRunner::WindowHandler onWindow = [](SampleIndex, runtime::Engine& engine) {
        benchmark::DoNotOptimize(engine.decide());
    };
    const auto step = static_cast<std::size_t>(runner.program().stepSamples) * recording.info.channels.size();
    // From the second span on, so that a gate does not spare the classifier its work.
    const auto values = recording.read(recording.info.spans[1].start, recording.info.spans[10].end);
    runner.push(std::span(values).first(20 * step), onWindow);
    std::size_t next = 0;
    for ([[maybe_unused]] auto turn : state) {
        runner.push(std::span(values).subspan(next, step), onWindow);
        next = next + 2 * step <= values.size() ? next + step : 0;
    }
    state.counters["budget_ms"] = pipeline.stepMs / 10;
}

void train(benchmark::State& state, const Pipeline& pipeline, const Recording& recording) {
    for ([[maybe_unused]] auto turn : state) {
        state.counters["accuracy"] = trainModel({&recording, 1}, pipeline).evaluation.balancedAccuracy().value_or(0);
    }
    state.counters["budget_s"] = 20;
}

} // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const auto real = elevenGestures();
    const Recording recording = real.empty() ? test::syntheticRecording({.channels = 8, .spanS = 5}) : real.front();
    benchmark::AddCustomContext("recording", real.empty() ? "synthetic noise" : "eleven-gestures s01");
    for (const auto& pipeline : comparablePresets()) {
        benchmark::RegisterBenchmark(("decide/" + pipeline.id).c_str(), decide, pipeline, recording)
            ->Unit(benchmark::kMillisecond)
            ->MinTime(0.1);
    }
    for (const auto& pipeline : real.empty() ? std::vector<Pipeline>() : comparablePresets()) {
        benchmark::RegisterBenchmark(("train/" + pipeline.id).c_str(), train, pipeline, recording)
            ->Unit(benchmark::kSecond)
            ->Iterations(1)
            ->MeasureProcessCPUTime();
    }
    benchmark::RunSpecifiedBenchmarks();
}
