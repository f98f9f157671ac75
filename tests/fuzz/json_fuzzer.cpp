// Reads any bytes as a JSON file that a person saved.
#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/limits.h"
#include "tests/fuzz/fuzzing.h"

#include <nlohmann/json.hpp>

using namespace flexor;

namespace {

int depthOf(const Json& json) {
    if (!json.is_structured()) {
        return 0;
    }
    int deepest = 0;
    for (const Json& member : json) {
        deepest = std::max(deepest, depthOf(member));
    }
    return deepest + 1;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    try {
        fuzz::require(depthOf(readJsonFile(fuzz::fileWith({data, size}))) <= limits::jsonDepth);
    } catch (const Error&) {
        // A refusal is a right answer.
    }
    return 0;
}
