#include "core/base/files.h"
#include "core/hdf5/hdf5.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <hdf5.h>
#include <numeric>

using namespace flexor;
using namespace flexor::test;
using hdf5::File;
using hdf5::FileKind;

namespace {

/// Changes a closed file through the C API, as another program would.
template <typename Change>
void tamper(const std::filesystem::path& path, Change change) {
    const auto held = hdf5::lock();
    const hid_t file = H5Fopen(toUtf8(path).c_str(), H5F_ACC_RDWR, H5P_DEFAULT);
    const hid_t properties = H5Pcreate(H5P_DATASET_CREATE);
    change(file, properties);
    H5Pclose(properties);
    REQUIRE(H5Fclose(file) >= 0);
}

void addDataset(hid_t file, const char* name, hsize_t count, hid_t properties) {
    const hid_t space = H5Screate_simple(1, &count, nullptr);
    REQUIRE(H5Dclose(H5Dcreate2(file, name, H5T_NATIVE_FLOAT, space, H5P_DEFAULT, properties, H5P_DEFAULT)) >= 0);
    H5Sclose(space);
}

} // namespace

TEST_CASE("Attributes, groups and datasets of every size come back as written") {
    const ScratchFolder scratch;
    const auto path = scratch / "größe.h5";
    std::vector<double> large(30'000);
    std::iota(large.begin(), large.end(), 0.5);
    const std::vector<std::string> texts{"", "rest", "筋"};
    {
        const File file = File::create(path, path, FileKind::model, 1);
        file.setText("long", std::string(100'000, 'x'));
        file.setText("empty", "first");
        file.setText("empty", "");
        file.setInteger("exact", (std::int64_t{1} << 60) + 1);
        const auto group = file.addGroup("part");
        group.setNumber("gain", 0.1);
        group.write<double>("large", large, 3);
        group.write<std::int32_t>("small", std::vector{1, -2});
        group.write<float>("none", {}, 4);
        group.writeTexts("texts", texts);
        file.close();
    }
    const File file = File::open(path, FileKind::model, 1);
    const auto group = file.group("part");
    CHECK(file.text("long") == std::string(100'000, 'x'));
    CHECK(file.text("empty").empty());
    CHECK(file.integer("exact") == (std::int64_t{1} << 60) + 1);
    CHECK(group.number("gain") == 0.1);
    CHECK(group.shape("large") == hdf5::Shape{10'000, 3});
    CHECK(group.read<double>("large") == large);
    CHECK(group.read<std::int32_t>("small") == std::vector{1, -2});
    CHECK(group.read<float>("none").empty());
    CHECK(group.readTexts("texts") == texts);

    CHECK_THROWS_WITH(group.read<double>("large", 100), containsText("/part/large has more than 100 values"));
    CHECK_THROWS_WITH(group.read<std::int32_t>("large"), containsText("wrong type"));
    CHECK_THROWS_WITH(group.read<float>("texts"), containsText("wrong type"));
    CHECK_THROWS_WITH(group.integer("gain"), containsText("wrong type"));
    CHECK_THROWS_WITH(group.text("absent"), containsText("größe.h5 is damaged: /part/absent is missing"));
}

TEST_CASE("Data that lies in another file, or that the file is too small to hold, is refused") {
    const ScratchFolder scratch;
    const auto path = scratch / "model.h5";
    const std::string other = toUtf8(scratch.write("other.bin", "12345678"));
    File::create(path, path, FileKind::model, 1).close();
    tamper(path, [&](hid_t file, hid_t properties) {
        H5Lcreate_external(other.c_str(), "/", file, "linked", H5P_DEFAULT, H5P_DEFAULT);
        addDataset(file, "huge", hsize_t{1} << 40U, properties);
        H5Pset_external(properties, other.c_str(), 0, 8);
        addDataset(file, "outside", 2, properties);
    });
    const File file = File::open(path, FileKind::model, 1);
    CHECK_THROWS_WITH(file.group("linked"), containsText("points to data elsewhere"));
    CHECK_THROWS_WITH(file.read<float>("outside"), containsText("points to data elsewhere"));
    CHECK_THROWS_WITH(file.read<float>("huge", SIZE_MAX), containsText("claims more values"));
}
