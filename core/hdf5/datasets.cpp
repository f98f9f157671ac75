// Datasets: whole ones, and tables that are read and written by rows.
#include "core/base/error.h"
#include "core/hdf5/handle.h"

#include <algorithm>
#include <array>

namespace flexor::hdf5 {
namespace {

using Extent = std::array<hsize_t, 2>;

constexpr std::size_t chunkBytes = std::size_t{64} << 10U;
constexpr std::size_t compactBytes = std::size_t{32} << 10U;
constexpr double chunkLimitBytes = 1 << 28;
constexpr double bestDeflateRatio = 1032;

template <typename Value>
hid_t typeOf() {
    if constexpr (std::is_same_v<Value, float>) {
        return H5T_NATIVE_FLOAT;
    } else if constexpr (std::is_same_v<Value, double>) {
        return H5T_NATIVE_DOUBLE;
    } else if constexpr (std::is_same_v<Value, std::int32_t>) {
        return H5T_NATIVE_INT32;
    } else if constexpr (std::is_same_v<Value, std::int64_t>) {
        return H5T_NATIVE_INT64;
    } else {
        return H5T_NATIVE_UINT8;
    }
}

Shape shapeOf(const Handle& owner, hid_t dataset, const std::string& name) {
    const Id space = owner.owned(H5Dget_space(dataset), name);
    if (owner.checked(H5Sget_simple_extent_ndims(space), name) > 2 || H5Sget_simple_extent_type(space) == H5S_NULL) {
        owner.refuseForm(name);
    }
    Extent extent{1, 1};
    owner.checked(H5Sget_simple_extent_dims(space, extent.data(), nullptr), name);
    return {static_cast<std::size_t>(extent[0]), static_cast<std::size_t>(extent[1])};
}

/// Any filter but HDF5's own would make it load a plugin.
bool isCompressed(const Handle& owner, hid_t properties, const std::string& name) {
    bool compressed = false;
    const auto filters = static_cast<unsigned>(owner.checked(H5Pget_nfilters(properties), name));
    for (unsigned index = 0; index < filters; ++index) {
        const H5Z_filter_t filter = H5Pget_filter2(properties, index, nullptr, nullptr, nullptr, 0, nullptr, nullptr);
        if (filter != H5Z_FILTER_DEFLATE && filter != H5Z_FILTER_SHUFFLE && filter != H5Z_FILTER_FLETCHER32) {
            owner.refuse(Message("%1 is compressed in an unknown way").with(owner.pathOf(name)));
        }
        compressed = compressed || filter == H5Z_FILTER_DEFLATE;
    }
    return compressed;
}

/// No checksum guards the index of a dataset's chunks, and HDF5 reads zeros for a chunk that it cannot find there.
void requireChunks(const Handle& owner, hid_t dataset, std::size_t firstRow, Shape read, const std::string& name) {
    const Id properties = owner.owned(H5Dget_create_plist(dataset), name);
    Extent chunk{1, 1};
    if (owner.file->writing || H5Pget_layout(properties) != H5D_CHUNKED || H5Pget_nfilters(properties) != 1 ||
        H5Pget_filter2(properties, 0, nullptr, nullptr, nullptr, 0, nullptr, nullptr) != H5Z_FILTER_FLETCHER32 ||
        H5Pget_chunk(properties, 2, chunk.data()) < 0 || chunk[0] == 0 || chunk[1] != read.columns) {
        return; // another program chose the layout, and may leave chunks out
    }
    const hsize_t expected = chunk[0] * chunk[1] * H5Tget_size(Id(H5Dget_type(dataset))) + sizeof(std::uint32_t);
    for (Extent at{firstRow / chunk[0] * chunk[0], 0}; at[0] < firstRow + read.rows; at[0] += chunk[0]) {
        hsize_t bytes = 0;
        if (H5Dget_chunk_storage_size(dataset, at.data(), &bytes) < 0 || bytes != expected) {
            owner.fail(name);
        }
    }
}

/// A dataset whose values lie in this file, which is large enough to hold them.
struct Dataset {
    Dataset(const Handle& owner, const std::string& name)
        : id(owner.member(name, H5I_DATASET)), type(owner.owned(H5Dget_type(id), name)) {
        const Id properties = owner.owned(H5Dget_create_plist(id), name);
        const H5D_layout_t layout = H5Pget_layout(properties);
        if (layout == H5D_VIRTUAL || H5Pget_external_count(properties) != 0) {
            owner.refuse(Message("%1 points to data elsewhere").with(owner.pathOf(name)));
        }
        shape = shapeOf(owner, id, name);
        const auto bytes = [&](hsize_t rows, hsize_t columns) {
            return static_cast<double>(rows) * static_cast<double>(columns) * static_cast<double>(H5Tget_size(type));
        };
        Extent chunk{1, 1};
        if (layout == H5D_CHUNKED) {
            owner.checked(H5Pget_chunk(properties, 2, chunk.data()), name);
        }
        const double room =
            static_cast<double>(owner.file->bytes) * (isCompressed(owner, properties, name) ? bestDeflateRatio : 1);
        if (bytes(chunk[0], chunk[1]) > chunkLimitBytes ||
            (!owner.file->writing && bytes(shape.rows, shape.columns) > room)) {
            owner.refuse(Message("%1 claims more values than the file holds").with(owner.pathOf(name)));
        }
    }

