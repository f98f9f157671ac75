// Reads any text as a pipeline. One that is accepted survives being saved, as it is in a model.
#include "core/base/error.h"
#include "core/methods/pipeline.h"
#include "tests/fuzz/fuzzing.h"

#include <nlohmann/json.hpp>

using namespace flexor;

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    Pipeline pipeline;
    try {
        pipeline = pipelineFromJson(parseJson({data, size}, "input"), "input");
    } catch (const Error&) {
        return 0; // a refusal is a right answer
    }
    fuzz::require(!pipeline.features.empty() && pipeline.windowMs > 0 && pipeline.stepMs > 0);
    fuzz::require(pipelineFromJson(parseJson(jsonText(pipelineToJson(pipeline)), "saved"), "saved") == pipeline);
    return 0;
}
