// Whatever constants an operator accepts, as a damaged model file may hold them, it must keep within its memory.
#include "core/methods/operators.h"
#include "core/runtime/filter.h"

#include <fuzzer/FuzzedDataProvider.h>
#include <limits>
#include <vector>

namespace {

using namespace flexor::runtime;

constexpr int mostConstants = 300;
constexpr std::int64_t mostFloats = 20'000;

std::int32_t intFrom(FuzzedDataProvider& data) {
    const int kind = data.ConsumeIntegral<std::uint8_t>();
    if (kind < 200) {
        return kind % 5;
    }
    return kind < 245 ? data.ConsumeIntegral<std::int8_t>() : data.ConsumeIntegral<std::int32_t>();
}

/// The loader lets only finite constants through.
std::vector<float> floatsFrom(FuzzedDataProvider& data, std::int64_t count) {
    constexpr float usual[] = {0, 1, -1, 0.5F, 0.01F, 2, 1e-30F, std::numeric_limits<float>::max()};
    std::vector<float> values(static_cast<std::size_t>(count));
    for (std::size_t index = 0; index < values.size(); ++index) {
        values[index] = index < 12 ? data.PickValueInArray(usual) : static_cast<float>(index * 7919 % 13) - 6;
    }
    return values;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    FuzzedDataProvider data(bytes, size);
    const auto operators = flexor::allOperators();
    const Operator& op = *operators[data.ConsumeIntegralInRange<std::size_t>(0, operators.size() - 1)].op;
    const int channels = data.ConsumeIntegralInRange(1, 10);
    const bool transforms = op.role == Role::transform;
    const Shape shape{channels, strideFor(channels),
                      1 << data.ConsumeIntegralInRange(0, 7) | data.ConsumeIntegralInRange(0, 7),
                      transforms ? data.ConsumeIntegralInRange(1, 12) : 0};
    std::vector<std::int32_t> ints(data.ConsumeIntegralInRange<std::size_t>(0, 9));
    for (auto& value : ints) {
        value = intFrom(data);
    }
    // Most operators accept a single count of floats, which chance would seldom find.
    auto floats = floatsFrom(data, mostConstants);
    Constants constants{ints.data(), static_cast<int>(ints.size()), floats.data(), data.ConsumeIntegralInRange(0, 40)};
    Needs needs{};
    for (; !op.prepare(constants, shape, needs) || needs.outputs < 1; needs = {}) {
        if (++constants.floatCount > mostConstants) {
            return 0;
        }
    }
    floats = std::vector(floats.begin(), floats.begin() + constants.floatCount);
    constants.floats = floats.data();
    for (const std::int64_t count : {needs.outputs, needs.scratch, needs.state, needs.sums}) {
        if (count < 0 || count > mostFloats) {
            return 0;
        }
    }
    std::vector<float> outputs(static_cast<std::size_t>(needs.outputs));
    std::vector<float> scratch(static_cast<std::size_t>(needs.scratch));
    auto input = floatsFrom(data, transforms ? shape.inputs : std::int64_t{channels} * shape.windowSamples);
    if (op.role == Role::streamingFeature) {
        const int samples = data.ConsumeIntegralInRange(1, longestChunkSamples);
        const auto chunk = floatsFrom(data, std::int64_t{longestChunkSamples} * shape.stride);
        std::vector<float> state(static_cast<std::size_t>(needs.state));
        input = std::vector<float>(static_cast<std::size_t>(needs.sums));
        op.accumulate(constants, {shape, chunk.data(), samples}, state.data(), input.data(), scratch.data());
    }
    op.apply(constants, {shape, input.data()}, outputs.data(), scratch.data());
    return 0;
}