    std::size_t countWithin(std::size_t limit, const Handle& owner, const std::string& name) const {
        if (shape.columns != 0 && shape.rows > limit / shape.columns) {
            owner.refuse(Message("%1 has more than %2 values").with(owner.pathOf(name), limit));
        }
        return shape.rows * shape.columns;
    }

    bool holdsNumbers(bool wholeOnes) const {
        const H5T_class_t kind = H5Tget_class(type);
        return kind == H5T_INTEGER || (wholeOnes ? kind == H5T_ENUM : kind == H5T_FLOAT);
    }

    Id id;
    Id type;
    Shape shape;
};

Id creationProperties() {
    Id properties(H5Pcreate(H5P_DATASET_CREATE));
    H5Pset_obj_track_times(properties, false);
    return properties;
}

void useCheckedChunks(hid_t properties, int rank, std::size_t rowBytes, Extent most) {
    const Extent chunk{std::clamp<hsize_t>(chunkBytes / rowBytes, 1, most[0]), most[1]};
    H5Pset_chunk(properties, rank, chunk.data());
    H5Pset_fletcher32(properties);
}

void writeDataset(const Handle& owner, const std::string& name, hid_t type, const void* values, std::size_t count,
                  std::size_t columns) {
    const int rank = columns == 0 ? 1 : 2;
    const std::size_t width = std::max<std::size_t>(columns, 1);
    if (count % width != 0) {
        owner.fail(name);
    }
    const Extent extent{count / width, width};
    const Id properties = creationProperties();
    if (count * H5Tget_size(type) > compactBytes) {
        useCheckedChunks(properties, rank, width * H5Tget_size(type), extent);
    } else if (count > 0) {
        H5Pset_layout(properties, H5D_COMPACT); // inside the header, and so under its checksum
    }
    const Id space(H5Screate_simple(rank, extent.data(), nullptr));
    const Id dataset =
        owner.owned(H5Dcreate2(owner.id, name.c_str(), type, space, H5P_DEFAULT, properties, H5P_DEFAULT), name);
    if (count > 0) {
        owner.checked(H5Dwrite(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, values), name);
        owner.checked(H5Dflush(dataset), name); // closing would write too, but hides its failure
    }
}

/// The same rows in memory and in the file.
struct Rows {
    Rows(const Handle& table, std::size_t first, Extent count)
        : inMemory(H5Screate_simple(2, count.data(), nullptr)), inFile(table.owned(H5Dget_space(table.id))) {
        const Extent start{first, 0};
        table.checked(H5Sselect_hyperslab(inFile, H5S_SELECT_SET, start.data(), nullptr, count.data(), nullptr));
    }

