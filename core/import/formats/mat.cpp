// MATLAB's files, of version 4 to 7.3. Each layout of variables that Flexor knows has a line in the table here.
#include "core/base/files.h"
#include "core/import/formats.h"
#include "core/import/mat/matrices.h"

#include <array>

namespace flexor::importing {
namespace {

constexpr std::array layouts{
    bioPatRec, ninaPro, noraxonMat, fieldTrip, labChartMat,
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
    const double checking = classic ? 0.5 : 0;
    const auto file = openMatFile(enquiry.path,
                                  classic ? MatVersion::classic
                                  : hdf5  ? MatVersion::hdf5
                                          : MatVersion::four,
                                  enquiry.progress.stage(0, checking));
    enquiry.progress = enquiry.progress.stage(checking, 1);
    for (MatLayout* layout : layouts) {
        if (auto source = enquiry.options.variable.empty() ? layout(file, enquiry) : std::nullopt) {
            return source;
        }
    }
    return plainMat(file, enquiry);
}

} // namespace flexor::importing
