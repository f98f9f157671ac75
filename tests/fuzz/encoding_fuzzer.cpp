// Decodes any bytes as text and as a name; both must come out as UTF-8.
#include "core/base/encoding.h"
#include "tests/fuzz/fuzzing.h"

using namespace flexor;

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    fuzz::require(isUtf8(decodeText({data, size})));
    const std::string name = tidyName({data, size});
    fuzz::require(isUtf8(name) && name.find_first_of("\r\n\t") == std::string::npos);
    return 0;
}