    Id inMemory;
    Id inFile;
};

} // namespace

Shape Group::shape(const std::string& name) const {
    const auto held = lock();
    return Dataset(*handle_, name).shape;
}

template <typename Value>
std::vector<Value> Group::read(const std::string& name, std::size_t limit) const {
    const auto held = lock();
    const Dataset dataset(*handle_, name);
    const std::size_t count = dataset.countWithin(limit, *handle_, name);
    if (count == 0) {
        return {};
    }
    if (!dataset.holdsNumbers(std::is_integral_v<Value>)) {
        handle_->refuseForm(name);
    }
    requireChunks(*handle_, dataset.id, 0, dataset.shape, name);
    std::vector<Value> values(count);
    handle_->checked(H5Dread(dataset.id, typeOf<Value>(), H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()), name);
    return values;
}

template <typename Value>
void Group::write(const std::string& name, std::span<const Value> values, std::size_t columns) const {
    const auto held = lock();
    writeDataset(*handle_, name, typeOf<Value>(), values.data(), values.size(), columns);
}

#define FLEXOR_INSTANTIATE(Value)                                                                                      \
    template std::vector<Value> Group::read<Value>(const std::string&, std::size_t) const;                             \
    template void Group::write<Value>(const std::string&, std::span<const Value>, std::size_t) const;
FLEXOR_INSTANTIATE(float)
FLEXOR_INSTANTIATE(double)
FLEXOR_INSTANTIATE(std::int32_t)
FLEXOR_INSTANTIATE(std::int64_t)
FLEXOR_INSTANTIATE(std::uint8_t)

std::vector<std::string> Group::readTexts(const std::string& name, std::size_t limit) const {
    const auto held = lock();
    const Dataset dataset(*handle_, name);
    return handle_->texts(name, dataset.type, dataset.countWithin(limit, *handle_, name), [&](hid_t as, void* buffer) {
        requireChunks(*handle_, dataset.id, 0, dataset.shape, name);
        return H5Dread(dataset.id, as, H5S_ALL, H5S_ALL, H5P_DEFAULT, buffer);
    });
}

void Group::writeTexts(const std::string& name, std::span<const std::string> values) const {
    std::size_t width = 1;
    for (const std::string& value : values) {
        width = std::max(width, value.size());
    }
    if (values.size() > textLimitBytes / width) {
        throw Error(Message("%1 cannot be written: %2 would hold more than %3 bytes of text.")
                        .with(handle_->file->shownAs, handle_->pathOf(name), textLimitBytes));
    }
    std::string bytes(values.size() * width, '\0');
    for (std::size_t index = 0; index < values.size(); ++index) {
        values[index].copy(bytes.data() + index * width, width);
    }
    const auto held = lock();
    writeDataset(*handle_, name, textType(width), bytes.data(), values.size(), 0);
}

Table Group::table(const std::string& name) const {
    const auto held = lock();
    Dataset dataset(*handle_, name);
    if (!dataset.holdsNumbers(false) || H5Sget_simple_extent_ndims(Id(H5Dget_space(dataset.id))) != 2) {
        handle_->refuseForm(name);
    }
    return Table(handle_->child(std::move(dataset.id), name));
}

Table Group::addTable(const std::string& name, std::size_t columns) const {
    const auto held = lock();
    if (columns == 0) {
        handle_->fail(name);
    }
    const Extent extent{0, columns};
    const Extent most{H5S_UNLIMITED, columns};
    const Id properties = creationProperties();
    useCheckedChunks(properties, 2, columns * sizeof(float), most);
    const Id space(H5Screate_simple(2, extent.data(), most.data()));
    const hid_t dataset =
        H5Dcreate2(handle_->id, name.c_str(), H5T_IEEE_F32LE, space, H5P_DEFAULT, properties, H5P_DEFAULT);
    return Table(handle_->child(handle_->owned(dataset, name), name));
}

Shape Table::shape() const {
    const auto held = lock();
    return shapeOf(*handle_, handle_->id, {});
}

void Table::append(std::span<const float> rows) const {
    if (rows.empty()) {
        return;
    }
    const auto held = lock();
    const Shape before = shape();
    const Extent added{rows.size() / before.columns, before.columns};
    const Extent after{before.rows + added[0], before.columns};
    handle_->checked(H5Dset_extent(handle_->id, after.data()));
    const Rows where(*handle_, before.rows, added);
    handle_->checked(H5Dwrite(handle_->id, H5T_NATIVE_FLOAT, where.inMemory, where.inFile, H5P_DEFAULT, rows.data()));
}

void Table::read(std::size_t firstRow, std::span<float> rows) const {
    if (rows.empty()) {
        return;
    }
    const auto held = lock();
    const std::size_t columns = shape().columns;
    requireChunks(*handle_, handle_->id, firstRow, {rows.size() / columns, columns}, {});
    const Rows where(*handle_, firstRow, {rows.size() / columns, columns});
    handle_->checked(H5Dread(handle_->id, H5T_NATIVE_FLOAT, where.inMemory, where.inFile, H5P_DEFAULT, rows.data()));
}

} // namespace flexor::hdf5
