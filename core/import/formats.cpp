#include "core/import/formats.h"

#include <array>
#include <fstream>

namespace flexor::importing {
namespace {

constexpr std::array binaryFormats{
    edfFile,
    matFile,
};

constexpr std::array textFormats{
    labViewMeasurement, openSignals, noraxonCsv,  delsysEmgWorks, delsysTrigno,
    viconCsv,           openBci,     uciGestures, arduinoLog,
};

} // namespace

Source openSource(Enquiry& enquiry) {
    std::string firstBytes(256, '\0');
    std::ifstream file(enquiry.path, std::ios::binary);
    firstBytes.resize(static_cast<std::size_t>(file.read(firstBytes.data(), std::ssize(firstBytes)).gcount()));
    for (BinaryFormat* format : binaryFormats) {
        if (auto source = format(firstBytes, enquiry)) {
            return std::move(*source);
        }
    }
    const Head head = readHead(enquiry);
    for (TextFormat* format : textFormats) {
        if (auto source = format(head, enquiry)) {
            return std::move(*source);
        }
    }
    return plainTable(head, enquiry);
}

} // namespace flexor::importing
