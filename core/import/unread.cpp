#include "core/import/unread.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/words.h"

#include <algorithm>
#include <fstream>

namespace flexor::importing {
namespace {

struct UnreadFormat {
    std::string_view name{};
    Message refusal{};                          ///< %1 is the file and %2 the name
    std::string_view endings{};                 ///< of a file that is no text
    std::vector<std::string_view> signatures{}; ///< or else it starts with one of these
};

/// Vendors' formats come first, because many of them are an archive, a database or HDF5 inside.
std::vector<UnreadFormat> unreadFormats() {
    const auto own =
        Message("%1 is in the own format of %2, which Flexor does not read. Open it there, and export it as text "
                "or as a MAT file.");
    const auto biosignals =
        Message("%1 is in the format %2, which Flexor does not read. Convert it to EDF, for example with "
                "MNE-Python or EEGLAB.");
    const auto sheet = Message("%1 is a spreadsheet in the format %2, which Flexor does not read. Open it in Excel or "
                               "LibreOffice. Save the sheet as CSV.");
    const auto data =
        Message("%1 is in the format %2, which Flexor does not read. Load it in Python, R or MATLAB, and save "
                "the samples as CSV, with one row per sample.");
    const auto archive = Message("%1 is an archive in the format %2. Unpack it, and import the files or the folder.");
    const auto sound = Message("%1 is a sound file in the format %2, which Flexor does not read. Load it with MATLAB's "
                               "audioread or Python's soundfile, and save the samples as CSV.");
    const auto document =
        Message("%1 is a picture or a document in the format %2, not a recording. Export the samples from "
                "the program that recorded them.");
    const auto link = Message("%1 is a %2 file that stands in for the recording. Download the recording itself.");
    return {
        {"BIOPAC AcqKnowledge", own, "acq"},
        {"LabChart", own, "adicht adidat"},
        {"Delsys EMGworks", own, "hpf emg"},
        {"Delsys Trigno Discover", own, "shpf delsys"},
        {"Spike2", own, "smr smrx"},
        {"OT BioLab", own, "otb otb+ otb4"},
        {"Qualisys Track Manager", own, "qtm"},
        {"Vicon Nexus", own, "x1d x2d"},
        {"TMSi Poly5", data, "poly5", {"POLY SAMPLE FILE"}},
        {"Intan", data, "rhd rhs"},
        {"Axon ABF", data, "abf"},
        {"BTS TDF", data, "tdf"},
        {"BrainVision", biosignals, "eeg", {"Brain Vision Data Exchange", "BrainVision Data Exchange"}},
        {"GDF", biosignals, "gdf"},
        {"FIF", biosignals, "fif"},
        {"SYLK", sheet, "", {"ID;P\n", "ID;P\r", "ID;PWXL"}},
        {"DIF", sheet, "", {"TABLE\r\n0,1", "TABLE\n0,1"}},
        {"OpenDocument", sheet, "ods"},
        {"Excel binary", sheet, "xlsb"},
        {"Numbers", sheet, "numbers"},
        {"Excel 97-2003", sheet, "xls", {"\xD0\xCF\x11\xE0"}},
        {"Parquet", data, "parquet"},
        {"Arrow", data, "feather arrow"},
        {"Python pickle", data, "pkl pickle p joblib", {"\x80\x04\x95", "\x80\x05\x95"}},
        {"PyTorch", data, "pt pth"},
        {"R data", data, "rds rdata rda"},
        {"SQLite", data, "", {"SQLite format 3"}},
        {"ROS bag", data, "", {"#ROSBAG"}},
        {"HDF5", data, "", {"\x89HDF"}},
        {"XML", data, "", {"<?xml"}},
        {"JSON", data, "", {"{\"", "{\n", "{\r", "[{", "[\n", "[\r"}},
        {"WAV", sound, "wav"},
        {"FLAC", sound, "flac"},
        {"PDF", document, "", {"%PDF-"}},
        {"RTF", document, "", {"{\\rtf"}},
        {"Word", document, "docx"},
        {"PNG", document, "", {"\x89PNG"}},
        {"JPEG", document, "", {"\xFF\xD8\xFF"}},
        {"HTML", link, "", {"<!DOCTYPE html", "<!doctype html", "<html"}},
        {"Git LFS", link, "", {"version https://git-lfs"}},
        {"ZIP", archive, "", {"PK\x03\x04"}},
        {"tar", archive, "tar tgz"},
        {"7z", archive, "7z"},
        {"RAR", archive, "rar"},
        {"xz", archive, "xz"},
        {"bzip2", archive, "bz2"},
        {"Zstandard", archive, "zst"},
    };
}

/// Programs write the rest of SYLK's first line freely, and a table's heading may start with "ID;P" too.
bool isSylk(std::string_view bytes) {
    return bytes.starts_with("ID;") && bytes.find("\nC;") != npos;
}

} // namespace

void refuseUnreadFormat(const std::filesystem::path& path) {
    std::string bytes(4096, '\0');
    std::ifstream file(path, std::ios::binary);
    bytes.resize(static_cast<std::size_t>(file.read(bytes.data(), std::ssize(bytes)).gcount()));
    const bool binary =
        std::ranges::any_of(bytes, [](unsigned char c) { return c < '\t'; }) && !bytes.starts_with("\xFF\xFE");
    const std::string name = lowerAscii(toUtf8(path.filename()));
    const std::string ending = name.ends_with(".tar.gz") ? "tgz" : name.substr(name.rfind('.') + 1);
    std::string_view start = bytes;
    start.remove_prefix(start.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    start = isSylk(start) ? "ID;P\n" : trimmed(start);
    for (const UnreadFormat& format : unreadFormats()) {
        if ((binary && inList(ending, format.endings)) ||
            std::ranges::any_of(format.signatures, [&](auto signature) { return start.starts_with(signature); })) {
            throw Error(format.refusal.with(path, format.name));
        }
    }
}

} // namespace flexor::importing
