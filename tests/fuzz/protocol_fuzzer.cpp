// Reads any text as a protocol. One that is accepted gives cues that can be timed, and survives being saved.
#include "core/base/error.h"
#include "core/protocol/cues.h"
#include "tests/fuzz/fuzzing.h"

#include <cmath>

using namespace flexor;

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    Protocol protocol;
    try {
        protocol = protocolFromJson({data, size}, "input");
    } catch (const Error&) {
        return 0; // a refusal is a right answer
    }
    const std::vector<Cue> cues = cuesOf(protocol);
    fuzz::require(!cues.empty());
    for (const Cue& cue : cues) {
        fuzz::require(cue.durationS > 0 && std::isfinite(cue.durationS) && !cue.gesture.empty());
    }
    fuzz::require(cuesOf(protocolFromJson(protocolToJson(protocol), "saved")) == cues);
    return 0;
}
