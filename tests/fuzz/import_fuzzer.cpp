// Imports any bytes as a file: text tables in all their layouts, EDF, and the check that guards matio.
#include "core/import/mat/check.h"
#include "tests/fuzz/importing.h"

#include <sstream>

using namespace flexor;

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const std::string_view bytes(data, size);
    const auto path = fuzz::fileWith(bytes);
    try {
        // matio is not ours to fuzz, so a MAT file goes no further than the check.
        if (size >= 128 && (bytes.substr(126, 2) == "IM" || bytes.substr(126, 2) == "MI")) {
            std::stringstream copy;
            importing::checkMatStructure(path, {}, size % 2 == 0 ? &copy : nullptr);
            return 0;
        }
        if (size >= 20 && bytes.substr(2, 2) == std::string_view("\0\0", 2) && bytes[1] == 0) {
            importing::checkMatOfVersion4(path);
            return 0;
        }
        ImportOptions options{.skipBadRows = size % 2 == 1};
        options.rateHz = size % 3 == 0 ? std::nullopt : std::optional(1000.0);
        fuzz::checkRecording(importFiles({path}, options).recording);
    } catch (const Error&) {
        // A refusal is a right answer.
    }
    return 0;
}
