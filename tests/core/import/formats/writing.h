// Writes the bytes, zip files and HDF5 that the tests and the fuzzer of the binary formats need.
#pragma once

#include "core/base/files.h"
#include "core/hdf5/hdf5.h"

#include <algorithm>
#include <array>
#include <bit>
#include <hdf5.h>
#include <map>
#include <zip.h>

namespace flexor::test {

template <typename Number>
std::string bytesOf(Number value, std::endian order = std::endian::little) {
    auto bytes = std::bit_cast<std::array<char, sizeof value>>(value);
    if (order != std::endian::native) {
        std::ranges::reverse(bytes);
    }
    return {bytes.begin(), bytes.end()};
}

inline void writeZip(const std::filesystem::path& path, const std::map<std::string, std::string>& members) {
    zip_t* zip = zip_open(toUtf8(path).c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const auto& [name, bytes] : members) {
        const zip_int64_t index =
            zip_file_add(zip, name.c_str(), zip_source_buffer(zip, bytes.data(), bytes.size(), 0), 0);
        zip_set_file_compression(zip, static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0);
    }
    zip_close(zip);
}

/// The least that makes a workbook of one sheet, with the shared texts "EMG" and "label".
inline void writeWorkbook(const std::filesystem::path& path, const std::string& sheetXml) {
    writeZip(path,
             {{"xl/workbook.xml", R"(<workbook xmlns:r="r"><sheets><sheet name="A" r:id="1"/></sheets></workbook>)"},
              {"xl/_rels/workbook.xml.rels",
               R"(<Relationships><Relationship Id="1" Type="/worksheet" Target="/xl/a.xml"/>)"
               R"(<Relationship Id="2" Type="/sharedStrings" Target="s.xml"/></Relationships>)"},
              {"xl/s.xml", "<sst><si><r><t>E</t></r><r><rPr/><t>MG</t></r><rPh><t>x</t></rPh></si>"
                           "<si><t>label</t></si></sst>"},
              {"xl/a.xml", sheetXml}});
}

struct PluxSignal {
    std::string path{}; ///< such as "device/raw/channel_1"
    std::vector<std::uint16_t> values{};
    std::string sensor{};
};

inline void writePluxHdf5(const std::filesystem::path& path, std::span<const PluxSignal> datasets, double rateHz) {
    const auto held = hdf5::lock();
    const hid_t file = H5Fcreate(toUtf8(path).c_str(), H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT);
    const auto set = [&](const std::string& owner, const char* name, hid_t type, const void* value) {
        const hid_t space = H5Screate(H5S_SCALAR);
        const hid_t id =
            H5Acreate_by_name(file, owner.c_str(), name, type, space, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
        H5Awrite(id, type, value);
        H5Aclose(id);
        H5Sclose(space);
    };
    const hid_t withGroups = H5Pcreate(H5P_LINK_CREATE);
    H5Pset_create_intermediate_group(withGroups, 1);
    for (const PluxSignal& signal : datasets) {
        const std::array<hsize_t, 2> shape{signal.values.size(), 1};
        const hid_t space = H5Screate_simple(2, shape.data(), nullptr);
        const hid_t dataset =
            H5Dcreate2(file, signal.path.c_str(), H5T_STD_U16LE, space, withGroups, H5P_DEFAULT, H5P_DEFAULT);
        H5Dwrite(dataset, H5T_NATIVE_UINT16, H5S_ALL, H5S_ALL, H5P_DEFAULT, signal.values.data());
        H5Dclose(dataset);
        H5Sclose(space);
        if (signal.path.ends_with("nSeq")) {
            const double bits = 16;
            set(signal.path.substr(0, signal.path.find('/')), "sampling rate", H5T_NATIVE_DOUBLE, &rateHz);
            set(signal.path.substr(0, signal.path.find('/')), "resolution", H5T_NATIVE_DOUBLE, &bits);
        } else if (!signal.sensor.empty()) {
            const hid_t text = H5Tcopy(H5T_C_S1);
            H5Tset_size(text, signal.sensor.size() + 1);
            set(signal.path, "sensor", text, signal.sensor.c_str());
            H5Tclose(text);
        }
    }
    H5Pclose(withGroups);
    H5Fclose(file);
}

} // namespace flexor::test
