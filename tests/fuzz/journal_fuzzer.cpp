// Recovers any bytes as a journal: it gives a session that opens, or it is kept for another try.
#include "core/recording/journal.h"
#include "core/recording/session_file.h"
#include "tests/fuzz/fuzzing.h"

#include <cstring>
#include <zlib.h>

using namespace flexor;

namespace {

/// Without right checksums, no changed record would get past the reader.
void mendChecksums(std::string& bytes) {
    for (std::size_t at = bytes.find("FLXJ"); at != std::string::npos && at + 16 <= bytes.size();
         at = bytes.find("FLXJ", at + 1)) {
        std::uint32_t length = 0;
        std::memcpy(&length, &bytes[at + 12], sizeof length);
        if (length <= bytes.size() - at - 16) {
            const auto sum = static_cast<std::uint32_t>(crc32(0, reinterpret_cast<Bytef*>(&bytes[at + 8]), 8 + length));
            std::memcpy(&bytes[at + 4], &sum, sizeof sum);
        }
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const std::filesystem::path session = "session.h5";
    std::string bytes(data, size);
    mendChecksums(bytes);
    std::filesystem::remove(session);
    fuzz::fileWith(bytes, journalPath(session));
    try {
        fuzz::require(recoverSession(session).session == session);
    } catch (const Error&) {
        fuzz::require(std::filesystem::exists(journalPath(session)) && !std::filesystem::exists(session));
        return 0;
    }
    const Recording recording = openSession(session);
    fuzz::require(static_cast<std::size_t>(recording.info.sampleCount) * sizeof(float) < size);
    return 0;
}
