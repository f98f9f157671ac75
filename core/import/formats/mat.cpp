// MATLAB's files, of version 4 to 7.3. Each layout of variables that Flexor knows has a line in the table here.
#include "core/base/files.h"
#include "core/import/formats.h"
#include "core/import/mat/check.h"
#include "core/import/mat/matrices.h"

#include <array>

namespace flexor::importing {
namespace {

constexpr std::array layouts{
    bioPatRec,
    ninaPro,
    noraxonMat,
    fieldTrip,
};

} // namespace

std::optional<Source> matFile(std::string_view firstBytes, Enquiry& enquiry) {
    using namespace std::string_view_literals;
    // The text before the version is free, and not every program starts it with "MATLAB".
    const std::string_view version = firstBytes.size() >= 128 ? firstBytes.substr(124, 4) : "";
    const bool classic = version == "\0\1IM"sv || version == "\1\0MI"sv;
    const bool hdf5 = version == "\0\2IM"sv || version == "\2\0MI"sv;
    const bool version4 = lowerAscii(toUtf8(enquiry.path.extension())) == ".mat" &&
                          firstBytes.substr(0, 4).find("\0\0"sv) != std::string_view::npos;
    if (!classic && !hdf5 && !version4) {
        return {};
    }
    std::vector<std::uint64_t> unsignedDimensions;
    if (classic) {
        unsignedDimensions = checkMatStructure(enquiry.path, version[2] == 'M', enquiry.progress.stage(0, 0.2));
        enquiry.progress = enquiry.progress.stage(0.2, 1);
    }
    const auto file = std::make_shared<const MatFile>(enquiry.path, unsignedDimensions);
    for (MatLayout* layout : layouts) {
        if (auto source = enquiry.options.variable.empty() ? layout(file, enquiry) : std::nullopt) {
            return source;
        }
    }
    return plainMat(file, enquiry);
}

} // namespace flexor::importing
