// Imports any bytes as the format that FLEXOR_FUZZ_FORMAT names. Where a library guards the way to Flexor's parser,
// with a zip's checksums or HDF5's structure, the bytes go inside a sound container.
#include "tests/core/import/formats/writing.h"
#include "tests/fuzz/importing.h"

#include <sstream>

using namespace flexor;

namespace {

/// Each line is a dataset's path, its sensor and its values.
std::vector<test::PluxSignal> pluxSignals(const std::string& text) {
    std::vector<test::PluxSignal> datasets;
    std::istringstream lines(text);
    for (std::string line; datasets.size() < 16 && std::getline(lines, line);) {
        test::PluxSignal& signal = datasets.emplace_back();
        std::istringstream(line) >> signal.path >> signal.sensor;
        signal.values.assign(line.begin() + static_cast<std::ptrdiff_t>(line.rfind(' ') + 1), line.end());
    }
    return datasets;
}

std::filesystem::path fileOf(const std::string& format, const std::string& bytes) {
    const std::size_t split = std::min(bytes.find('\0'), bytes.size());
    if (format == "wfdb") {
        fuzz::fileWith(bytes.substr(split), "r.dat");
        return fuzz::fileWith(bytes.substr(0, split), "r.hea");
    }
    if (format == "xlsx") {
        test::writeWorkbook("input", bytes);
    } else if (format == "numpy" && bytes.size() % 2 == 1) {
        test::writeZip("input", {{"emg.npy", bytes}, {"label.npy", bytes}});
    } else if (format == "opensignals") {
        test::writePluxHdf5("input", pluxSignals(bytes), 1000);
    } else {
        fuzz::fileWith(bytes);
    }
    return "input";
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const char* format = std::getenv("FLEXOR_FUZZ_FORMAT");
    const std::string bytes(data, size);
    // matio and HDF5 are not ours to fuzz.
    if (format == nullptr || bytes.starts_with("\x89HDF") ||
        (size >= 128 && (bytes.substr(126, 2) == "IM" || bytes.substr(126, 2) == "MI"))) {
        return -1;
    }
    const auto path = fileOf(format, bytes);
    try {
        ImportOptions options{.skipBadRows = size % 5 < 2};
        options.rateHz = size % 3 == 0 ? std::nullopt : std::optional(1000.0);
        fuzz::checkRecording(importFiles({path}, options).recording);
        options.labelColumn = previewImport({path}, options).columns.back().name;
        fuzz::checkRecording(importFiles({path}, options).recording);
    } catch (const Error&) {
        // A refusal is a right answer.
    }
    return 0;
}
