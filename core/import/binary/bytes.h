// Bytes and numbers of a binary file, in either byte order and never beyond its end. One thread.
#pragma once

#include "core/base/message.h"

#include <bit>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <span>
#include <string>
#include <string_view>

namespace flexor::importing {

enum class Coding {
    signedInteger,
    unsignedInteger,
    ieeeFloat,   ///< of 2, 4 or 8 bytes
    vaxFloat,    ///< DEC's, of 4 bytes
    labViewTime, ///< seconds since 1904, with 64 bits before the point and 64 after it
};

struct NumberType {
    Coding coding = Coding::unsignedInteger;
    std::size_t bytes = 1;
    std::endian order = std::endian::little;
    bool operator==(const NumberType&) const = default;
};

/// Of up to eight bytes.
std::uint64_t decodeUnsigned(std::string_view bytes, std::endian order = std::endian::little);

/// The signed number in the lowest `bits` of a word.
std::int64_t signExtended(std::uint64_t word, std::size_t bits);

class BinaryFile {
public:
    /// Messages call it a `format` file of the name `shownAs`, which differs from `path` for an unpacked copy.
    BinaryFile(const std::filesystem::path& path, std::string format, const std::filesystem::path& shownAs = {});

    std::uint64_t size() const { return size_; }

    /// Valid until the next call. Reading near the last call's bytes is cheap.
    std::string_view bytes(std::uint64_t offset, std::uint64_t count);

    /// Numbers that lie `stride` bytes apart.
    void numbers(std::uint64_t offset, std::uint64_t stride, NumberType type, std::span<double> values);
    double number(std::uint64_t offset, NumberType type);

    [[noreturn]] void refuseAsDamaged(std::uint64_t offset) const;

    /// Throws if the file has more than `limit` of something.
    void requireAtMost(std::uint64_t count, std::uint64_t limit, const Message& things) const;

    /// The note for a file whose good part is kept.
    std::string endsAt(std::uint64_t offset) const;

private:
    std::filesystem::path shownAs_;
    std::string format_;
    std::ifstream stream_;
    std::uint64_t size_;
    std::string window_;
    std::uint64_t windowStart_ = 0;
};

/// Reads the fields of a part of the file, one after another.
struct Cursor {
    BinaryFile& file;
    std::uint64_t position = 0;
    std::uint64_t end = 0;
    std::endian order = std::endian::little;

    std::uint64_t left() const { return position < end ? end - position : 0; }

    /// Returns the position before it.
    std::uint64_t skip(std::uint64_t count);
    std::string_view take(std::uint64_t count) { return file.bytes(skip(count), count); }
    std::uint64_t integer(std::size_t bytes) { return decodeUnsigned(take(bytes), order); }
    double number(Coding coding, std::size_t bytes) { return file.number(skip(bytes), {coding, bytes, order}); }

    void require(bool sound) const;
};

} // namespace flexor::importing
